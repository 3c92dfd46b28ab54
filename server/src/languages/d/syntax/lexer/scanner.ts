import type { SyntaxProblem } from '../ast';
import {
  BACKTICK,
  DOT,
  DOUBLE_QUOTE,
  endsSource,
  HASH,
  isDigit,
  isNamePart,
  isNameStart,
  isSpace,
  lineEndAfter,
  OPEN_BRACE,
  SINGLE_QUOTE,
  SLASH,
  SPACE,
} from './characters';
import { bracketsEnd, commentEnd, matchEnd, quotedEnd, startsComment, UNCLOSED } from './extents';
import { KEYWORDS, PUNCTUATION, type TokenKind } from './tokens';

// A dot belongs to a number unless a range or a member name follows: `1..2`, `1.max`.
const NUMBER =
  /(?:0x[\da-f_]*(?:(?:\.[\da-f_]*)?p[+-]?[\d_]+)?|0b[01_]*|[\d_]*(?:\.(?![.a-z_\x80-\uffff])[\d_]*)?(?:e[+-]?[\d_]+)?)[ulfi]*/iy;
const WHITE_SPACE = /[ \t-\r\u2028\u2029]+/y;
const NAME = /[\w\x80-\u2027\u202a-\uffff]+/y;
const FLOAT_MARK = /^0x.*[pi]|^(?!0x).*[.efi]/i;
const LINE_DIRECTIVE = /#[ \t]*line\b(?:\/\*[^]*?\*\/|.)*|^#!.*/y;
const QUOTE_PREFIXES: ReadonlySet<string> = new Set(['r', 'x', 'q', 'i']);

const PUNCTUATION_BY_FIRST_CODE = Array.from({ length: 128 }, (_, code) =>
  PUNCTUATION.filter((mark) => mark.charCodeAt(0) === code),
);

interface Word {
  readonly word: string;
  readonly kind: TokenKind;
}

/** One lookup tells a keyword from a name, and lets all trees share one string for each name. */
const knownWords = new Map<string, Word>();
const MAX_KNOWN_WORDS = 50_000;

function learnWord(slice: string): Word {
  if (knownWords.size >= MAX_KNOWN_WORDS) knownWords.clear();
  const word = detachedSlice(slice, 0, slice.length);
  const known = { word, kind: KEYWORDS.get(word) ?? 'identifier' };
  knownWords.set(word, known);
  return known;
}

/** A copy of part of a text. A plain slice would keep that whole version of the file alive. */
export function detachedSlice(text: string, start: number, end: number): string {
  return ` ${text.slice(start, end)}`.slice(1);
}

/** Reads one token at a time. */
export class Scanner {
  start = 0;
  /** The text of the last token, if it is a name or a keyword. */
  word = '';
  readonly flaws: SyntaxProblem[] = [];

  constructor(
    private readonly text: string,
    /** Where the last token ends, and the search for the next begins. */
    public end: number,
    private readonly limit: number,
    private readonly onComment?: (start: number, end: number) => void,
  ) {}

  next(): TokenKind {
    const start = this.skipTrivia();
    this.start = this.end = start;
    this.word = '';
    if (start >= this.limit) return 'end';
    const code = this.text.charCodeAt(start);
    if (isNameStart(code)) return this.scanWord();
    if (isDigit(code) || (code === DOT && isDigit(this.text.charCodeAt(start + 1)))) return this.scanNumber();
    const marks = PUNCTUATION_BY_FIRST_CODE[code];
    for (let index = 0; index < marks.length; index++) {
      const mark = marks[index];
      if (mark.length > 1 && !this.text.startsWith(mark, start)) continue;
      this.end = start + mark.length;
      return mark;
    }
    if (code === DOUBLE_QUOTE || code === BACKTICK) return this.finishString('string', quotedEnd(this.text, start));
    if (code === SINGLE_QUOTE) return this.scanCharacter();
    if (endsSource(code)) return 'end';
    this.end++;
    return 'invalid';
  }

  private skipTrivia(): number {
    const { text, limit } = this;
    let offset = this.end;
    while (offset < limit) {
      const code = text.charCodeAt(offset);
      if (code === SPACE) offset++;
      else if (isSpace(code)) offset = matchEnd(WHITE_SPACE, text, offset);
      else if (code === SLASH && startsComment(text, offset)) offset = this.skipComment(offset);
      else if (code === HASH && matchEnd(LINE_DIRECTIVE, text, offset) !== UNCLOSED) offset = LINE_DIRECTIVE.lastIndex;
      else return offset;
    }
    return limit;
  }

  private skipComment(start: number): number {
    let end = commentEnd(this.text, start);
    if (end === UNCLOSED) {
      this.flag(start, start + 2, 'This comment is never closed.');
      end = this.limit;
    }
    this.onComment?.(start, end);
    return end;
  }

  private scanWord(): TokenKind {
    const { text, start, limit } = this;
    const end = Math.min(matchEnd(NAME, text, start), limit);
    const following = end < limit ? text.charCodeAt(end) : 0;
    const slice = text.slice(start, end);
    const { word, kind } = knownWords.get(slice) ?? learnWord(slice);
    if (following === DOUBLE_QUOTE ? QUOTE_PREFIXES.has(word) : following === BACKTICK && word === 'i') {
      return this.finishString(word === 'i' ? 'interpolation' : 'string', quotedEnd(text, end));
    }
    if (following === OPEN_BRACE && (word === 'q' || word === 'iq')) {
      return this.finishString(word === 'q' ? 'string' : 'interpolation', bracketsEnd(text, end));
    }
    if (kind !== 'end') this.end = end;
    this.word = word;
    return kind;
  }

  private scanNumber(): TokenKind {
    const { text, start, limit } = this;
    let end = start;
    while (end < limit && isDigit(text.charCodeAt(end))) end++;
    const following = text.charCodeAt(end);
    if (following !== DOT && !isNamePart(following)) {
      this.end = end;
      return 'integer';
    }
    this.end = Math.min(matchEnd(NUMBER, text, start), limit);
    return FLOAT_MARK.test(text.slice(start, this.end)) ? 'float' : 'integer';
  }

  private scanCharacter(): TokenKind {
    const { text, start } = this;
    const end = quotedEnd(text, start);
    if (end !== UNCLOSED) this.end = Math.min(end, this.limit);
    else {
      const secondQuote = text.slice(start + 1, lineEndAfter(text, start)).indexOf("'");
      this.end = Math.min(start + secondQuote + 2, this.limit);
      this.flag(start, this.end, 'A character literal holds one character between single quotes.');
    }
    return 'character';
  }

  /** A string that is never closed ends with its line, so that the code below it keeps working. */
  private finishString(kind: TokenKind, end: number): TokenKind {
    const { text, start, limit } = this;
    if (end === UNCLOSED) {
      this.end = Math.min(lineEndAfter(text, start), limit);
      this.flag(start, this.end, 'This string is never closed.');
    } else {
      const suffix = text[end];
      this.end = Math.min(suffix === 'c' || suffix === 'w' || suffix === 'd' ? end + 1 : end, limit);
    }
    return kind;
  }

  private flag(start: number, end: number, message: string): void {
    this.flaws.push({ start, end, code: 'syntax-error', message });
  }
}
