// Settles D's ambiguities by looking at tokens alone, so that the parser never has to go back.
// Each `skip` function takes a token's index and gives the index after the construct, or NOT_FOUND.
import type { Qualifier } from '../ast';
import { NOT_FOUND, type TokenBuffer } from '../lexer/token-buffer';
import type { TokenKind } from '../lexer/tokens';
import type { Cursor } from './cursor';

// prettier-ignore
const FUNCTION_ATTRIBUTES: ReadonlySet<TokenKind> = new Set([
  'const', 'immutable', 'shared', 'inout', 'pure', 'nothrow', 'return', 'scope', 'ref', 'throw', '__rvalue',
]);

// prettier-ignore
const STATEMENT_MARKS: ReadonlySet<TokenKind> = new Set([
  ';', 'asm', 'class', 'debug', 'enum', 'for', 'foreach', 'foreach_reverse', 'if', 'interface', 'pragma', 'return',
  'scope', 'struct', 'switch', 'synchronized', 'try', 'union', 'version', 'while', 'with',
]);

// prettier-ignore
const TYPE_STARTS: ReadonlySet<TokenKind> = new Set([
  'basic-type', '.', 'this', 'super', 'typeof', 'mixin', '__traits', '__vector',
]);

// prettier-ignore
const VALUE_STARTS: ReadonlySet<TokenKind> = new Set([
  '(', '[', '&', '*', '-', '+', '!', '~', '++', '--', '$', 'integer', 'float', 'character', 'string', 'interpolation',
  'special-word', 'null', 'true', 'false', 'throw', 'cast', 'new', 'is', 'function', 'delegate', 'auto', 'ref',
  'typeid', 'import', 'assert', '__rvalue',
]);

export function isQualifier(kind: TokenKind): kind is Qualifier {
  return kind === 'const' || kind === 'immutable' || kind === 'shared' || kind === 'inout';
}

export function startsType(kind: TokenKind): boolean {
  return kind === 'identifier' || TYPE_STARTS.has(kind) || isQualifier(kind);
}

export function startsExpression(kind: TokenKind): boolean {
  return startsType(kind) || VALUE_STARTS.has(kind);
}

export function isFunctionAttribute(kind: TokenKind): boolean {
  return FUNCTION_ATTRIBUTES.has(kind);
}

export function skipBrackets(tokens: TokenBuffer, opener: number): number {
  const closer = tokens.closerOf(opener);
  return closer === NOT_FOUND ? NOT_FOUND : closer + 1;
}

function skipParentheses(tokens: TokenBuffer, index: number): number {
  return tokens.kindAt(index) === '(' ? skipBrackets(tokens, index) : NOT_FOUND;
}

/** The kind of the token at an index that a `skip` function gave. */
export function kindAfter(tokens: TokenBuffer, index: number): TokenKind | undefined {
  return index === NOT_FOUND ? undefined : tokens.kindAt(index);
}

/** At the `!` of a template instance, as against that of `!is` or `!in`. */
export function startsTemplateArguments(tokens: TokenBuffer, index: number): boolean {
  return tokens.kindAt(index) === '!' && tokens.kindAt(index + 1) !== 'is' && tokens.kindAt(index + 1) !== 'in';
}

function skipInstance(tokens: TokenBuffer, name: number): number {
  if (tokens.kindAt(name) !== 'identifier') return NOT_FOUND;
  if (!startsTemplateArguments(tokens, name + 1)) return name + 1;
  return tokens.kindAt(name + 2) === '(' ? skipBrackets(tokens, name + 2) : name + 3;
}

function skipFunctionAttributes(tokens: TokenBuffer, first: number): number {
  let index = first;
  while (index !== NOT_FOUND) {
    const kind = tokens.kindAt(index);
    if (kind === '@') {
      index = tokens.kindAt(index + 1) === '(' ? index + 1 : skipInstance(tokens, index + 1);
      if (kindAfter(tokens, index) === '(') index = skipBrackets(tokens, index);
    } else if (isFunctionAttribute(kind)) index++;
    else break;
  }
  return index;
}

