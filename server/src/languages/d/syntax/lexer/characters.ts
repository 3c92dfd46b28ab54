export const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
export const SPACE = 32;
export const DOUBLE_QUOTE = 34;
export const HASH = 35;
export const DOLLAR = 36;
export const SINGLE_QUOTE = 39;
export const OPEN_PARENTHESIS = 40;
export const CLOSE_PARENTHESIS = 41;
export const STAR = 42;
export const PLUS = 43;
export const DOT = 46;
export const SLASH = 47;
export const BACKSLASH = 92;
export const BACKTICK = 96;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;

const UNDERSCORE = 95;
const LINE_SEPARATOR = 0x2028;
const PARAGRAPH_SEPARATOR = 0x2029;
const LOWER_CASE_BIT = 0x20;
const REST_OF_LINE = /.*/y;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** NUL and Ctrl+Z end a source file. */
export function endsSource(code: number): boolean {
  return code === 0 || code === 26;
}

export function isLineBreak(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN || code === LINE_SEPARATOR || code === PARAGRAPH_SEPARATOR;
}

export function isSpace(code: number): boolean {
  return code === SPACE || (code >= TAB && code <= CARRIAGE_RETURN) || (code > 127 && isLineBreak(code));
}

/** Compilers differ on which letters beyond ASCII they take, so all are taken. */
export function isNameStart(code: number): boolean {
  const lower = code | LOWER_CASE_BIT;
  return (lower >= 97 && lower <= 122) || code === UNDERSCORE || (code > 127 && !isLineBreak(code));
}

export function isNamePart(code: number): boolean {
  return isNameStart(code) || isDigit(code);
}

/** Where the run of name characters that ends at `offset` starts. */
export function nameStartBefore(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && isNamePart(text.charCodeAt(start - 1))) start--;
  return start;
}

export function lineEndAfter(text: string, offset: number): number {
  REST_OF_LINE.lastIndex = offset;
  return REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : text.length;
}

export function hasLineBreak(text: string, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset++) if (isLineBreak(text.charCodeAt(offset))) return true;
  return false;
}
