// Where comments, strings and braces end, found without making tokens. Skipping bodies so keeps the first pass fast.
import { MAX_NESTING } from '../../../../core/limits';
import type { Span } from '../../../../text/span';
import {
  BACKSLASH,
  BACKTICK,
  CLOSE_BRACE,
  CLOSE_PARENTHESIS,
  DOLLAR,
  DOUBLE_QUOTE,
  endsSource,
  hasLineBreak,
  isNamePart,
  isNameStart,
  lineEndAfter,
  OPEN_BRACE,
  OPEN_PARENTHESIS,
  PLUS,
  SINGLE_QUOTE,
  SLASH,
  STAR,
} from './characters';

/** Stands for the end of something that is never closed. */
export const UNCLOSED = -1;

/**
 * Passes over code, line comments and simple strings, several times faster than a loop over characters can.
 * It takes a limited number of pieces at once, since the pattern engine keeps a record of each.
 */
const codeWithout = (brackets: string): RegExp =>
  new RegExp(String.raw`(?:[^${brackets}"'\x60/\0\x1a]+|//.*|(?<![iq])"[^"\\\r\n]*"){0,100}`, 'y');
const CODE_WITHOUT_BRACES = codeWithout('{}');
const CODE_WITHOUT_PARENTHESES = codeWithout('()');

const CHARACTER_LITERAL = /'(?:[^'\\\r\n]|\\[^\r\n][\w;]*)'/uy;
const STRAY_WORD = /(?!(?:[cwd]|i[ns])\b)[a-zA-Z_]/y;
const HEREDOC_NAME = /[\p{L}\w]+/uy;
const CLOSING_DELIMITERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

export function startsComment(text: string, slash: number): boolean {
  const second = text.charCodeAt(slash + 1);
  return second === SLASH || second === STAR || second === PLUS;
}

export function commentEnd(text: string, start: number): number {
  const second = text.charCodeAt(start + 1);
  if (second === SLASH) return lineEndAfter(text, start + 2);
  if (second === STAR) return after(text, '*/', start + 2);
  let depth = 1;
  let unread = start + 2;
  for (let plus = text.indexOf('+', unread); plus >= 0; plus = text.indexOf('+', unread)) {
    if (plus > unread && text.charCodeAt(plus - 1) === SLASH) {
      depth++;
      unread = plus + 1;
    } else if (text.charCodeAt(plus + 1) === SLASH) {
      unread = plus + 2;
      if (--depth === 0) return unread;
    } else unread = plus + 1;
  }
  return UNCLOSED;
}

/** The end of the literal whose opening quote, of any kind, is at `quote`; without its suffix. */
export function quotedEnd(text: string, quote: number, parts?: Span[], nesting = 0): number {
  const code = text.charCodeAt(quote);
  if (code === SINGLE_QUOTE) return matchEnd(CHARACTER_LITERAL, text, quote);
  const prefix = quote > 0 && (quote < 2 || !isNamePart(text.charCodeAt(quote - 2))) ? text[quote - 1] : '';
  if (prefix === 'i') return interpolationEnd(text, quote, parts, nesting);
  if (code === BACKTICK) return after(text, '`', quote + 1);
  if (prefix === 'r') return after(text, '"', quote + 1);
  return prefix === 'q' ? delimitedEnd(text, quote) : escapedEnd(text, quote);
}

