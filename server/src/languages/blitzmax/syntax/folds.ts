import type { Fold } from '../../../core/language';
import type { Span } from '../../../text/span';
import type { Node, SyntaxTree } from './ast';
import { isFirstOnLine } from './characters';
import { walk } from './children';
import { parseBody } from './parse';
import { Scanner } from './scanner';
import { Token } from './tokens';

const BLOCKS: ReadonlySet<Node['kind']> = new Set([
  'Routine',
  'TypeDeclaration',
  'EnumDeclaration',
  'ExternBlock',
  'Select',
  'Loop',
  'For',
  'Using',
]);

export function foldsOf(tree: SyntaxTree): Fold[] {
  const { text } = tree;
  const folds: Fold[] = [];
  const add = (kind: Fold['kind'], start: number, end: number): void => {
    if (spansLines(text, start, end)) folds.push({ kind, start, end });
  };
  walk(tree, (node) => {
    if (node.kind === 'Body') parseBody(tree, node);
    if (BLOCKS.has(node.kind)) add('block', node.start, node.end);
    const parts = partsOf(node);
    // A part folds up to the word that starts the next one.
    parts.forEach((part, index) => add('block', part.start, parts[index + 1]?.start ?? node.end));
    return true;
  });

  tree.conditionals.forEach(({ start, condition }, index) => {
    if (condition) add('block', start, tree.conditionals[index + 1]?.end ?? text.length);
  });
  const imports = tree.statements.filter(({ kind }) => kind === 'FileDirective' || kind === 'ModuleDirective');
  for (const run of runsOf(imports, (gap) => !/^\s*[^\s']/m.test(gap), text)) add('imports', run.start, run.end);
  addComments(text, add);
  return folds.sort((a, b) => a.start - b.start || b.end - a.end);
}

function spansLines(text: string, start: number, end: number): boolean {
  return /[\r\n]/.test(text.slice(start, end));
}

function partsOf(node: Node): readonly Span[] {
  switch (node.kind) {
    case 'If':
      return node.otherwise ? [...node.branches, node.otherwise] : node.branches;
    case 'Select':
      return node.cases;
    case 'Try':
      return [node.attempt, ...node.catches, ...(node.finally ? [node.finally] : [])];
    default:
      return [];
  }
}

/** Merges neighbours wherever the text between them passes `joins`. */
function runsOf(spans: readonly Span[], joins: (gap: string) => boolean, text: string): Span[] {
  const runs: { start: number; end: number }[] = [];
  for (const { start, end } of spans) {
    const last = runs.at(-1);
    if (last && joins(text.slice(last.end, start))) last.end = end;
    else runs.push({ start, end });
  }
  return runs;
}

function addComments(text: string, add: (kind: Fold['kind'], start: number, end: number) => void): void {
  const comments: Span[] = [];
  const regions: number[] = [];
  const scanner = new Scanner(text, 0, text.length, (kind, start, end) => {
    if (kind === 'rem') add('comment', start, end);
    if (kind !== 'comment' || !isFirstOnLine(text, start)) return;
    const marker = /^'\s*#?(end\s*)?region\b/i.exec(text.slice(start, end));
    if (!marker) comments.push({ start, end });
    else if (!marker[1]) regions.push(start);
    else add('region', regions.pop() ?? end, end);
  });
  while (scanner.next() !== Token.EndOfText);
  for (const run of runsOf(comments, (gap) => /^(\r\n?|\n)[ \t]*$/.test(gap), text)) add('comment', run.start, run.end);
}
