// How blocks end: properly, through closing words that `?` branches share, or by a guess when those are missing.
import { indentWidth, isFirstOnLine, lineEnd, lineStart } from './characters';
import { areAlternatives, isUnderCondition, shareBranch } from './conditionals';
import type { Parser } from './parser';
import { isCloser, isSeparator, Token } from './tokens';

export interface BlockKind {
  readonly opening: string;
  readonly closing: string;
  readonly closer: Token;
  /** The closer and every other token that ends a part of the block. */
  readonly stops: readonly Token[];
}

export interface OpenBlock {
  readonly kind: BlockKind;
  readonly start: number;
  /** The end of the opening word. */
  readonly end: number;
}

export interface ClosedBlock {
  readonly kind: BlockKind;
  readonly start: number;
  readonly closerStart: number;
}

export function blockKind(opening: string, closing: string, ...stops: Token[]): BlockKind {
  return { opening, closing, closer: stops[0], stops };
}

/** Call it at the opening word, which it takes. */
export function openBlock(parser: Parser, kind: BlockKind): OpenBlock {
  const block = { kind, start: parser.start, end: parser.end };
  parser.next();
  parser.descend();
  for (const stop of kind.stops) parser.awaited[stop]++;
  return block;
}

/** Ends a block that needs no closing words. */
export function leaveBlock(parser: Parser, { kind }: OpenBlock): void {
  parser.ascend();
  for (const stop of kind.stops) parser.awaited[stop]--;
}

/** Whether the block goes on with `token`, as against the token belonging to a block around it. */
export function continuesWith(parser: Parser, block: OpenBlock, token: Token): boolean {
  return parser.at(token) && !isOutdented(parser, block);
}

/** Takes the closing words, or reports that they are missing. */
export function closeBlock(parser: Parser, block: OpenBlock, closer: Token = block.kind.closer): boolean {
  leaveBlock(parser, block);
  const { kind, start } = block;
  if (sharesCloser(parser, block)) return false;
  if (continuesWith(parser, block, closer)) {
    parser.closedBlocks.push({ kind, start, closerStart: parser.start });
    parser.next();
    return true;
  }
  parser.unclosedBlocks.add(likeliestUnclosed(parser, block));
  // An unfinished opening line has its own error, and its block is still to be written.
  const headerEnd = lineEnd(parser.text, start);
  const headerFailed = parser.errors.some((error) => start <= error.start && error.start <= headerEnd);
  if (!headerFailed) parser.report(block, `This '${kind.opening}' has no '${kind.closing}'.`);
  parser.previousEnd = gapEnd(parser);
  return false;
}

/** Where the empty space before the current token ends: at the token, or before the line that it starts. */
export function gapEnd(parser: Parser): number {
  const { text, start } = parser;
  if (parser.at(Token.EndOfText) || parser.stretchedTo === start || !isFirstOnLine(text, start)) return start;
  const line = lineStart(text, start);
  return text.startsWith('\r\n', line - 2) ? line - 2 : line - 1;
}

/** Whether the block just closed was this one's alternative in another `?` branch, with one closer for both. */
function sharesCloser(parser: Parser, block: OpenBlock): boolean {
  if (parser.conditionals.length === 0) return false;
  const inner = parser.closedBlocks.at(-1);
  return (
    inner?.kind === block.kind &&
    inner.start > block.start &&
    !shareBranch(parser, inner.start, inner.closerStart) &&
    !isUnderCondition(parser, inner.closerStart) &&
    areAlternatives(parser, block.start, inner.start)
  );
}

/** An inner block that lacks its closer takes the outer block's, which shows in their indentation. */
function likeliestUnclosed(parser: Parser, block: OpenBlock): number {
  const { text, closedBlocks } = parser;
  let culprit = block.start;
  for (let index = closedBlocks.length - 1; index >= 0 && closedBlocks[index].start > block.start; index--) {
    const { kind, start, closerStart } = closedBlocks[index];
    if (kind !== block.kind || parser.unclosedBlocks.has(start)) continue;
    if (indentWidth(text, closerStart) < indentWidth(text, start)) culprit = start;
  }
  return culprit;
}

/** For a block known to lack its closer: whether the current token's indentation puts it outside. */
function isOutdented(parser: Parser, block: OpenBlock): boolean {
  if (!parser.endedByIndentation?.has(block.start) || !isFirstOnLine(parser.text, parser.start)) return false;
  const difference = indentWidth(parser.text, parser.start) - indentWidth(parser.text, block.start);
  return block.kind.stops.includes(parser.token) ? difference < 0 : difference <= 0;
}

/** Moves to the next item of a block, or of the whole text, and tells whether there is one. */
export function atNextItem(parser: Parser, block: OpenBlock | undefined): boolean {
  if (block && sharesCloser(parser, block)) return false;
  for (;;) {
    if (parser.recovering) skipRestOfStatement(parser);
    const { token } = parser;
    if (token === Token.EndOfText) return false;
    if (isSeparator(token)) parser.next();
    else if (parser.awaited[token] > 0 && isClosingWord(parser)) return false;
    else if (block && isOutdented(parser, block)) return false;
    else if (isCloser(token)) skipStrayCloser(parser);
    else return true;
  }
}

/** `Do` and `Finally` may also be names. */
function isClosingWord(parser: Parser): boolean {
  return isCloser(parser.token) || parser.peek() < Token.Sigil;
}

export function skipRestOfStatement(parser: Parser): void {
  while (!endsBrokenStatement(parser)) parser.next();
  parser.recovering = false;
}

/** What starts the later lines of a list, and hardly ever a statement. */
const CONTINUES_LIST = [Token.Comma, Token.CloseParen, Token.CloseBracket, Token.String, Token.Integer, Token.Float];

function endsBrokenStatement(parser: Parser): boolean {
  const { token } = parser;
  if (token === Token.Newline) return !CONTINUES_LIST.includes(parser.peek());
  return isSeparator(token) || (isCloser(token) && parser.awaited[token] > 0);
}

function skipStrayCloser(parser: Parser): void {
  const last = parser.closedBlocks.at(-1);
  const repeatsCloser =
    last?.kind.stops.includes(parser.token) && areAlternatives(parser, last.closerStart, parser.start);
  if (!repeatsCloser) parser.report(parser, `${parser.describeToken()} belongs to no open block.`);
  parser.next();
  parser.recovering = true;
}
