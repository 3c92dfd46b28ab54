import { MAX_NESTING } from '../../../core/limits';
import type { ArrayType, Expression, FunctionType, Name, NamedType, Parameter, TypeNode } from './ast';
import { parseExpression } from './parse-expressions';
import { closeBracket, parseBracketedList, parseList } from './parse-lists';
import { NONE, type Parser } from './parser';
import { isName, isWord, Token } from './tokens';

const SIGIL_TYPES: Readonly<Record<string, string>> = {
  '@': 'Byte',
  '@@': 'Short',
  '%': 'Int',
  '%%': 'Long',
  '#': 'Float',
  '!': 'Double',
  $: 'String',
};

export function namedType(
  name: Name,
  qualifier: readonly Name[],
  typeArguments: readonly TypeNode[],
  end: number,
): NamedType {
  const start = qualifier.length > 0 ? qualifier[0].start : name.start;
  return { kind: 'NamedType', start, end, qualifier, name, typeArguments, sigil: undefined };
}

function parseSigil(parser: Parser): NamedType {
  const { start } = parser;
  let sigil = parser.text.slice(start, parser.end);
  const text = SIGIL_TYPES[sigil];
  parser.next();
  if (sigil === '$' && parser.start === parser.previousEnd && (parser.atWord('z') || parser.atWord('w'))) {
    sigil += parser.takeName().key;
  }
  const end = parser.previousEnd;
  const name: Name = { kind: 'Name', start, end, text, key: text.toLowerCase() };
  return { kind: 'NamedType', start, end, qualifier: NONE, name, typeArguments: NONE, sigil };
}

/** `inExpression`: a `<` after it may also be a comparison. */
export function parseNamedType(parser: Parser, inExpression = false): NamedType {
  if (parser.at(Token.BuiltinType) || parser.at(Token.NewerBuiltinType)) {
    const name = parser.takeName();
    return namedType(name, NONE, NONE, name.end);
  }
  let name = parser.name('a type');
  let qualifier: Name[] | undefined;
  while (!inExpression && parser.accept(Token.Dot)) {
    (qualifier ??= []).push(name);
    name = parser.name('a type');
  }
  const isGeneric = parser.at(Token.Less) && (!inExpression || tokenAfterTypeArguments(parser) !== undefined);
  const typeArguments = isGeneric ? parseTypeArguments(parser) : NONE;
  return namedType(name, qualifier ?? NONE, typeArguments, parser.previousEnd);
}

export function parseTypeArguments(parser: Parser): readonly TypeNode[] {
  parser.next();
  parser.descend();
  const typeArguments = parseList(parser, parseType);
  parser.ascend();
  parser.expect(Token.Greater, '>');
  return typeArguments;
}

/** Looks ahead from a `<`. Undefined when what follows cannot be a list of types. */
export function tokenAfterTypeArguments(parser: Parser): Token | undefined {
  const { start, previousEnd } = parser;
  let angles = 1;
  let brackets = 0;
  while (angles > 0 && angles < MAX_NESTING && brackets >= 0) {
    const token = parser.next();
    if (token === Token.Less) angles++;
    else if (token === Token.Greater) angles--;
    else if (token === Token.OpenParen || token === Token.OpenBracket) brackets++;
    else if (token === Token.CloseParen || token === Token.CloseBracket) brackets--;
    else if (!isName(token) && !OTHER_TYPE_TOKENS.has(token)) break;
  }
  const following = angles === 0 && brackets === 0 ? parser.next() : undefined;
  parser.rewind(start, previousEnd);
  return following;
}

const OTHER_TYPE_TOKENS: ReadonlySet<Token> = new Set([
  Token.BuiltinType,
  Token.Dot,
  Token.Comma,
  Token.Colon,
  Token.Sigil,
  Token.Ptr,
  Token.Var,
]);

/** A whole type with no colon before it. */
export function parseType(parser: Parser): TypeNode {
  const base = parser.at(Token.OpenParen) ? parseFunctionType(parser, undefined) : parseNamedType(parser);
  return parseSuffixes(parser, base, 'declaration') ?? base;
}

/** What follows a declared name: `:Int[]`, `$`, `(a:Int)`, or nothing. */
export function parseDeclaredType(parser: Parser): TypeNode | undefined {
  const base = parser.accept(Token.Colon)
    ? parseNamedType(parser)
    : parser.at(Token.Sigil)
      ? parseSigil(parser)
      : undefined;
  return parseSuffixes(parser, base, 'declaration');
}

