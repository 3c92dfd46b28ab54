import type { Fold } from '../../../core/language';
import type { Span } from '../../../text/span';
import type { Node, SyntaxTree } from './ast';
import { isFirstOnLine } from './characters';
import { walk } from './children';
import { dropBody, parseBody } from './parse';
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

/** Takes the tree's bodies one at a time, and drops each again. */
export function* foldsOf(tree: SyntaxTree): Iterable<Fold> {
  yield* blockFolds(tree);
  for (const body of tree.bodies) {
    parseBody(tree, body);
    yield* blockFolds(body);
    dropBody(body);
  }
  yield* directiveFolds(tree);
  yield* commentFolds(tree.text);
}

function blockFolds(root: Node): Fold[] {
  const folds: Fold[] = [];
  walk(root, (node) => {
    if (BLOCKS.has(node.kind)) folds.push({ kind: 'block', start: node.start, end: node.end });
    const parts = partsOf(node);
    // A part folds up to the word that starts the next one.
    parts.forEach(({ start }, index) => folds.push({ kind: 'block', start, end: parts[index + 1]?.start ?? node.end }));
    return true;
  });
  return folds;
}

function* directiveFolds({ text, conditionals, statements }: SyntaxTree): Iterable<Fold> {
  for (const [index, { start, condition }] of conditionals.entries()) {
    if (condition) yield { kind: 'block', start, end: conditionals[index + 1]?.end ?? text.length };
  }
  const imports = statements.filter(({ kind }) => kind === 'FileDirective' || kind === 'ModuleDirective');
  for (const run of runsOf(imports, (gap) => !/^\s*[^\s']/m.test(gap), text)) yield { kind: 'imports', ...run };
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

function commentFolds(text: string): Fold[] {
  const folds: Fold[] = [];
  const comments: Span[] = [];
  const regions: number[] = [];
  const scanner = new Scanner(text, 0, text.length, (kind, start, end) => {
    if (kind === 'rem') folds.push({ kind: 'comment', start, end });
    if (kind !== 'comment' || !isFirstOnLine(text, start)) return;
    const marker = /^'\s*#?(end\s*)?region\b/i.exec(text.slice(start, end));
    if (!marker) comments.push({ start, end });
    else if (!marker[1]) regions.push(start);
    else folds.push({ kind: 'region', start: regions.pop() ?? end, end });
  });
  while (scanner.next() !== Token.EndOfText);
  for (const run of runsOf(comments, (gap) => /^(\r\n?|\n)[ \t]*$/.test(gap), text))
    folds.push({ kind: 'comment', ...run });
  return folds;
}
