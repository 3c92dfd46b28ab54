import type { ArithmeticOperator, Call, Command, Expression, Jump, Statement } from './ast';
import { atNextItem, type OpenBlock } from './blocks';
import { parseFor, parseIf, parseRepeat, parseSelect, parseTry, parseUsing, parseWhile } from './parse-control-flow';
import { acceptVisibility, parseDeclaration } from './parse-declarations';
import { parseDirective } from './parse-directives';
import { finishExpression, isBinaryOperator, parseExpression, startsExpression } from './parse-expressions';
import { acceptComma, parseArgument, parseList } from './parse-lists';
import { parseOperand, parsePostfix } from './parse-operands';
import { NONE, type Parser } from './parser';
import { endsStatement, isName, isSeparator, Token } from './tokens';

/** The statements of a block, or of the whole text. */
export function parseStatements(parser: Parser, block: OpenBlock | undefined): Statement[] {
  const statements: Statement[] = [];
  while (atNextItem(parser, block)) parseStatementInto(parser, statements);
  return statements;
}

/** Always moves on by at least one token. */
export function parseStatementInto(parser: Parser, statements: Statement[]): void {
  const { start } = parser;
  const statement = parseStatement(parser);
  if (statement) statements.push(statement);
  if (parser.start === start) {
    parser.fail(parser, `A statement cannot start with ${parser.describeToken()}.`);
    parser.next();
  }
}

function parseStatement(parser: Parser): Statement | undefined {
  switch (parser.token) {
    case Token.Identifier:
    case Token.Self:
      return parseSimpleStatement(parser);
    case Token.If:
      return parseIf(parser);
    case Token.For:
      return parseFor(parser);
    case Token.While:
      return parseWhile(parser);
    case Token.Repeat:
      return parseRepeat(parser);
    case Token.Select:
      return parseSelect(parser);
    case Token.Try:
      return parseTry(parser);
    case Token.Return:
      return parseCommand(parser, 'return', parseOptionalOperand);
    case Token.Throw:
      return parseCommand(parser, 'throw', parseOneOperand);
    case Token.Release:
      return parseCommand(parser, 'release', parseOneOperand);
    case Token.Assert:
      return parseCommand(parser, 'assert', parseAssertion);
    case Token.End:
      return parseCommand(parser, 'end', () => NONE);
    case Token.DefData:
      return parseCommand(parser, 'defdata', parseOperandList);
    case Token.ReadData:
      return parseCommand(parser, 'readdata', parseOperandList);
    case Token.Exit:
    case Token.Continue:
    case Token.Goto:
    case Token.RestoreData:
      return parseJump(parser);
    case Token.Sigil:
      return parser.text[parser.start] === '#' ? parseLabel(parser) : undefined;
    case Token.Using:
      return isSeparator(parser.peek()) || parser.peek() === Token.Local
        ? parseUsing(parser)
        : parseSimpleStatement(parser);
    case Token.Yield:
      return parseYield(parser);
  }
  if (acceptVisibility(parser)) return undefined;
  const { start } = parser;
  const statement = parseDeclaration(parser, undefined) ?? parseDirective(parser);
  if (statement || parser.start !== start) return statement;
  return startsExpression(parser.token) ? parseSimpleStatement(parser) : undefined;
}

function parseCommand(
  parser: Parser,
  keyword: Command['keyword'],
  parseOperands: (parser: Parser) => readonly Expression[],
): Command {
  const { start } = parser;
  parser.next();
  const operands = parseOperands(parser);
  return { kind: 'Command', start, end: parser.previousEnd, keyword, operands };
}

function parseOneOperand(parser: Parser): readonly Expression[] {
  return [parseExpression(parser)];
}

function parseOptionalOperand(parser: Parser): readonly Expression[] {
  return endsStatement(parser.token) ? NONE : parseOneOperand(parser);
}

function parseOperandList(parser: Parser): readonly Expression[] {
  return endsStatement(parser.token) ? NONE : parseList(parser, parseArgument);
}

function parseAssertion(parser: Parser): readonly Expression[] {
  const condition = parseExpression(parser);
  return acceptComma(parser) || parser.accept(Token.Else) ? [condition, parseExpression(parser)] : [condition];
}

function parseYield(parser: Parser): Statement {
  const mark = parser.mark();
  const following = parser.next();
  const isOrdinaryName = !startsExpression(following) || following === Token.Dot || parser.start === parser.previousEnd;
  const delegates = parser.atWord('from') && startsExpression(parser.peek()) && parser.text[parser.end] === ' ';
  parser.reset(mark);
  if (isOrdinaryName) return parseSimpleStatement(parser);
  return parseCommand(parser, delegates ? 'yield from' : 'yield', () => {
    if (delegates) parser.next();
    return parseOperandList(parser);
  });
}

function parseJump(parser: Parser): Jump {
  const { start } = parser;
  const keyword = parser.word.key as Jump['keyword'];
  parser.next();
  const needsLabel = keyword === 'goto' || keyword === 'restoredata';
  const label = needsLabel || isName(parser.token) ? parser.name('a label') : undefined;
  return { kind: 'Jump', start, end: parser.previousEnd, keyword, label };
}

function parseLabel(parser: Parser): Statement {
  const { start } = parser;
  parser.next();
  const name = parser.name('a label');
  return { kind: 'Label', start, end: name.end, name };
}

/** An assignment or a call. */
function parseSimpleStatement(parser: Parser): Statement {
  const first = parsePostfix(parser, parseOperand(parser));
  const { start } = first;
  if (parser.at(Token.Equals) || parser.at(Token.CompoundAssignment)) {
    if (first.kind !== 'Call' || !startsArguments(parser, first)) return parseAssignment(parser, first);
  }
  const expression = parseCallStatement(parser, first);
  return { kind: 'ExpressionStatement', start, end: expression.end, expression };
}

function parseAssignment(parser: Parser, target: Expression): Statement {
  const operator = parser.at(Token.Equals)
    ? undefined
    : (parser.text.slice(parser.start + 1, parser.end).toLowerCase() as ArithmeticOperator);
  parser.next();
  const value = parseExpression(parser);
  return { kind: 'Assignment', start: target.start, end: value.end, target, operator, value };
}

/** In `Print (a + b) * 2`, what looked like an argument list only starts the first argument. */
function startsArguments(parser: Parser, call: Call): boolean {
  return call.arguments.length === 1 && (parser.at(Token.Comma) || isBinaryOperator(parser.token));
}

function parseCallStatement(parser: Parser, first: Expression): Expression {
  switch (first.kind) {
    case 'Identifier':
    case 'Member':
    case 'Index':
      return bareCall(
        parser,
        first,
        startsExpression(parser.token) || parser.at(Token.Comma) ? parseList(parser, parseArgument) : NONE,
      );
    case 'Call': {
      if (first.open === undefined || !startsArguments(parser, first)) return first;
      const {
        open: start,
        end,
        arguments: [operand],
      } = first;
      const list = [finishExpression(parser, { kind: 'Parenthesized', start, end, operand })];
      while (acceptComma(parser)) list.push(parseArgument(parser));
      return bareCall(parser, first.callee, list);
    }
    case 'New':
      return first;
    default:
      parser.fail(first, 'This value is not used: a statement must be a call or an assignment.');
      return first;
  }
}

function bareCall(parser: Parser, callee: Expression, list: readonly Expression[]): Call {
  const end = parser.previousEnd;
  return { kind: 'Call', start: callee.start, end, callee, arguments: list, open: undefined, close: undefined };
}
