import type { Block, Case, Catch, Expression, Guarded, If, Jump, Statement, Test } from '../ast';
import { NOT_FOUND } from '../lexer/token-buffer';
import type { TokenKind } from '../lexer/tokens';
import { emptyHead, noAttributes, ownScope, parseAnnotationArguments, parseFunctionAttributes } from './attributes';
import { atCondition, atStaticForeach, parseConditional, parseForeachHeader, parseStaticForeach } from './conditionals';
import { compact, type Cursor, NONE } from './cursor';
import { parseDeclaration } from './declarations';
import { parseAssignment, parseExpression } from './expressions';
import { parseBraced, parseInParentheses, parseList, parseSequence } from './lists';
import {
  atTypedDeclaration,
  isQualifier,
  kindAfter,
  nameAfterType,
  skipBrackets,
  skipType,
  startsExpression,
  startsLambda,
} from './lookahead';
import { parseVariableParameter } from './parameters';
import { atQualifiedUnpacking, atTypedUnpacking } from './unpacking';

// prettier-ignore
const DECLARATION_STARTS: ReadonlySet<TokenKind> = new Set([
  'alias', 'class', 'interface', 'struct', 'union', 'enum', 'template', 'static', 'extern', 'align', 'abstract',
  'final', 'override', 'scope', 'deprecated', 'nothrow', 'pure', '__gshared', '@',
]);

/** Bodies inside a block are parsed with it, even where the block is a lambda's among declarations. */
export function parseBlock(cursor: Cursor): Block {
  const { start, skippedBodies } = cursor;
  cursor.skippedBodies = undefined;
  const statements = parseBraced(cursor, parseStatement);
  cursor.skippedBodies = skippedBodies;
  return { kind: 'Block', start: Math.min(start, cursor.previousEnd), end: cursor.previousEnd, statements };
}

function parseStatement(cursor: Cursor): Statement | undefined {
  cursor.enter();
  const statement = parseKeywordStatement(cursor) ?? parseSimpleStatement(cursor);
  cursor.leave();
  return statement;
}

/** The statement that another one governs. */
function parseInner(cursor: Cursor): Statement {
  if (cursor.at('{')) return parseBlock(cursor);
  if (atCase(cursor)) return parseLoneCase(cursor);
  const { start } = cursor;
  if (cursor.atBlockEnd()) cursor.expected('a statement');
  const statement = cursor.accept(';') ? undefined : parseStatement(cursor);
  return (
    statement ?? {
      kind: 'Block',
      start: Math.min(start, cursor.previousEnd),
      end: cursor.previousEnd,
      statements: NONE,
    }
  );
}

/** What a compile-time condition or loop governs, whose braces open no scope. */
function parseUnscoped(cursor: Cursor): readonly Statement[] {
  const inner = parseInner(cursor);
  return inner.kind === 'Block' ? inner.statements : [inner];
}

function parseKeywordStatement(cursor: Cursor): Statement | undefined {
  const { token, start } = cursor;
  switch (token) {
    case '{':
      return parseBlock(cursor);
    case 'if':
      return parseIf(cursor);
    case 'while':
    case 'with':
    case 'switch':
      return parseTested(cursor, start, token);
    case 'final':
      if (cursor.peek() !== 'switch') return undefined;
      cursor.advance();
      return parseTested(cursor, start, 'final');
    case 'do':
      return parseDoWhile(cursor);
    case 'for':
      return parseFor(cursor);
    case 'foreach':
    case 'foreach_reverse': {
      const { reverse, variables, source } = parseForeachHeader(cursor);
      const body = parseInner(cursor);
      return { kind: 'Foreach', start, end: body.end, reverse, variables, source, body };
    }
    case 'case':
    case 'default':
      return parseCase(cursor, () => parseSequence(cursor, parseStatement, [], atCase));
    case 'return': {
      cursor.advance();
      const value = cursor.at(';') ? undefined : parseExpression(cursor);
      cursor.expectSemicolon();
      return { kind: 'Return', start, end: cursor.previousEnd, value };
    }
    case 'break':
    case 'continue':
    case 'goto':
      return parseJump(cursor, token);
    case 'try':
      return parseTry(cursor);
    case 'scope':
      return cursor.peek() === '(' && cursor.peek(3) !== ',' ? parseGuarded(cursor, token) : undefined;
    case 'synchronized':
      return cursor.peek() === 'class' ? parseDeclaration(cursor, ownScope()) : parseGuarded(cursor, token);
    case 'pragma':
      return parseGuarded(cursor, token);
    case 'asm':
      return parseAsm(cursor);
    case 'static':
    case 'version':
    case 'debug': {
      const parse = atCondition(cursor) ? parseConditional : atStaticForeach(cursor) ? parseStaticForeach : undefined;
      return parse?.(cursor, emptyHead(cursor, ownScope()), () => parseUnscoped(cursor));
    }
    default:
      return undefined;
  }
}

