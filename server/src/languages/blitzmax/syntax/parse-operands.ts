// Literals, names and casts, and the members, calls and indices that follow them.
import type { Call, Expression, Identifier, Literal, Member, Name, TypeNode, UnaryOperator } from './ast';
import { parseExpression, parseNestedUnary, startsExpression } from './parse-expressions';
import { closeBracket, parseArgument, parseBracketedList, parseEnclosed } from './parse-lists';
import { parseNew } from './parse-new';
import { parseFunctionLiteral } from './parse-routines';
import {
  atArraySuffix,
  namedType,
  parseAnnotation,
  parseNamedType,
  parseSuffixes,
  parseTypeArguments,
  tokenAfterTypeArguments,
} from './parse-types';
import { NONE, type Parser } from './parser';
import { isName, isWord, startsOperand, Token } from './tokens';

export function parseOperand(parser: Parser): Expression {
  const { start, token } = parser;
  switch (token) {
    case Token.Identifier:
      return parseIdentifier(parser, start, false);
    case Token.Integer:
      return parseLiteral(parser, 'integer');
    case Token.Float:
      return parseLiteral(parser, 'float');
    case Token.UnclosedString:
      parser.fail(parser, 'This string has no closing quote.');
      return parseLiteral(parser, 'string');
    case Token.String:
      return parseLiteral(parser, 'string');
    case Token.Boolean:
      return parseLiteral(parser, 'boolean');
    case Token.Null:
      return parseLiteral(parser, 'null');
    case Token.Pi:
      return parseLiteral(parser, 'pi');
    case Token.Self:
      parser.next();
      return { kind: 'Self', start, end: parser.previousEnd };
    case Token.Super: {
      parser.next();
      const base = parser.at(Token.Less) ? parseTypeArguments(parser)[0] : undefined;
      return { kind: 'Super', start, end: parser.previousEnd, base };
    }
    case Token.OpenParen:
      return parseParenthesized(parser);
    case Token.OpenBracket: {
      const elements = parseBracketedList(parser, Token.CloseBracket, parseExpression);
      closeBracket(parser, Token.CloseBracket);
      return { kind: 'ArrayLiteral', start, end: parser.previousEnd, elements };
    }
    case Token.Dot:
      parser.next();
      return parseIdentifier(parser, start, true);
    case Token.New:
      return parser.peek() === Token.OpenParen ? identifier(parser.takeName()) : parseNew(parser);
    case Token.BuiltinType:
    case Token.NewerBuiltinType:
      return parseBuiltinCast(parser);
    case Token.PlatformType:
      return startsOperand(parser.peek()) ? parseBuiltinCast(parser) : parseIdentifier(parser, start, false);
    case Token.PrefixWord:
      return parsePrefixWord(parser);
    case Token.Function:
      if (!isWord(parser.peek())) return parseFunctionLiteral(parser);
  }
  if (isName(token)) return parseIdentifier(parser, start, false);
  // The newest compiler lets keywords be names.
  if (isWord(token) && ENDS_ITEM.includes(parser.peek())) return identifier(parser.takeName());
  if (token === Token.Select && (parser.peek() === Token.OpenParen || parser.peek() === Token.Less)) {
    return finishIdentifier(parser, start, parser.takeName(), false);
  }
  parser.expected('an expression');
  return parser.missing();
}

const ENDS_ITEM = [Token.Comma, Token.CloseParen, Token.CloseBracket];

function parseLiteral(parser: Parser, literal: Literal['literal']): Literal {
  const { start } = parser;
  parser.next();
  const annotation = parseAnnotation(parser);
  return { kind: 'Literal', start, end: parser.previousEnd, literal, annotation };
}

function parseParenthesized(parser: Parser): Expression {
  const { start } = parser;
  parser.next();
  const operand = parseEnclosed(parser);
  return { kind: 'Parenthesized', start, end: parser.previousEnd, operand };
}

function identifier(name: Name): Identifier {
  const { start, end } = name;
  return { kind: 'Identifier', start, end, name, global: false, annotation: undefined, typeArguments: NONE };
}

function parseIdentifier(parser: Parser, start: number, global: boolean): Identifier {
  return finishIdentifier(parser, start, parser.name(), global);
}

function finishIdentifier(parser: Parser, start: number, name: Name, global: boolean): Identifier {
  const typeArguments = parseExplicitTypeArguments(parser);
  const annotation = parseAnnotation(parser);
  return { kind: 'Identifier', start, end: parser.previousEnd, name, global, annotation, typeArguments };
}

/** `a<b>` holds type arguments only before a token that could not follow a comparison, or before `(`. */
function parseExplicitTypeArguments(parser: Parser): readonly TypeNode[] {
  if (!parser.at(Token.Less) || parser.start !== parser.previousEnd) return NONE;
  const following = tokenAfterTypeArguments(parser);
  if (following === undefined || following === Token.Equals || following === Token.Less) return NONE;
  const isComparison = startsExpression(following) && !MAY_FOLLOW_TYPE_ARGUMENTS.includes(following);
  // `a<>b` has the shape of an empty list.
  return isComparison || parser.peek() === Token.Greater ? NONE : parseTypeArguments(parser);
}

const MAY_FOLLOW_TYPE_ARGUMENTS = [Token.OpenParen, Token.Dot, Token.OpenBracket];