/** The end of the `{ }` or `( )` that opens at `start`. */
export function bracketsEnd(text: string, start: number, nesting = 0): number {
  const opener = text.charCodeAt(start);
  const closer = opener === OPEN_BRACE ? CLOSE_BRACE : CLOSE_PARENTHESIS;
  const plainCode = opener === OPEN_BRACE ? CODE_WITHOUT_BRACES : CODE_WITHOUT_PARENTHESES;
  let depth = 1;
  for (let offset = start + 1; offset !== UNCLOSED;) {
    offset = matchEnd(plainCode, text, offset);
    if (offset === text.length) break;
    const code = text.charCodeAt(offset);
    if (code === opener || code === closer) {
      offset++;
      depth += code === opener ? 1 : -1;
      if (depth === 0) return offset;
    } else if (code === SLASH) offset = startsComment(text, offset) ? commentEnd(text, offset) : offset + 1;
    else if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE || code === BACKTICK) {
      offset = quotedEnd(text, offset, undefined, nesting);
    } else if (endsSource(code)) break;
  }
  return UNCLOSED;
}

/** The `$( )` parts of the interpolated string that covers `span`, with their parentheses. */
export function interpolatedParts(text: string, span: Span): Span[] {
  const parts: Span[] = [];
  if (text[span.start + 1] !== 'q') quotedEnd(text, span.start + 1, parts);
  else {
    for (let dollar = text.indexOf('$(', span.start); dollar >= 0 && dollar < span.end;) {
      const end = bracketsEnd(text, dollar + 1);
      if (end === UNCLOSED) break;
      parts.push({ start: dollar + 1, end });
      dollar = text.indexOf('$(', end);
    }
  }
  return parts.filter((part) => part.end <= span.end);
}

export function matchEnd(stickyPattern: RegExp, text: string, start: number): number {
  stickyPattern.lastIndex = start;
  return stickyPattern.test(text) ? stickyPattern.lastIndex : UNCLOSED;
}

function after(text: string, closer: string, from: number): number {
  const found = text.indexOf(closer, from);
  return found < 0 ? UNCLOSED : found + closer.length;
}

function escapedEnd(text: string, quote: number): number {
  for (let offset = quote + 1; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === BACKSLASH) offset++;
    else if (code === DOUBLE_QUOTE) return opensAnotherString(text, quote, offset) ? UNCLOSED : offset + 1;
  }
  return UNCLOSED;
}

/** A quote on a later line with a word right after it cannot end a valid string, so the first one was left open. */
function opensAnotherString(text: string, first: number, second: number): boolean {
  return (
    isNameStart(text.charCodeAt(second + 1)) &&
    matchEnd(STRAY_WORD, text, second + 1) !== UNCLOSED &&
    hasLineBreak(text, first, second)
  );
}

function interpolationEnd(text: string, quote: number, parts: Span[] | undefined, nesting: number): number {
  const closer = text.charCodeAt(quote);
  for (let offset = quote + 1; offset < text.length && nesting < MAX_NESTING; offset++) {
    const code = text.charCodeAt(offset);
    if (code === closer) return offset + 1;
    if (code === BACKSLASH && closer === DOUBLE_QUOTE) offset++;
    else if (code === DOLLAR && text.charCodeAt(offset + 1) === OPEN_PARENTHESIS) {
      const end = bracketsEnd(text, offset + 1, nesting + 1);
      if (end === UNCLOSED) break;
      parts?.push({ start: offset + 1, end });
      offset = end - 1;
    }
  }
  return UNCLOSED;
}

/** `q"(nested)"`, `q"/any/"`, or a heredoc. */
function delimitedEnd(text: string, quote: number): number {
  const opener = text.charAt(quote + 1);
  if (isNameStart(opener.charCodeAt(0))) {
    const nameEnd = Math.max(matchEnd(HEREDOC_NAME, text, quote + 1), quote + 2);
    return after(text, `\n${text.slice(quote + 1, nameEnd)}"`, nameEnd);
  }
  const closer = CLOSING_DELIMITERS[opener];
  if (closer === undefined) return after(text, `${opener}"`, quote + 2);
  let depth = 0;
  for (let offset = quote + 1; offset < text.length; offset++) {
    if (text[offset] === opener) depth++;
    else if (text[offset] === closer && --depth === 0) return text[offset + 1] === '"' ? offset + 2 : UNCLOSED;
  }
  return UNCLOSED;
}
