// What kind of name the cursor's place asks for.
import type { Span } from '../../../../text/span';
import { type Literal, type Expression, type Import, type Node, type QualifiedMember } from '../../syntax/ast';
import { hasLineBreak, isDigit, nameStartBefore } from '../../syntax/lexer/characters';
import { Scanner } from '../../syntax/lexer/scanner';
import type { TokenKind } from '../../syntax/lexer/tokens';
import type { SyntaxTree } from '../../syntax/syntax-tree';
import { childrenOf } from '../../syntax/walk';
import { type WordList, wordListAfter } from './words';

export type Place = { readonly typed: Span } & (
  | { readonly kind: 'member'; readonly receiver: Expression }
  | { readonly kind: 'qualified-member'; readonly member: QualifiedMember }
  /** `packageName` is what stands before the last dot. */
  | { readonly kind: 'module-name'; readonly packageName: string }
  | { readonly kind: 'import-binding'; readonly from: Import }
  | { readonly kind: 'words'; readonly words: WordList }
  | { readonly kind: 'scope' | 'module-scope' | 'attribute' }
);

interface Token extends Span {
  readonly kind: TokenKind;
}

const NAMING_KINDS: ReadonlySet<Node['kind']> = new Set<Node['kind']>([
  'Variable',
  'Function',
  'Parameter',
  'Aggregate',
  'ClassExtension',
  'Enum',
  'EnumMember',
  'Template',
  'ModuleName',
]);
const LITERALS: ReadonlySet<TokenKind> = new Set<TokenKind>([
  'string',
  'character',
  'interpolation',
  'float',
  'integer',
]);

/** Undefined in a comment or a literal, and where a new name is being declared. */
export function placeAt(tree: SyntaxTree, offset: number): Place | undefined {
  const { text } = tree.file;
  const typed = { start: nameStartBefore(text, offset), end: offset };
  const number = text[offset - 1] === '.' ? tree.pathAt(offset - 1).at(-1) : undefined;
  if (number?.kind === 'Literal' && number.literal === 'float' && number.end === offset) {
    // `1.` is a number only until a name follows.
    const receiver: Literal = { ...number, literal: 'integer', text: number.text.slice(0, -1), end: offset - 1 };
    return { kind: 'member', typed, receiver };
  }
  const before = isDigit(text.charCodeAt(typed.start)) && typed.start < offset ? undefined : tokensBefore(tree, typed);
  if (!before) return undefined;
  const previous = before.at(-1);
  // What is missing has no width, and stands right behind the token before it.
  const behindPrevious = tree.pathAt(previous?.end ?? offset);
  const path = tree.pathAt(offset);

  const imported = importPlace(text, behindPrevious, typed, previous);
  if (imported) return imported;
  const member = behindPrevious.findLast((node) => node.kind === 'QualifiedMember');
  if (
    member &&
    (previous?.kind === '(' || previous?.kind === '.') &&
    previous.start > member.object.end &&
    previous.start < member.name.end
  ) {
    return { kind: 'qualified-member', typed, member };
  }
  if (previous?.kind === '.') return placeAfterDot(behindPrevious, typed, previous);
  if (previous?.kind === '@') return { kind: 'attribute', typed };
  const words = previous?.kind === '(' ? wordListAfter(before.at(-2)?.kind) : undefined;
  if (words) return { kind: 'words', typed, words };
  const isNewName =
    path.at(-1)?.kind === 'Name' &&
    NAMING_KINDS.has(path[path.length - 2].kind) &&
    !isBareParameter(path[path.length - 2]);
  return isNewName && previous && !hasLineBreak(text, previous.end, typed.start) ? undefined : { kind: 'scope', typed };
}

function isBareParameter(node: Node): boolean {
  return node.kind === 'Parameter' && !node.type;
}

function placeAfterDot(path: readonly Node[], typed: Span, dot: Token): Place | undefined {
  for (let depth = path.length - 1; depth >= 0; depth--) {
    const node = path[depth];
    if (node.kind === 'ModuleScoped' && node.start === dot.start) return { kind: 'module-scope', typed };
    if (node.kind === 'Member' && node.object.end <= dot.start && dot.end <= node.name.start) {
      return { kind: 'member', typed, receiver: node.object };
    }
  }
  return undefined;
}

function importPlace(text: string, path: readonly Node[], typed: Span, previous: Token | undefined): Place | undefined {
  const declaration = path.findLast((node) => node.kind === 'ImportDeclaration');
  if (!declaration || !previous || !['import', '.', ',', ':', '='].includes(previous.kind)) return undefined;
  const from = declaration.imports.findLast(({ start }) => start <= typed.start) ?? declaration.imports[0];
  if (from.bindings.length > 0 && previous.start >= from.module.end) return { kind: 'import-binding', typed, from };
  const packageName = previous.kind === '.' ? text.slice(from.module.start, previous.start).replace(/\s/g, '') : '';
  return { kind: 'module-name', typed, packageName };
}

/** The last few tokens before the typed name. Undefined when it lies in a comment or a literal. */
function tokensBefore(tree: SyntaxTree, typed: Span): Token[] | undefined {
  const { text } = tree.file;
  let inComment = false;
  const scanner = new Scanner(text, scanStart(tree, typed.start), text.length, (start, end) => {
    inComment ||= start < typed.end && (typed.end < end || (typed.end === end && text[start + 1] === '/'));
  });
  const tokens: Token[] = [];
  for (let kind = scanner.next(); kind !== 'end' && scanner.start < typed.start; kind = scanner.next()) {
    const isUnclosed = scanner.flaws.at(-1)?.start === scanner.start;
    if (LITERALS.has(kind) && (scanner.end > typed.start || (scanner.end === typed.end && isUnclosed)))
      return undefined;
    tokens.push({ kind, start: scanner.start, end: scanner.end });
  }
  return inComment ? undefined : tokens.slice(-2);
}

/** The start of the statement or declaration at or before an offset, or of the code inside an interpolated string. */
function scanStart(tree: SyntaxTree, offset: number): number {
  const path = tree.pathAt(offset);
  const container = path.findLast(
    (node) => node.start < offset && (node.kind === 'Block' || node.kind === 'Interpolation' || 'members' in node),
  );
  if (!container) return 0;
  const children = childrenOf(container);
  if (container.kind === 'Interpolation')
    return children.find(({ start, end }) => start <= offset && offset <= end)?.start ?? container.start;
  return children.findLast(({ start }) => start < offset)?.start ?? container.start;
}