function parseBuiltinCast(parser: Parser): Expression {
  const { start, token } = parser;
  const following = parser.peek();
  const mayBeVariable =
    token === Token.NewerBuiltinType && !startsOperand(following) && !CAST_TOKENS.includes(following);
  if (following === Token.Dot || mayBeVariable) return identifier(parser.takeName());
  const base = parseNamedType(parser);
  return parseCast(parser, start, parseSuffixes(parser, base, 'expression') ?? base);
}

const CAST_TOKENS = [Token.OpenParen, Token.OpenBracket, Token.Ptr];

function parseCast(parser: Parser, start: number, type: TypeNode): Expression {
  if (!startsExpression(parser.token)) return { kind: 'TypeExpression', start, end: type.end, type };
  const operand = parser.accept(Token.OpenParen) ? parseEnclosed(parser) : parseNestedUnary(parser);
  return { kind: 'Cast', start, end: parser.previousEnd, type, operand };
}

/** With parentheses these are ordinary functions of the runtime. */
const PREFIX_FUNCTIONS: ReadonlySet<string> = new Set(['abs', 'sgn', 'incbinptr', 'incbinlen']);

function parsePrefixWord(parser: Parser): Expression {
  const { start } = parser;
  const operator = parser.word.key as UnaryOperator;
  const mark = parser.mark();
  parser.next();
  parseAnnotation(parser);
  const isOperator = parser.at(Token.OpenParen)
    ? !PREFIX_FUNCTIONS.has(operator) && parser.peek() !== Token.CloseParen
    : startsOperand(parser.token);
  if (!isOperator) {
    parser.reset(mark);
    return parseIdentifier(parser, start, false);
  }
  const enclosed = parser.accept(Token.OpenParen);
  let operand = enclosed ? parseExpression(parser) : parseNestedUnary(parser);
  if (operator === 'fieldoffset' && parser.at(Token.Comma)) operand = parseMember(parser, operand);
  if (enclosed) closeBracket(parser, Token.CloseParen);
  return { kind: 'Unary', start, end: parser.previousEnd, operator, operand };
}

export function parsePostfix(parser: Parser, operand: Expression): Expression {
  let expression = operand;
  if (operand.kind === 'Missing') return operand;
  for (;;) {
    if (parser.at(Token.Dot)) expression = parseMember(parser, expression);
    else if (parser.at(Token.OpenParen)) expression = parseCall(parser, expression);
    else if (parser.at(Token.OpenBracket) && !atArraySuffix(parser)) expression = parseIndex(parser, expression);
    else if (parser.at(Token.OpenBracket) || parser.at(Token.Ptr)) {
      const base = asType(expression);
      if (!base) return parser.at(Token.Ptr) ? expression : parseIndex(parser, expression);
      expression = parseCast(parser, expression.start, parseSuffixes(parser, base, 'expression') ?? base);
    } else return expression;
  }
}

function parseMember(parser: Parser, receiver: Expression): Member {
  const dot = parser.start;
  parser.next();
  let qualifier: Name[] | undefined;
  let name: Name;
  if (parser.accept(Token.OpenParen)) {
    qualifier = [];
    name = parseQualifierPart(parser);
    while (parser.accept(Token.Dot)) {
      qualifier.push(name);
      name = parseQualifierPart(parser);
    }
    closeBracket(parser, Token.CloseParen);
  } else name = parser.name('the name of a member');
  const typeArguments = parseExplicitTypeArguments(parser);
  const annotation = parseAnnotation(parser);
  const { start } = receiver;
  return { kind: 'Member', start, end: parser.previousEnd, receiver, dot, qualifier, name, annotation, typeArguments };
}

/** A file or folder may be named like a keyword. */
function parseQualifierPart(parser: Parser): Name {
  return isWord(parser.token) ? parser.takeName() : parser.name();
}

function parseCall(parser: Parser, callee: Expression): Call {
  const open = parser.start;
  const list = parseBracketedList(parser, Token.CloseParen, parseArgument);
  const close = closeBracket(parser, Token.CloseParen);
  return { kind: 'Call', start: callee.start, end: parser.previousEnd, callee, arguments: list, open, close };
}

function parseIndex(parser: Parser, receiver: Expression): Expression {
  const { start } = receiver;
  const indices = parseBracketedList(parser, Token.CloseBracket, parseExpression);
  if (indices.length === 0) parser.expected('an index');
  closeBracket(parser, Token.CloseBracket);
  const end = parser.previousEnd;
  const only = indices.length === 1 ? indices[0] : undefined;
  if (only?.kind === 'Range') return { kind: 'Slice', start, end, receiver, from: only.from, to: only.to };
  return { kind: 'Index', start, end, receiver, indices };
}

/** Reads a dotted name again as a type, once `[]` or `Ptr` has shown it to be one. */
function asType(expression: Expression): TypeNode | undefined {
  if (expression.kind !== 'Identifier' && expression.kind !== 'Member') return undefined;
  const qualifier: Name[] = [];
  let part: Expression = expression;
  while (part.kind === 'Member') {
    part = part.receiver;
    if (part.kind !== 'Identifier' && part.kind !== 'Member') return undefined;
    qualifier.push(part.name);
  }
  return namedType(expression.name, qualifier.reverse(), expression.typeArguments, expression.end);
}
