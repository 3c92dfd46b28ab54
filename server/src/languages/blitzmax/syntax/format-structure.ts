// What the formatter needs from the tree.
import type { LineMap } from '../../../text/line-map';
import type { Span } from '../../../text/span';
import type { Node, SyntaxTree } from './ast';
import { isFirstOnLine } from './characters';
import { walk } from './children';
import { areAlternatives } from './conditionals';
import { parseBody } from './parse';
import { Scanner } from './scanner';
import { isCloser } from './tokens';

export interface Structure {
  /** For each line, how many blocks hold it. */
  readonly depths: Int32Array;
  /** False when a syntax error leaves the blocks in doubt. */
  readonly isCertain: boolean;
  /** Where names start that are spelled like a keyword. Reflection and the linker see their letter case. */
  readonly names: ReadonlySet<number>;
}

const BUILTIN_TYPE = /^(byte|short|u?int|u?long|u?longint|size_t|float|double|string|object|self|new)$/;

export function readStructure(tree: SyntaxTree, lines: LineMap): Structure {
  const { text } = tree;
  const depths = new Int32Array(lines.count + 1);
  const names = new Set<number>();
  const spelledAsKeyword = new Set<Node>();
  /** By the offset at which they end, since blocks that share their closing words end together. */
  const indented = new Map<number, Node>();

  const indent = (start: number, end: number, isClosed: boolean): void => {
    const first = lines.lineOf(start) + 1;
    const last = lines.lineOf(end);
    const pastLast = isClosed && startsWithCloser(text, lines.startOf(last), end) ? last : last + 1;
    if (first >= pastLast) return;
    depths[first]++;
    depths[pastLast]--;
  };

  walk(tree, (node) => {
    if (node.kind === 'Body') parseBody(tree, node);
    else if (node.kind === 'NamedType' || node.kind === 'Identifier') {
      if (BUILTIN_TYPE.test(node.name.key)) spelledAsKeyword.add(node.name);
    } else if (node.kind === 'Name' && !spelledAsKeyword.has(node)) names.add(node.start);

    const parts = indentedParts(node);
    if (parts.length === 0) return true;
    const outer = indented.get(node.end);
    if (
      outer?.kind === node.kind &&
      isFirstOnLine(text, node.start) &&
      areAlternatives(tree, outer.start, node.start)
    ) {
      // It is the other block's alternative, and stands level with it.
      const line = lines.lineOf(node.start);
      depths[line]--;
      depths[line + 1]++;
    } else
      for (const [start, end] of parts)
        indent(start, end, end === node.end && !('continuedBy' in node && node.continuedBy));
    indented.set(node.end, node);
    return true;
  });
  for (let line = 1; line < depths.length; line++) depths[line] += depths[line - 1];
  const isCertain = tree.errors.length === 0 && tree.bodies.every((body) => parseBody(tree, body).errors.length === 0);
  return { isCertain, depths: depths.map((depth) => Math.max(depth, 0)), names };
}

function startsWithCloser(text: string, start: number, end: number): boolean {
  return isCloser(new Scanner(text, start, end).next());
}

/** The lines after the one where a part starts are indented, up to where it ends. */
function indentedParts(node: Node): readonly (readonly [start: number, end: number])[] {
  switch (node.kind) {
    case 'Routine':
      return node.body ? [[node.start, node.end]] : [];
    case 'TypeDeclaration':
    case 'EnumDeclaration':
    case 'ExternBlock':
    case 'Loop':
    case 'For':
      return [[node.start, node.end]];
    case 'If':
      return node.singleLine ? [] : divided(node, [...node.branches, node.otherwise]);
    case 'Try':
      return divided(node, [node.attempt, ...node.catches, node.finally]);
    case 'Using':
      return divided(node, [{ start: node.start, end: node.resources.at(-1)?.end ?? node.start }, node.block]);
    case 'Select':
      return [[node.start, node.end], ...divided(node, node.cases)];
    default:
      return [];
  }
}

function divided(whole: Span, optionalParts: readonly (Span | undefined)[]): [number, number][] {
  const parts = optionalParts.filter((part) => part !== undefined);
  return parts.map((part, index) => [part.start, index + 1 < parts.length ? part.end : whole.end]);
}
