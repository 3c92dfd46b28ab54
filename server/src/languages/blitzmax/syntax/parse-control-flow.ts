import type {
  CaseClause,
  CatchClause,
  Clause,
  Expression,
  For,
  If,
  IfBranch,
  Loop,
  Select,
  Statement,
  Try,
  Using,
  Variable,
} from './ast';
import {
  atNextItem,
  blockKind,
  closeBlock,
  continuesWith,
  gapEnd,
  leaveBlock,
  type OpenBlock,
  openBlock,
  skipRestOfStatement,
} from './blocks';
import { indentWidth } from './characters';
import { parseBareVariable } from './parse-declarations';
import { parseExpression } from './parse-expressions';
import { parseList } from './parse-lists';
import { parseOperand, parsePostfix } from './parse-operands';
import { parseStatementInto, parseStatements } from './parse-statements';
import { NONE, type Parser } from './parser';
import { isCloser, isSeparator, Token } from './tokens';

const IF = blockKind('If', 'End If', Token.EndIf, Token.Else, Token.ElseIf);
const SELECT = blockKind('Select', 'End Select', Token.EndSelect, Token.Case, Token.Default);
const WHILE = blockKind('While', 'Wend', Token.Wend);
const REPEAT = blockKind('Repeat', 'Until', Token.Until, Token.Forever);
const FOR = blockKind('For', 'Next', Token.Next);
const TRY = blockKind('Try', 'End Try', Token.EndTry, Token.Catch, Token.Finally);
const USING = blockKind('Using', 'End Using', Token.EndUsing, Token.Do);

/** A part runs up to the next one, so that a cursor on an empty line is inside it. */
function partEnd(parser: Parser): number {
  return (parser.previousEnd = gapEnd(parser));
}

function parseClause(parser: Parser, block: OpenBlock, start: number): Clause {
  const statements = parseStatements(parser, block);
  return { kind: 'Clause', start, end: partEnd(parser), statements };
}

/** Takes the word that starts a part, and returns where it stood. */
function takeWord(parser: Parser): number {
  const { start } = parser;
  parser.next();
  return start;
}

function parseRestOfLine(parser: Parser): Statement[] {
  const statements: Statement[] = [];
  for (;;) {
    if (parser.recovering) skipRestOfStatement(parser);
    if (parser.accept(Token.Semicolon)) continue;
    if (isSeparator(parser.token) || isCloser(parser.token)) break;
    parseStatementInto(parser, statements);
  }
  parser.stretch();
  return statements;
}

export function parseIf(parser: Parser): If {
  const block = openBlock(parser, IF);
  const branches: IfBranch[] = [];
  let otherwise: Clause | undefined;
  let singleLine = true;
  let needsCloser: boolean;
  for (let start = block.start; ;) {
    const condition = parseExpression(parser);
    while (parser.recovering && !isSeparator(parser.token) && !parser.at(Token.Then) && !isCloser(parser.token))
      parser.next();
    parser.accept(Token.Then);
    needsCloser = parser.token <= Token.Newline;
    let statements = needsCloser ? parseStatements(parser, block) : parseRestOfLine(parser);
    if (needsCloser) singleLine = false;
    else if (!singleLine && goesOnAsBlock(parser, block)) {
      needsCloser = true;
      statements = statements.concat(parseStatements(parser, block));
    }
    branches.push({ kind: 'IfBranch', start, end: partEnd(parser), condition, statements });

    if (continuesWith(parser, block, Token.ElseIf)) start = takeWord(parser);
    else if (continuesWith(parser, block, Token.Else)) {
      start = takeWord(parser);
      if (parser.accept(Token.If)) continue;
      statements = needsCloser ? parseStatements(parser, block) : parseRestOfLine(parser);
      otherwise = { kind: 'Clause', start, end: partEnd(parser), statements };
      break;
    } else break;
  }
  // The legacy compiler lets `End If` close a single line.
  if (needsCloser || parser.at(Token.EndIf)) closeBlock(parser, block);
  else leaveBlock(parser, block);
  return { kind: 'If', start: block.start, end: parser.previousEnd, branches, otherwise, singleLine };
}

/** After `Else If a Then b` in a block, the legacy compiler expects more of the block, and NG ends it. */
function goesOnAsBlock(parser: Parser, block: OpenBlock): boolean {
  const mark = parser.mark();
  while (parser.at(Token.Newline)) parser.next();
  const difference = indentWidth(parser.text, parser.start) - indentWidth(parser.text, block.start);
  const goesOn = IF.stops.includes(parser.token)
    ? difference >= 0 || parser.awaited[Token.EndIf] === 1
    : difference > 0;
  parser.reset(mark);
  return goesOn;
}

