import type { ArgumentList, Expression, Name } from '../ast';
import type { TokenKind } from '../lexer/tokens';
import { attributeOf } from './attributes';
import { compact, type Cursor } from './cursor';
import { hasLeftList, parseInParentheses, parseList } from './lists';
import { isQualifier, startsTemplateArguments } from './lookahead';
import { parseNew, parsePrimary, parseSingleToken } from './primaries';
import { parseType, parseTypeOrValue } from './types';

/** From the loosest to the tightest. `!` stands for `!is` and `!in`. */
const BINARY_LEVELS: readonly (readonly TokenKind[])[] = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '<', '<=', '>', '>=', 'is', 'in', '!'],
  ['<<', '>>', '>>>'],
  ['+', '-', '~'],
  ['*', '/', '%'],
];
const PRECEDENCE: ReadonlyMap<TokenKind, number> = new Map(
  BINARY_LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level + 1] as const)),
);

// prettier-ignore
const ASSIGNMENTS: ReadonlySet<TokenKind> = new Set([
  '=', '+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '~=', '<<=', '>>=', '>>>=', '^^=',
]);
const DELETED_OPERANDS: ReadonlySet<TokenKind> = new Set(['identifier', 'this', 'cast']);

/** With the comma operator. */
export function parseExpression(cursor: Cursor): Expression {
  let left = parseAssignment(cursor);
  while (cursor.accept(',')) left = binary(',', left, parseAssignment(cursor));
  return left;
}

export function parseAssignment(cursor: Cursor): Expression {
  cursor.enter();
  let left = parseTernary(cursor);
  const operator = cursor.token;
  if (ASSIGNMENTS.has(operator)) {
    cursor.advance();
    const right = parseAssignment(cursor);
    left = { kind: 'Assignment', start: left.start, end: right.end, operator, left, right };
  }
  cursor.leave();
  return left;
}

export function parseTernary(cursor: Cursor): Expression {
  let last = parseBinary(cursor, 0);
  if (!cursor.at('?')) return last;
  const arms: { condition: Expression; whenTrue: Expression }[] = [];
  while (cursor.accept('?')) {
    arms.push({ condition: last, whenTrue: parseExpression(cursor) });
    last = cursor.expect(':') ? parseBinary(cursor, 0) : cursor.missing('an expression');
  }
  const { end } = last;
  return arms.reduceRight<Expression>(
    (whenFalse, arm) => ({ kind: 'Ternary', start: arm.condition.start, end, ...arm, whenFalse }),
    last,
  );
}

function binary(operator: string, left: Expression, right: Expression): Expression {
  return { kind: 'Binary', start: left.start, end: right.end, operator, left, right };
}

function parseBinary(cursor: Cursor, looserThan: number): Expression {
  let left = parseUnary(cursor);
  while (left.kind !== 'Missing') {
    let operator: string = cursor.token;
    const precedence = PRECEDENCE.get(cursor.token);
    if (precedence === undefined || precedence <= looserThan) break;
    if (operator === '!') {
      if (startsTemplateArguments(cursor.tokens, cursor.index)) break;
      cursor.advance();
      operator = cursor.at('is') ? '!is' : '!in';
    }
    cursor.advance();
    left = binary(operator, left, parseBinary(cursor, precedence));
  }
  return left;
}

function parseUnary(cursor: Cursor): Expression {
  switch (cursor.token) {
    case '&':
    case '*':
    case '-':
    case '+':
    case '!':
    case '~':
    case '++':
    case '--':
      return parsePrefixed(cursor, cursor.token, parseOperand);
    case 'throw':
      return parsePrefixed(cursor, 'throw', parseAssignment);
    case 'cast':
      return parseCast(cursor);
    default: {
      if (cursor.atWord('delete') && DELETED_OPERANDS.has(cursor.peek())) {
        return parsePrefixed(cursor, 'delete', parseOperand);
      }
      const base = parsePostfixes(cursor, parsePrimary(cursor));
      return cursor.accept('^^') ? binary('^^', base, parseOperand(cursor)) : base;
    }
  }
}

function parseOperand(cursor: Cursor): Expression {
  cursor.enter();
  const operand = parseUnary(cursor);
  cursor.leave();
  return operand;
}

function parsePrefixed(cursor: Cursor, operator: string, parseRest: (cursor: Cursor) => Expression): Expression {
  const { start } = cursor;
  cursor.advance();
  const operand = parseRest(cursor);
  return { kind: 'Unary', start, end: operand.end, operator, operand };
}

