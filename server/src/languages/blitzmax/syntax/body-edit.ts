import type { Span } from '../../../text/span';
import type { TextChange } from '../../../text/text-change';
import type { Body, Node, Routine, SyntaxTree } from './ast';
import { lineEnd, lineStart } from './characters';
import { walk } from './children';
import { isUnderCondition } from './conditionals';
import { bodyAt } from './navigation';
import { dropBody } from './parse';
import { type Mutable, Parser } from './parser';
import { skipBalancedBody } from './skip-body';
import { Token } from './tokens';

/**
 * Brings the tree up to date in place, if the change lies inside one body and alters nothing outside it. Returns that
 * body, which is dropped along with those after it. Otherwise the tree is left as it was.
 */
export function applyBodyEdit(tree: SyntaxTree, newText: string, change: TextChange): Body | undefined {
  const body = bodyAt(tree, change.start);
  // Recovery from an error looks across bodies.
  if (!body || tree.errors.length > 0 || tree.guessedBodyEnd) return undefined;
  if (!sparesFirstAndLastLine(tree.text, body, newText, change)) return undefined;
  const routine = routineOf(tree, body);
  if (!routine || !endsAsBefore(tree, routine, body, newText, change)) return undefined;

  const distance = change.newEnd - change.oldEnd;
  for (const later of tree.bodies) if (later.start >= body.start) dropBody(later);
  const shift = (offset: number): number => (offset >= change.oldEnd ? offset + distance : offset);
  shiftTree(tree, change.oldEnd, shift);
  for (const conditional of tree.conditionals) {
    if (conditional.start < change.oldEnd) continue;
    shiftSpan(conditional, shift);
    if (conditional.condition) shiftTree(conditional.condition, change.oldEnd, shift);
  }
  (tree as Mutable<SyntaxTree>).text = newText;
  return body;
}

/** New lines at the end of a body often read as a change that reaches up to the closing words. */
function sparesFirstAndLastLine(text: string, body: Body, newText: string, change: TextChange): boolean {
  if (change.start <= lineEnd(text, body.start) || change.oldEnd > body.end) return false;
  const newEnd = body.end + change.newEnd - change.oldEnd;
  return text.slice(lineStart(text, body.end), body.end) === newText.slice(lineStart(newText, newEnd), newEnd);
}

function routineOf(tree: SyntaxTree, body: Body): Routine | undefined {
  let found: Routine | undefined;
  walk(tree, (node) => {
    if (node.kind === 'Routine' && node.body === body) found = node;
    return !found && node.start <= body.start && body.end <= node.end;
  });
  return found;
}

/** Whether the new text of the body ends at the same closing words, and holds the same `?` lines. */
function endsAsBefore(tree: SyntaxTree, routine: Routine, body: Body, newText: string, change: TextChange): boolean {
  const distance = change.newEnd - change.oldEnd;
  const oldLines = tree.conditionals.filter(({ start }) => body.start <= start && start < body.end);
  if (oldLines.some(({ start, end }) => start <= change.oldEnd && change.start <= end)) return false;
  // Whether such lines part alternatives depends on the code between them.
  if (oldLines.length > 0 && isUnderCondition(tree, routine.start)) return false;

  const newLines: Span[] = [];
  const parser = new Parser(newText, { start: body.start, end: newText.length }, newLines);
  const closer = routine.keyword === 'method' ? Token.EndMethod : Token.EndFunction;
  return (
    skipBalancedBody(parser, routine.start, closer) === 'closer' &&
    parser.start === body.end + distance &&
    newLines.length === oldLines.length &&
    oldLines.every(({ start }, index) => newLines[index].start === (start > change.start ? start + distance : start))
  );
}

type Shift = (offset: number) => number;

function shiftSpan(span: Mutable<Span>, shift: Shift): void {
  span.start = shift(span.start);
  span.end = shift(span.end);
}

/** Moves the statements of a body that was dropped from the tree, for someone who has kept them. */
export function moveStatements(statements: readonly Node[], distance: number): void {
  for (const statement of statements) shiftTree(statement, 0, (offset) => offset + distance);
}

function shiftTree(root: Node, from: number, shift: Shift): void {
  walk(root, (node) => {
    if (node.end < from) return false;
    shiftNode(node, shift);
    return true;
  });
}

function shiftNode(node: Mutable<Node>, shift: Shift): void {
  shiftSpan(node, shift);
  switch (node.kind) {
    case 'Member':
      node.dot = shift(node.dot);
      break;
    case 'Call':
    case 'New':
      node.open &&= shift(node.open);
      node.close &&= shift(node.close);
      break;
    case 'FunctionType':
      node.open = shift(node.open);
      break;
    case 'FileDirective':
      shiftSpan(node.pathSpan, shift);
      break;
    case 'Parameter':
      if (node.extendsKeyword) shiftSpan(node.extendsKeyword, shift);
      break;
    case 'Routine':
      node.headerEnd = shift(node.headerEnd);
      shiftSpan(node.parameterList, shift);
      if (node.trailingExtends) shiftSpan(node.trailingExtends, shift);
      break;
    case 'TypeDeclaration':
      node.headerEnd = shift(node.headerEnd);
      node.closerStart &&= shift(node.closerStart);
      break;
    case 'EnumDeclaration':
      node.headerEnd = shift(node.headerEnd);
      break;
  }
}
