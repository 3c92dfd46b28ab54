// Operators. parse-operands.ts reads what they work on.
import type { BinaryOperator, Expression, UnaryOperator } from './ast';
import { parseOperand, parsePostfix } from './parse-operands';
import type { Parser } from './parser';
import { startsOperand, Token } from './tokens';

/** From the loosest to the tightest. */
const LEVELS: readonly (readonly (readonly [Token, BinaryOperator])[])[] = [
  [[Token.Or, 'or']],
  [[Token.And, 'and']],
  [
    [Token.Equals, '='],
    [Token.Less, '<'],
    [Token.Greater, '>'],
  ],
  [[Token.Bar, '|']],
  [
    [Token.Ampersand, '&'],
    [Token.Tilde, '~'],
  ],
  [
    [Token.Plus, '+'],
    [Token.Minus, '-'],
  ],
  [
    [Token.Star, '*'],
    [Token.Slash, '/'],
    [Token.Mod, 'mod'],
    [Token.Shl, 'shl'],
    [Token.Shr, 'shr'],
    [Token.Sar, 'sar'],
  ],
  [[Token.Caret, '^']],
];

const PRECEDENCE = new Uint8Array(Token.Unknown + 1);
const OPERATORS = new Array<BinaryOperator>(Token.Unknown + 1).fill('+');
LEVELS.forEach((level, index) => {
  for (const [token, operator] of level) {
    PRECEDENCE[token] = index + 1;
    OPERATORS[token] = operator;
  }
});

export const isBinaryOperator = (token: Token): boolean => PRECEDENCE[token] > 0;

export function startsExpression(token: Token): boolean {
  return startsOperand(token) || OTHER_EXPRESSION_STARTS.has(token);
}

const OTHER_EXPRESSION_STARTS: ReadonlySet<Token> = new Set([
  Token.OpenParen,
  Token.OpenBracket,
  Token.Minus,
  Token.Plus,
  Token.Tilde,
  Token.Caret,
  Token.Dot,
  Token.DotDot,
  Token.Function,
]);

export function parseExpression(parser: Parser): Expression {
  parser.descend();
  const expression = parser.at(Token.DotDot)
    ? parseRange(parser, undefined)
    : finishExpression(parser, parseUnary(parser));
  parser.ascend();
  return expression;
}

/** Reads the rest of an expression whose first operand is known. */
export function finishExpression(parser: Parser, first: Expression): Expression {
  const expression = parseBinary(parser, first, 1);
  return parser.at(Token.DotDot) ? parseRange(parser, expression) : expression;
}

function parseRange(parser: Parser, from: Expression | undefined): Expression {
  const start = from?.start ?? parser.start;
  parser.next();
  const to = startsExpression(parser.token) ? parseBinary(parser, parseUnary(parser), 1) : undefined;
  return { kind: 'Range', start, end: parser.previousEnd, from, to };
}

function parseBinary(parser: Parser, first: Expression, loosest: number): Expression {
  let left = first;
  for (let level = PRECEDENCE[parser.token]; level >= loosest; level = PRECEDENCE[parser.token]) {
    const operator = takeBinaryOperator(parser);
    const right = parseBinary(parser, parseUnary(parser), level + 1);
    left = { kind: 'Binary', start: left.start, end: right.end, operator, left, right };
  }
  return left;
}

/** A comparison may be two tokens, since `>` also closes type arguments. */
export function takeBinaryOperator(parser: Parser): BinaryOperator {
  const first = parser.token;
  parser.next();
  switch (first) {
    case Token.Less:
      return parser.accept(Token.Equals) ? '<=' : parser.accept(Token.Greater) ? '<>' : '<';
    case Token.Greater:
      return parser.accept(Token.Equals) ? '>=' : parser.accept(Token.Less) ? '<>' : '>';
    case Token.Equals:
      return parser.accept(Token.Less) ? '<=' : parser.accept(Token.Greater) ? '>=' : '=';
    default:
      return OPERATORS[first];
  }
}

function unaryOperatorOf(token: Token): UnaryOperator | undefined {
  switch (token) {
    case Token.Minus:
      return '-';
    case Token.Plus:
      return '+';
    case Token.Tilde:
      return '~';
    case Token.Caret:
      return '^';
    case Token.Not:
      return 'not';
    case Token.VarPtr:
      return 'varptr';
    default:
      return undefined;
  }
}

export function parseUnary(parser: Parser): Expression {
  const operator = unaryOperatorOf(parser.token);
  if (!operator) return parsePostfix(parser, parseOperand(parser));
  const { start } = parser;
  parser.next();
  const operand = parseNestedUnary(parser);
  return { kind: 'Unary', start, end: operand.end, operator, operand };
}

export function parseNestedUnary(parser: Parser): Expression {
  parser.descend();
  const operand = parseUnary(parser);
  parser.ascend();
  return operand;
}
