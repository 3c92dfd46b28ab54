import type { Span } from '../../../text/span';
import {
  afterLineBreak,
  Char,
  isBinaryDigit,
  isBlank,
  isDigit,
  isFirstOnLine,
  isHexDigit,
  isLineBreak,
  isWordCharacter,
  lineEnd,
  skipWhile,
  toLowerLetter,
} from './characters';
import { Token } from './tokens';
import { hashStep, type Word, wordAt } from './words';

/** What the scanner passes over. A `conditional` is a `?` line; a `continuation` is `..` at the end of a line. */
export type Trivia = 'comment' | 'rem' | 'conditional' | 'continuation';

const PUNCTUATION = new Uint8Array(128).fill(Token.Unknown);
for (const [character, token] of Object.entries({
  ';': Token.Semicolon,
  '(': Token.OpenParen,
  ')': Token.CloseParen,
  '[': Token.OpenBracket,
  ']': Token.CloseBracket,
  '{': Token.OpenBrace,
  '}': Token.CloseBrace,
  ',': Token.Comma,
  '=': Token.Equals,
  '<': Token.Less,
  '>': Token.Greater,
  '+': Token.Plus,
  '-': Token.Minus,
  '*': Token.Star,
  '/': Token.Slash,
  '^': Token.Caret,
  '&': Token.Ampersand,
  '|': Token.Bar,
  '~': Token.Tilde,
  '#': Token.Sigil,
  '!': Token.Sigil,
})) {
  PUNCTUATION[character.charCodeAt(0)] = token;
}