/** The type that may follow a name or a literal in an expression. */
export function parseAnnotation(parser: Parser): TypeNode | undefined {
  if (parser.at(Token.Sigil)) return parseSuffixes(parser, parseSigil(parser), 'expression');
  if (parser.accept(Token.Colon)) return parseSuffixes(parser, parseNamedType(parser, true), 'expression');
  return undefined;
}

/** Whether the `[` here belongs to a type, as in `[]` or `[,]`. */
export function atArraySuffix(parser: Parser): boolean {
  if (!parser.at(Token.OpenBracket)) return false;
  const following = parser.peek();
  return following === Token.CloseBracket || following === Token.Comma;
}

/** In an expression, `(` and `[1]` are no part of a type; after `New`, only `(` is not. */
export function parseSuffixes(
  parser: Parser,
  base: TypeNode | undefined,
  place: 'declaration' | 'new' | 'expression',
): TypeNode | undefined {
  let type = base;
  let levels = 0;
  for (; ; levels++) {
    if (parser.at(Token.Ptr)) {
      type = { kind: 'PointerType', start: type?.start ?? parser.start, end: parser.end, target: type };
      parser.next();
    } else if (place === 'expression' ? atArraySuffix(parser) : parser.at(Token.OpenBracket)) {
      type = parseArrayType(parser, type);
    } else if (place === 'declaration' && parser.at(Token.OpenParen)) type = parseFunctionType(parser, type);
    else break;
    parser.descend();
  }
  while (levels-- > 0) parser.ascend();
  return type;
}

function parseArrayType(parser: Parser, element: TypeNode | undefined): ArrayType {
  const start = element?.start ?? parser.start;
  let sizes: Expression[] | undefined;
  let rank = 0;
  do {
    parser.next();
    rank++;
    if (!parser.at(Token.Comma) && !parser.at(Token.CloseBracket)) (sizes ??= []).push(parseExpression(parser));
  } while (parser.at(Token.Comma));
  closeBracket(parser, Token.CloseBracket);
  return { kind: 'ArrayType', start, end: parser.previousEnd, element, rank, sizes: sizes ?? NONE };
}

function parseFunctionType(parser: Parser, returnType: TypeNode | undefined): FunctionType {
  const open = parser.start;
  parser.descend();
  const parameters = parseBracketedList(parser, Token.CloseParen, parseParameter);
  parser.ascend();
  closeBracket(parser, Token.CloseParen);
  const end = parser.previousEnd;
  // A calling convention, such as "win32".
  parser.accept(Token.String);
  return { kind: 'FunctionType', start: returnType?.start ?? open, end, open, returnType, parameters };
}

/** Takes a word such as `ReadOnly` before a declared name, unless it is that name. */
export function acceptWordBeforeName(parser: Parser, key: string): boolean {
  return parser.atWord(key) && isName(parser.peek()) && parser.acceptWord(key);
}

/** The compiler lets `Self`, `String` and `Object` be declared. */
export function parseDeclaredName(parser: Parser): Name {
  const isAllowedWord =
    parser.at(Token.Self) || (parser.at(Token.BuiltinType) && /^(string|object)$/.test(parser.word.key));
  return isAllowedWord || isKeywordAsName(parser) ? parser.takeName() : parser.name();
}

/** The newest compiler takes any keyword for a name, where a type shows that one is being declared. */
function isKeywordAsName(parser: Parser): boolean {
  if (isName(parser.token) || !isWord(parser.token)) return false;
  const following = parser.peek();
  return following === Token.Colon || following === Token.OpenParen || following === Token.Less;
}

function parseParameter(parser: Parser): Parameter {
  const staticArray = acceptWordBeforeName(parser, 'staticarray');
  const name = parseDeclaredName(parser);
  let type = parseDeclaredType(parser);
  let extendsKeyword: Parameter['extendsKeyword'];
  if (parser.at(Token.Extends)) {
    extendsKeyword = { start: parser.start, end: parser.end };
    if (type) parser.fail(parser, `A receiver has one type: write '${name.text} Extends' and then the type.`);
    parser.next();
    type = parseType(parser);
  }
  const byReference = parser.accept(Token.Var);
  const defaultValue = parser.accept(Token.Equals) ? parseExpression(parser) : undefined;
  const end = parser.previousEnd;
  return {
    kind: 'Parameter',
    start: name.start,
    end,
    name,
    type,
    extendsKeyword,
    byReference,
    staticArray,
    defaultValue,
  };
}
