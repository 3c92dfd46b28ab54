// Lists with commas. A line may break after a comma or an opening bracket.
import type { Expression } from './ast';
import { indentWidth, lineStart, TAB_WIDTH } from './characters';
import { parseExpression } from './parse-expressions';
import { type Mark, NONE, type Parser } from './parser';
import { isName, isSeparator, leavesStatement, Token } from './tokens';

/** Passes over line breaks unless another statement follows. Returns the place before them if it did. */
export function continueOnNextLine(parser: Parser): Mark | undefined {
  if (!parser.at(Token.Newline)) return undefined;
  const mark = parser.mark();
  while (parser.at(Token.Newline)) parser.next();
  const startsRoutine = parser.at(Token.Function) && isName(parser.peek());
  if (!leavesStatement(parser.token) && !startsRoutine) return mark;
  parser.reset(mark);
  return undefined;
}

export function acceptComma(parser: Parser): boolean {
  if (!parser.accept(Token.Comma)) return false;
  continueOnNextLine(parser);
  return true;
}

export function parseList<T>(parser: Parser, parseItem: (parser: Parser) => T): T[] {
  const items = [parseItem(parser)];
  while (acceptComma(parser)) items.push(parseItem(parser));
  return items;
}

/** Moves to the closing bracket if it is next, on this line or a later one. */
function atClosingBracket(parser: Parser, closer: Token): boolean {
  if (!parser.at(Token.Newline)) return parser.at(closer);
  const mark = parser.mark();
  while (parser.at(Token.Newline)) parser.next();
  if (parser.at(closer)) return true;
  parser.reset(mark);
  return false;
}

/** An argument may be left out, to get its default. */
export function parseArgument(parser: Parser): Expression {
  return parser.at(Token.Comma) || parser.at(Token.CloseParen) ? parser.missing() : parseExpression(parser);
}

/** Call it at the opening bracket. It stops at the closing one, or where that is missing. */
export function parseBracketedList<T>(parser: Parser, closer: Token, parseItem: (parser: Parser) => T): readonly T[] {
  const open = parser.start;
  parser.next();
  if (atClosingBracket(parser, closer)) return NONE;

  let lineBreak = continueOnNextLine(parser);
  let itemsBeforeBreak = 0;
  let resumed = parser.start;
  const items = [parseItem(parser)];
  while (parser.accept(Token.Comma)) {
    const nextBreak = continueOnNextLine(parser);
    if (nextBreak) {
      lineBreak = nextBreak;
      itemsBeforeBreak = items.length;
      resumed = parser.start;
    }
    items.push(parseItem(parser));
  }
  if (!lineBreak || atClosingBracket(parser, closer)) return items;

  if (isNextStatement(parser.text, open, resumed)) {
    parser.reset(lineBreak);
    items.length = itemsBeforeBreak;
    items.push(parseItem(parser));
  }
  return items;
}

const OPENS_BLOCK = /[ \t]*(?:function|method|if|else|elseif|while|for|select|case)\b/iy;

/** Whether the last line of an unfinished list is indented as a statement would be, and so was not meant as an item. */
function isNextStatement(text: string, open: number, resumed: number): boolean {
  OPENS_BLOCK.lastIndex = lineStart(text, open);
  return indentWidth(text, resumed) - indentWidth(text, open) <= (OPENS_BLOCK.test(text) ? TAB_WIDTH : 0);
}

/** An expression and the `)` after it. Call it after the `(`. */
export function parseEnclosed(parser: Parser): Expression {
  const lineBreak = continueOnNextLine(parser);
  let operand = parseExpression(parser);
  if (lineBreak && !atClosingBracket(parser, Token.CloseParen)) {
    parser.reset(lineBreak);
    operand = parseExpression(parser);
  }
  closeBracket(parser, Token.CloseParen);
  return operand;
}

/** Takes a closing bracket and returns its offset. Without one, the node stretches to where it would be. */
export function closeBracket(parser: Parser, closer: Token): number | undefined {
  if (!atClosingBracket(parser, closer)) {
    parser.expected(closer === Token.CloseParen ? "')'" : "']'");
    skipToBracket(parser, closer);
    if (!parser.at(closer)) {
      parser.stretch();
      return undefined;
    }
  }
  const { start } = parser;
  parser.next();
  return start;
}

function skipToBracket(parser: Parser, closer: Token): void {
  for (let depth = 0; !isSeparator(parser.token); parser.next()) {
    const { token } = parser;
    if (token === Token.OpenParen || token === Token.OpenBracket) depth++;
    else if (depth === 0 && (token === closer || token === Token.Then || leavesStatement(token))) return;
    else if ((token === Token.CloseParen || token === Token.CloseBracket) && --depth < 0) return;
  }
}