function parseCast(cursor: Cursor): Expression {
  const { start } = cursor;
  cursor.advance();
  let qualifiers = 0;
  const type = parseInParentheses(cursor, () => {
    cursor.accept('ref');
    let count = 0;
    while (isQualifier(cursor.peek(count))) count++;
    if (cursor.peek(count) !== ')') return parseType(cursor);
    for (; count > 0; count--, cursor.advance()) qualifiers |= attributeOf(cursor.token);
    return undefined;
  });
  const operand = parseOperand(cursor);
  return { kind: 'Cast', start, end: operand.end, type, qualifiers, operand };
}

function parsePostfixes(cursor: Cursor, first: Expression): Expression {
  const { start } = first;
  let value = first;
  while (value.kind !== 'Missing') {
    const { token } = cursor;
    if (token === '.') value = parseMember(cursor, value);
    else if (token === '[') value = parseIndex(cursor, value);
    else if (token === '(') value = parseCall(cursor, value);
    else if (token === '++' || token === '--') {
      cursor.advance();
      value = { kind: 'Postfix', start, end: cursor.previousEnd, operator: token, operand: value };
    } else break;
  }
  return value;
}

export function parseCall(cursor: Cursor, callee: Expression): Expression {
  const list = parseArguments(cursor);
  return { kind: 'Call', start: callee.start, end: list.end, callee, arguments: list };
}

/** From the dot on. */
export function parseMember(cursor: Cursor, object: Expression): Expression {
  const { start } = object;
  cursor.advance();
  if (cursor.at('new')) return parseNew(cursor, object);
  if (!cursor.at('(') || cursor.startsLine()) {
    const name = cursor.expectName();
    return parseTemplateArguments(cursor, { kind: 'Member', start, end: name.end, object, name });
  }
  const qualifiers: Name[] = [];
  const name = parseInParentheses(cursor, () => {
    let last = cursor.expectName();
    for (; cursor.accept('.'); last = cursor.expectName()) qualifiers.push(last);
    return last;
  });
  const end = cursor.previousEnd;
  return parseTemplateArguments(cursor, { kind: 'QualifiedMember', start, end, object, qualifiers, name });
}

/** The template itself when no `!` follows. */
export function parseTemplateArguments(cursor: Cursor, template: Expression): Expression {
  if (!cursor.at('!') || !startsTemplateArguments(cursor.tokens, cursor.index)) return template;
  cursor.advance();
  const list = cursor.at('(')
    ? parseList(cursor, ')', parseArgument)
    : [parseSingleToken(cursor) ?? cursor.missing('a template argument')];
  return { kind: 'TemplateInstance', start: template.start, end: cursor.previousEnd, template, arguments: list };
}

export function parseIndex(cursor: Cursor, object: Expression): Expression {
  const indices = parseList(cursor, ']', parseIndexItem);
  return { kind: 'Index', start: object.start, end: cursor.previousEnd, object, indices };
}

function parseIndexItem(cursor: Cursor): Expression {
  return parseIntervalFrom(cursor, parseTypeOrValue(cursor));
}

/** `lower` itself when no `..` follows. */
export function parseIntervalFrom(cursor: Cursor, lower: Expression): Expression {
  if (!cursor.accept('..')) return lower;
  const upper = parseAssignment(cursor);
  return { kind: 'Interval', start: lower.start, end: upper.end, lower, upper };
}

/** A type or a value, perhaps with a name. */
export function parseArgument(cursor: Cursor): Expression {
  return parseNamed(cursor, parseTypeOrValue);
}

export function parseNamed(cursor: Cursor, parseValue: (cursor: Cursor) => Expression): Expression {
  if (!cursor.at('identifier') || cursor.peek() !== ':') return parseValue(cursor);
  const name = cursor.takeName();
  cursor.advance();
  const value = parseValue(cursor);
  return { kind: 'NamedArgument', start: name.start, end: value.end, name, value };
}

export function parseArguments(cursor: Cursor): ArgumentList {
  const { start, index: opener } = cursor;
  cursor.advance();
  const items: Expression[] = [];
  while (!cursor.at(')')) {
    items.push(hasLeftList(cursor, opener) ? cursor.missing("')'") : parseNamed(cursor, parseAssignment));
    if (!cursor.accept(',')) break;
  }
  const closed = cursor.close(opener, ')');
  return { kind: 'ArgumentList', start, end: cursor.previousEnd, items: compact(items), closed };
}