function parseSimpleStatement(cursor: Cursor): Statement | undefined {
  const { start } = cursor;
  if (cursor.at('identifier') && cursor.peek() === ':') {
    const name = cursor.takeName();
    cursor.advance();
    // A case that follows keeps all its statements.
    const statement = cursor.atBlockEnd() || atCase(cursor) ? undefined : parseInner(cursor);
    return { kind: 'Labeled', start, end: cursor.previousEnd, name, statement };
  }
  if (atDeclaration(cursor)) return parseDeclaration(cursor, ownScope());
  if (!startsExpression(cursor.token)) {
    cursor.unexpected('a statement');
    return undefined;
  }
  const expression = parseExpression(cursor);
  cursor.expectSemicolon();
  return { kind: 'ExpressionStatement', start: expression.start, end: cursor.previousEnd, expression };
}

function atDeclaration(cursor: Cursor): boolean {
  const { token, tokens, index } = cursor;
  if (token === 'identifier') return !cursor.atWord('delete') && atTypedDeclaration(cursor);
  if (token === 'basic-type') return atTypedDeclaration(cursor) || !['.', '(', '['].includes(cursor.peek());
  if (token === '(') return atTypedUnpacking(cursor);
  if (token === 'import') return cursor.peek() !== '(';
  if (token === 'auto' || token === 'ref') return !startsLambda(tokens, index);
  if (token === 'mixin' && (cursor.peek() !== '(' || kindAfter(tokens, skipBrackets(tokens, index + 1)) === ';')) {
    return true;
  }
  return (
    DECLARATION_STARTS.has(token) ||
    (isQualifier(token) && (cursor.peek() !== '(' || atQualifiedUnpacking(cursor))) ||
    atTypedDeclaration(cursor)
  );
}

function parseTest(cursor: Cursor): Test {
  const { token, tokens } = cursor;
  const name = nameAfterType(cursor);
  const declares =
    (name !== NOT_FOUND && tokens.kindAt(name + 1) === '=') ||
    (isQualifier(token) && cursor.peek() !== '(' && kindAfter(tokens, skipType(tokens, cursor.index)) !== '(') ||
    token === 'auto' ||
    token === 'scope' ||
    token === 'ref';
  return declares ? parseVariableParameter(cursor) : parseExpression(cursor);
}

function parseIf(cursor: Cursor): Statement {
  const arms: Pick<If, 'start' | 'test' | 'then'>[] = [];
  let hasElse: boolean;
  do {
    const { start } = cursor;
    cursor.advance();
    arms.push({ start, test: parseInParentheses(cursor, parseTest), then: parseInner(cursor) });
    hasElse = cursor.accept('else');
  } while (hasElse && cursor.at('if'));
  let otherwise = hasElse ? parseInner(cursor) : undefined;
  const end = cursor.previousEnd;
  for (let index = arms.length - 1; ; index--) {
    const { start, test, then } = arms[index];
    otherwise = { kind: 'If', start, end, test, then, otherwise };
    if (index === 0) return otherwise;
  }
}

function parseTested(cursor: Cursor, start: number, keyword: 'while' | 'with' | 'switch' | 'final'): Statement {
  cursor.advance();
  const test = parseInParentheses(cursor, parseTest);
  const body = parseInner(cursor);
  const { end } = body;
  if (keyword === 'while') return { kind: 'While', start, end, test, body };
  if (keyword === 'with') return { kind: 'With', start, end, subject: test, body };
  return { kind: 'Switch', start, end, final: keyword === 'final', test, body };
}

function parseDoWhile(cursor: Cursor): Statement {
  const { start } = cursor;
  cursor.advance();
  const body = parseInner(cursor);
  const test = cursor.expect('while') ? parseInParentheses(cursor, parseExpression) : cursor.missing('a condition');
  cursor.expectSemicolon();
  return { kind: 'DoWhile', start, end: cursor.previousEnd, test, body };
}