export function parseSelect(parser: Parser): Select {
  const block = openBlock(parser, SELECT);
  const subject = parseExpression(parser);
  const cases: CaseClause[] = [];
  if (atNextItem(parser, block)) {
    const { start } = parser;
    // A `Select` in another `?` branch may stand here.
    if (!parser.at(Token.Select)) parser.report(parser, `Expected 'Case', but found ${parser.describeToken()}.`);
    const statements = parseStatements(parser, block);
    cases.push({ kind: 'CaseClause', start, end: partEnd(parser), values: NONE, statements });
  }
  while (continuesWith(parser, block, Token.Case) || continuesWith(parser, block, Token.Default)) {
    const hasValues = parser.at(Token.Case);
    const start = takeWord(parser);
    const values = hasValues ? parseList(parser, parseExpression) : NONE;
    const statements = parseStatements(parser, block);
    cases.push({ kind: 'CaseClause', start, end: partEnd(parser), values, statements });
  }
  closeBlock(parser, block);
  return { kind: 'Select', start: block.start, end: parser.previousEnd, subject, cases };
}

export function parseWhile(parser: Parser): Loop {
  const block = openBlock(parser, WHILE);
  const condition = parseExpression(parser);
  const statements = parseStatements(parser, block);
  closeBlock(parser, block);
  return { kind: 'Loop', start: block.start, end: parser.previousEnd, keyword: 'while', condition, statements };
}

export function parseRepeat(parser: Parser): Loop {
  const block = openBlock(parser, REPEAT);
  const statements = parseStatements(parser, block);
  const closer = parser.at(Token.Forever) ? Token.Forever : Token.Until;
  const condition = closeBlock(parser, block, closer) && closer === Token.Until ? parseExpression(parser) : undefined;
  return { kind: 'Loop', start: block.start, end: parser.previousEnd, keyword: 'repeat', condition, statements };
}

export function parseFor(parser: Parser): For {
  const block = openBlock(parser, FOR);
  let variables: readonly Variable[] = NONE;
  let target: Expression | undefined;
  if (parser.accept(Token.Local)) variables = parseList(parser, parseBareVariable);
  else target = parsePostfix(parser, parseOperand(parser));
  if (!parser.accept(Token.ColonEquals)) parser.expect(Token.Equals, '=');

  let style: For['style'] = parser.accept(Token.EachIn) ? 'eachin' : 'to';
  const from = parseExpression(parser);
  let to: Expression | undefined;
  let step: Expression | undefined;
  if (style !== 'eachin') {
    if (parser.at(Token.Until)) style = 'until';
    if (parser.accept(Token.Until) || parser.accept(Token.To)) to = parseExpression(parser);
    else parser.expected("'To' or 'Until'");
    if (parser.accept(Token.Step)) step = parseExpression(parser);
  }
  const statements = parseStatements(parser, block);
  const counter = variables.at(0)?.name ?? (target?.kind === 'Identifier' ? target.name : undefined);
  // `Next` may repeat the counter's name, which then counts as the loop's last use of it.
  if (closeBlock(parser, block) && counter && parser.atWord(counter.key) && isSeparator(parser.peek())) {
    const expression = parseOperand(parser);
    statements.push({ kind: 'ExpressionStatement', start: expression.start, end: expression.end, expression });
  }
  const end = parser.previousEnd;
  return { kind: 'For', start: block.start, end, variables, target, style, from, to, step, statements };
}

export function parseTry(parser: Parser): Try {
  const block = openBlock(parser, TRY);
  const attempt = parseClause(parser, block, block.start);
  const catches: CatchClause[] = [];
  while (continuesWith(parser, block, Token.Catch)) {
    const start = takeWord(parser);
    const enclosed = parser.accept(Token.OpenParen);
    const variable = parseBareVariable(parser);
    if (enclosed) parser.expect(Token.CloseParen, ')');
    const statements = parseStatements(parser, block);
    catches.push({ kind: 'CatchClause', start, end: partEnd(parser), variable, statements });
  }
  const last = continuesWith(parser, block, Token.Finally) ? parseClause(parser, block, takeWord(parser)) : undefined;
  closeBlock(parser, block);
  return { kind: 'Try', start: block.start, end: parser.previousEnd, attempt, catches, finally: last };
}

export function parseUsing(parser: Parser): Using {
  const open = openBlock(parser, USING);
  const resources = parseStatements(parser, open);
  const block = continuesWith(parser, open, Token.Do) ? parseClause(parser, open, takeWord(parser)) : undefined;
  if (!block && parser.at(Token.EndUsing)) parser.expected("'Do'");
  closeBlock(parser, open);
  return { kind: 'Using', start: open.start, end: parser.previousEnd, resources, block };
}