const COMPOUND_OPERATOR = /[-+*/^&|~]|(?:mod|shl|shr|sar)\b/iy;
const EXPONENT = /e[-+]?\d+/iy;
const END_REM = /[\r\n][ \t]*end[ \t]*rem/gi;
const STRING_END = /["\r\n]/g;
const NO_WORD: Word = { text: '', key: '', token: Token.Identifier, afterEnd: undefined };

/** Reads one token at a time from a range of text. Call `next` for the first. */
export class Scanner implements Span {
  token: Token = Token.Newline;
  start: number;
  end: number;
  /** Where the token before this one ends. */
  previousEnd: number;
  /** The last word read, which is the current token if that is a word. Of `End If`, it is the second. */
  word: Word = NO_WORD;

  constructor(
    readonly text: string,
    start: number,
    public limit: number,
    private readonly onTrivia?: (kind: Trivia, start: number, end: number) => void,
  ) {
    this.start = this.end = this.previousEnd = start;
  }

  next(): Token {
    this.previousEnd = this.end;
    return (this.token = this.scan(this.end));
  }

  /** Goes to a place where a token starts. */
  rewind(start: number, previousEnd: number): void {
    this.token = this.scan(start);
    this.previousEnd = previousEnd;
  }

  peek(): Token {
    const { token, start, end, word } = this;
    const following = this.scan(end);
    this.token = token;
    this.start = start;
    this.end = end;
    this.word = word;
    return following;
  }

  private scan(at: number): Token {
    const { text, limit } = this;
    while (at < limit) {
      const code = text.charCodeAt(at);
      if (code === Char.Space || code === Char.Tab) {
        at++;
        continue;
      }
      this.start = at;
      if (isWordCharacter(code)) {
        if (isDigit(code)) return this.scanNumber(at);
        const token = this.scanWord(at);
        if (token === Token.Identifier || this.followsDot(at)) return Token.Identifier;
        if (token === Token.End) return this.scanCloser();
        if (token !== Token.Rem) return token;
        at = this.passOver('rem', at, this.remEnd(at));
        continue;
      }
      switch (code) {
        case Char.LineFeed:
        case Char.Return:
          return this.finish(Token.Newline, afterLineBreak(text, at));
        case Char.Apostrophe:
          // The comment is part of the line break, so that what is missing before it is reported before it.
          return this.finish(Token.Newline, afterLineBreak(text, this.passOver('comment', at, lineEnd(text, at))));
        case Char.Quote:
          return this.scanString(at);
        case Char.Colon:
          return this.scanColon(at);
        case Char.Dot: {
          const following = this.codeAt(at + 1);
          if (isDigit(following)) return this.scanNumber(at);
          if (following !== Char.Dot) return this.finish(Token.Dot, at + 1);
          const nextLine = this.continuedAt(at);
          if (nextLine === undefined) return this.finish(Token.DotDot, at + 2);
          at = nextLine;
          continue;
        }
        case Char.Dollar:
          if (!isHexDigit(this.codeAt(at + 1))) return this.finish(Token.Sigil, at + 1);
          return this.finish(Token.Integer, skipWhile(text, at + 1, isHexDigit));
        case Char.Percent:
        case Char.At:
          if (code === Char.Percent && isBinaryDigit(this.codeAt(at + 1))) {
            return this.finish(Token.Integer, skipWhile(text, at + 1, isBinaryDigit));
          }
          return this.finish(Token.Sigil, this.codeAt(at + 1) === code ? at + 2 : at + 1);
        case Char.Question:
          if (!isFirstOnLine(text, at)) return this.finish(Token.Unknown, at + 1);
          at = afterLineBreak(text, this.passOver('conditional', at, lineEnd(text, at)));
          continue;
      }
      if (code > Char.Space && code < 128) return this.finish(PUNCTUATION[code], at + 1);
      if (!isBlank(code)) return this.finish(Token.Unknown, skipWhile(text, at + 1, isBeyondAscii));
      at++;
    }
    this.start = this.end = limit;
    return Token.EndOfText;
  }

  private finish(token: Token, end: number): Token {
    this.end = end < this.limit ? end : this.limit;
    return token;
  }

  /** Reading past the end of a string would make V8 give up its fast code. */
  private codeAt(offset: number): number {
    return offset < this.text.length ? this.text.charCodeAt(offset) : Char.LineFeed;
  }

  private passOver(kind: Trivia, start: number, end: number): number {
    this.onTrivia?.(kind, start, end);
    return end;
  }

  private scanWord(start: number): Token {
    const { text, limit } = this;
    let hash = 0;
    let at = start;
    for (; at < limit; at++) {
      const code = text.charCodeAt(at);
      if (!isWordCharacter(code)) break;
      hash = hashStep(hash, code);
    }
    this.end = at;
    return (this.word = wordAt(text, start, at, hash)).token;
  }

  /** A word straight after a dot is a name, so that `list.Rem` on the way to `list.Remove` opens no comment. */
  private followsDot(start: number): boolean {
    return start > 1 && this.codeAt(start - 1) === Char.Dot && this.codeAt(start - 2) !== Char.Dot;
  }

  /** Joins `End` with the word after it. */
  private scanCloser(): Token {
    const { end, word } = this;
    const second = skipWhile(this.text, end, isBlank);
    if (second < this.limit) {
      this.scanWord(second);
      if (this.word.afterEnd !== undefined) return this.word.afterEnd;
    }
    this.word = word;
    return this.finish(Token.End, end);
  }

  private remEnd(start: number): number {
    END_REM.lastIndex = start;
    return END_REM.test(this.text) ? lineEnd(this.text, END_REM.lastIndex) : this.text.length;
  }

  /** Where the statement goes on, if the `..` at `start` ends its line. */
  private continuedAt(start: number): number | undefined {
    const after = skipWhile(this.text, start + 2, isBlank);
    const code = this.codeAt(after);
    if (code !== Char.Apostrophe && !isLineBreak(code)) return undefined;
    const end = this.passOver('continuation', start, lineEnd(this.text, after));
    return afterLineBreak(this.text, end);
  }

  private scanNumber(start: number): Token {
    let token = Token.Integer;
    let at = skipWhile(this.text, start, isDigit);
    if (this.codeAt(at) === Char.Dot && isDigit(this.codeAt(at + 1))) {
      token = Token.Float;
      at = skipWhile(this.text, at + 1, isDigit);
    }
    if (toLowerLetter(this.codeAt(at)) === Char.LowerE) {
      EXPONENT.lastIndex = at;
      if (EXPONENT.test(this.text)) return this.finish(Token.Float, EXPONENT.lastIndex);
    }
    return this.finish(token, at);
  }

  private scanString(start: number): Token {
    const { text } = this;
    if (this.codeAt(start + 1) === Char.Quote && this.codeAt(start + 2) === Char.Quote) {
      const close = text.indexOf('"""', start + 3);
      return close < 0 ? this.finish(Token.UnclosedString, text.length) : this.finish(Token.String, close + 3);
    }
    STRING_END.lastIndex = start + 1;
    const stop = STRING_END.test(text) ? STRING_END.lastIndex - 1 : text.length;
    return this.codeAt(stop) === Char.Quote
      ? this.finish(Token.String, stop + 1)
      : this.finish(Token.UnclosedString, stop);
  }

  private scanColon(start: number): Token {
    const following = this.codeAt(start + 1);
    if (following === Char.Equals) return this.finish(Token.ColonEquals, start + 2);
    // Most colons come before a type, and only `m` and `s` can start an operator.
    const letter = toLowerLetter(following);
    if (!isWordCharacter(following) || letter === Char.LowerM || letter === Char.LowerS) {
      COMPOUND_OPERATOR.lastIndex = start + 1;
      if (COMPOUND_OPERATOR.test(this.text)) return this.finish(Token.CompoundAssignment, COMPOUND_OPERATOR.lastIndex);
    }
    return this.finish(Token.Colon, start + 1);
  }
}

const isBeyondAscii = (code: number): boolean => code >= 128;