function skipTypeStart(tokens: TokenBuffer, first: number): number {
  let index = first;
  while (isQualifier(tokens.kindAt(index)) && tokens.kindAt(index + 1) !== '(') index++;
  const kind = tokens.kindAt(index);
  switch (kind) {
    case 'identifier':
      return skipInstance(tokens, index);
    case 'basic-type':
      return index + 1;
    case '.':
      return skipInstance(tokens, index + 1);
    case 'this':
    case 'super':
      return tokens.kindAt(index + 1) === '.' ? index + 1 : NOT_FOUND;
    case 'typeof':
    case 'mixin':
    case '__traits':
    case '__vector':
      return skipParentheses(tokens, index + 1);
    default:
      return isQualifier(kind) ? skipParentheses(tokens, index + 1) : NOT_FOUND;
  }
}

export function skipType(tokens: TokenBuffer, first: number): number {
  let index = skipTypeStart(tokens, first);
  while (index !== NOT_FOUND) {
    const kind = tokens.kindAt(index);
    if (kind === '.') index = skipInstance(tokens, index + 1);
    else if (kind === '*') index++;
    else if (kind === '[') index = skipBrackets(tokens, index);
    else if (kind === 'function' || kind === 'delegate') {
      index = skipFunctionAttributes(tokens, skipParentheses(tokens, index + 1));
    } else break;
  }
  return index;
}

/** Whether a whole list item, or the rest of a declaration, reads as a type. */
export function atWholeType({ tokens, index }: Cursor): boolean {
  const following = kindAfter(tokens, skipType(tokens, index));
  return following === ',' || following === ')' || following === ']' || following === ';';
}

/** The index of the name in `Type name`, or NOT_FOUND. */
export function nameAfterType({ tokens, index }: Cursor): number {
  const name = skipType(tokens, index);
  return kindAfter(tokens, name) === 'identifier' ? name : NOT_FOUND;
}

/** Whether a statement that starts like a type declares something. */
export function atTypedDeclaration(cursor: Cursor): boolean {
  const { tokens } = cursor;
  const name = nameAfterType(cursor);
  if (name === NOT_FOUND) return false;
  // `a * b` may be a product, and a name on the next line may begin the statement after a half-typed one.
  if (tokens.kindAt(name - 1) !== '*' && !cursor.startsLine(name)) return true;
  const following = tokens.kindAt(name + 1);
  if (following !== '(') return following === '=' || following === ';' || following === ',' || following === '}';
  const rest = kindAfter(tokens, skipFunctionAttributes(tokens, skipBrackets(tokens, name + 1)));
  if (rest === ';') return tokens.kindAt(name - 1) === '*';
  return rest === '{' || rest === '(' || rest === '=>' || rest === 'in' || rest === 'out' || rest === 'do';
}

/** Whether a lambda's parameters start at `index`, perhaps after `ref` or `auto ref`. */
export function startsLambda(tokens: TokenBuffer, first: number): boolean {
  let index = first;
  if (tokens.kindAt(index) === 'auto') index++;
  if (tokens.kindAt(index) === 'ref') index++;
  const following = kindAfter(tokens, skipFunctionAttributes(tokens, skipParentheses(tokens, index)));
  return following === '=>' || following === '{';
}

/** Whether the `{` of an initializer opens fields, as against the statements of a function literal. */
export function atStructInitializer({ tokens, index: opener }: Cursor): boolean {
  const closer = tokens.closerOf(opener);
  if (closer === NOT_FOUND || tokens.kindAt(closer + 1) === '(') return false;
  for (let index = opener + 1; index < closer; index++) {
    const kind = tokens.kindAt(index);
    if (STATEMENT_MARKS.has(kind)) return false;
    if (kind === '{' || kind === '(') index = Math.max(index, tokens.closerOf(index));
  }
  return true;
}
