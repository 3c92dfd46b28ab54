export const enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Dollar = 36,
  Percent = 37,
  Apostrophe = 39,
  Dot = 46,
  Zero = 48,
  One = 49,
  Nine = 57,
  Colon = 58,
  Equals = 61,
  Question = 63,
  At = 64,
  LowerA = 97,
  LowerE = 101,
  LowerF = 102,
  LowerM = 109,
  LowerS = 115,
  NoBreakSpace = 160,
}

const WORD_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));

/** The newest compiler allows the letters of any script in a name. */
const isOtherLetter = (code: number): boolean => /[\p{L}\p{M}\p{N}]/u.test(String.fromCharCode(code));

export const toLowerLetter = (code: number): number => code | 32;
export const isWordCharacter = (code: number): boolean =>
  code < 128 ? WORD_CHARACTERS[code] === 1 : isOtherLetter(code);
export const isDigit = (code: number): boolean => code >= Char.Zero && code <= Char.Nine;
export const isBinaryDigit = (code: number): boolean => code === Char.Zero || code === Char.One;
export const isLineBreak = (code: number): boolean => code === Char.LineFeed || code === Char.Return;

export function isHexDigit(code: number): boolean {
  return isDigit(code) || (toLowerLetter(code) >= Char.LowerA && toLowerLetter(code) <= Char.LowerF);
}

/** The compiler takes every control character for white space. */
export function isBlank(code: number): boolean {
  return code <= Char.Space ? !isLineBreak(code) : code === Char.NoBreakSpace;
}

export function skipWhile(text: string, offset: number, test: (code: number) => boolean): number {
  while (offset < text.length && test(text.charCodeAt(offset))) offset++;
  return offset;
}

/** The start of the run of characters that pass `test` and end at `offset`. */
export function skipBackWhile(text: string, offset: number, test: (code: number) => boolean): number {
  while (offset > 0 && test(text.charCodeAt(offset - 1))) offset--;
  return offset;
}

const LINE_BREAK = /[\r\n]/g;

export function lineEnd(text: string, offset: number): number {
  LINE_BREAK.lastIndex = offset;
  return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex - 1 : text.length;
}

export function lineStart(text: string, offset: number): number {
  return skipBackWhile(text, offset, (code) => !isLineBreak(code));
}

/** The offset after the line break at `offset`. */
export function afterLineBreak(text: string, offset: number): number {
  if (offset >= text.length) return text.length;
  return text.charCodeAt(offset) === Char.Return && text.startsWith('\n', offset + 1) ? offset + 2 : offset + 1;
}

export function isFirstOnLine(text: string, offset: number): boolean {
  const start = skipBackWhile(text, offset, isBlank);
  return start === 0 || isLineBreak(text.charCodeAt(start - 1));
}

export const TAB_WIDTH = 4;

/** How many columns the line that holds `offset` is indented by. */
export function indentWidth(text: string, offset: number): number {
  let width = 0;
  for (let at = lineStart(text, offset); at < offset && isBlank(text.charCodeAt(at)); at++) {
    width += text.charCodeAt(at) === Char.Tab ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
  }
  return width;
}