function parseFor(cursor: Cursor): Statement {
  const { start } = cursor;
  cursor.advance();
  const header = parseInParentheses(cursor, () => {
    const initializer = cursor.accept(';') ? undefined : parseStatement(cursor);
    const test = cursor.at(';') ? undefined : parseExpression(cursor);
    const step = cursor.expect(';') && !cursor.at(')') ? parseExpression(cursor) : undefined;
    return { initializer, test, step };
  });
  const body = parseInner(cursor);
  return { kind: 'For', start, end: body.end, ...header, body };
}

function atCase(cursor: Cursor): boolean {
  return cursor.at('case') || cursor.at('default');
}

function parseCase(cursor: Cursor, parseStatements: () => readonly Statement[]): Case {
  const { start } = cursor;
  const values: Expression[] = [];
  if (!cursor.accept('default')) {
    cursor.advance();
    do values.push(parseAssignment(cursor));
    while (cursor.accept(',') && !cursor.at(':'));
  }
  if (cursor.expect(':') && values.length === 1 && cursor.accept('..')) {
    cursor.expect('case');
    const [lower] = values;
    const upper = parseAssignment(cursor);
    values[0] = { kind: 'Interval', start: lower.start, end: upper.end, lower, upper };
    cursor.expect(':');
  }
  const statements = parseStatements();
  return { kind: 'Case', start, end: cursor.previousEnd, values: compact(values), statements };
}

/** A case that is not directly in a block takes one statement. */
function parseLoneCase(cursor: Cursor): Case {
  cursor.enter();
  const lone = parseCase(cursor, () => (cursor.atBlockEnd() ? NONE : [parseInner(cursor)]));
  cursor.leave();
  return lone;
}

function parseJump(cursor: Cursor, keyword: Jump['keyword']): Jump {
  const { start } = cursor;
  cursor.advance();
  const toCase = keyword === 'goto' && cursor.accept('case');
  const value = toCase && !cursor.at(';') ? parseExpression(cursor) : undefined;
  const needsLabel = keyword === 'goto' && !toCase && !cursor.accept('default');
  const label = needsLabel ? cursor.expectName() : cursor.acceptName();
  cursor.expectSemicolon();
  return { kind: 'Jump', start, end: cursor.previousEnd, keyword, label, value };
}

function parseTry(cursor: Cursor): Statement {
  const { start } = cursor;
  cursor.advance();
  const body = parseInner(cursor);
  const catches: Catch[] = [];
  while (cursor.at('catch')) catches.push(parseCatch(cursor));
  const finalizer = cursor.accept('finally') ? parseInner(cursor) : undefined;
  if (catches.length === 0 && !finalizer) cursor.expected("'catch' or 'finally'");
  return { kind: 'Try', start, end: cursor.previousEnd, body, catches: compact(catches), finalizer };
}

function parseCatch(cursor: Cursor): Catch {
  const { start } = cursor;
  cursor.advance();
  const parameter = cursor.at('(')
    ? parseInParentheses(cursor, () => parseVariableParameter(cursor, false))
    : undefined;
  const body = parseInner(cursor);
  return { kind: 'Catch', start, end: body.end, parameter, body };
}

function parseGuarded(cursor: Cursor, keyword: Guarded['keyword']): Guarded {
  const { start } = cursor;
  cursor.advance();
  let list: readonly Expression[] = NONE;
  if (keyword === 'pragma') list = parseAnnotationArguments(cursor, keyword).arguments;
  else if (keyword === 'scope') parseInParentheses(cursor, () => cursor.expectName());
  else if (cursor.at('(')) list = parseList(cursor, ')', parseAssignment);
  const body = cursor.accept(';') ? undefined : parseInner(cursor);
  return { kind: 'Guarded', start, end: cursor.previousEnd, keyword, arguments: list, body };
}

function parseAsm(cursor: Cursor): Statement {
  const { start } = cursor;
  cursor.advance();
  parseFunctionAttributes(cursor, noAttributes());
  if (cursor.at('{')) cursor.skipBraces();
  else cursor.expected("'{'");
  return { kind: 'Asm', start, end: cursor.previousEnd };
}
