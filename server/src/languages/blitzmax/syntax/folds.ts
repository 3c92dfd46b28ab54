import type { Fold } from '../../../core/language';
import type { Span } from '../../../text/span';
import type { Node, SyntaxTree } from './ast';
import { isFirstOnLine, lineEnd } from './characters';
import { walk } from './children';
import { dropBody, parseBody } from './parse';
import { Scanner } from './scanner';
import { Token } from './tokens';

type AddFold = (kind: Fold['kind'], start: number, end: number) => void;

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
  yield* collect(tree, (add) => addBlocks(tree, add));
  for (const body of tree.bodies) {
    parseBody(tree, body);
    yield* collect(tree, (add) => addBlocks(body, add));
    dropBody(body);
  }
  yield* collect(tree, (add) => addDirectives(tree, add));
  yield* collect(tree, (add) => addComments(tree.text, add));
}

function collect({ text }: SyntaxTree, find: (add: AddFold) => void): Fold[] {
  const folds: Fold[] = [];
  find((kind, start, end) => lineEnd(text, start) < end && folds.push({ kind, start, end }));
  return folds;
}

function addBlocks(root: Node, add: AddFold): void {
  walk(root, (node) => {
    if (BLOCKS.has(node.kind)) add('block', node.start, node.end);
    const parts = partsOf(node);
    // A part folds up to the word that starts the next one.
    parts.forEach((part, index) => add('block', part.start, parts[index + 1]?.start ?? node.end));
    return true;
  });
}

function addDirectives(tree: SyntaxTree, add: AddFold): void {
  const { text } = tree;
  tree.conditionals.forEach(({ start, condition }, index) => {
    if (condition) add('block', start, tree.conditionals[index + 1]?.end ?? text.length);
  });
  const imports = tree.statements.filter(({ kind }) => kind === 'FileDirective' || kind === 'ModuleDirective');
  for (const run of runsOf(imports, (gap) => !/^\s*[^\s']/m.test(gap), text)) add('imports', run.start, run.end);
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

function addComments(text: string, add: AddFold): void {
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
