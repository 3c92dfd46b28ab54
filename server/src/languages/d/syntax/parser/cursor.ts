import { MAX_NESTING } from '../../../../core/limits';
import { byStart, type Span } from '../../../../text/span';
import type { Aggregate, Body, Missing, Name, SyntaxProblem, Template } from '../ast';
import type { BraceRepairs } from '../lexer/brace-repair';
import { hasLineBreak } from '../lexer/characters';
import { bracketsEnd, UNCLOSED } from '../lexer/extents';
import { NOT_FOUND, TokenBuffer } from '../lexer/token-buffer';
import type { TokenKind } from '../lexer/tokens';

export const NONE: readonly never[] = [];

const MAX_QUOTED_LENGTH = 30;

/** A list without the spare room that growing it left, which would double the size of a tree. */
export function compact<T>(items: readonly T[]): readonly T[] {
  return items.length === 0 ? NONE : items.slice();
}

/** The braces of a type or template. */
export interface SkippedMembers extends Span {
  readonly owner: Aggregate | Template;
}

/** Unwinds the parser once the nesting limit has been reported. */
export class NestingTooDeep extends Error {}

/** The parser's place in the tokens, with what it has found wrong so far. */
export class Cursor {
  readonly tokens: TokenBuffer;
  index = 0;
  token: TokenKind;
  start: number;
  previousEnd: number;
  /** Collects the bodies that were skipped. Undefined wherever bodies are parsed at once. */
  skippedBodies: Body[] | undefined;
  /** Collects the types and templates whose members were skipped. Undefined where members are parsed at once. */
  skippedMembers: SkippedMembers[] | undefined;
  /** Whether the inside of a skipped body may have had a say in how the rest was parsed. */
  lookedInsideBody = false;
  /** Set by an error, until the next statement is under way. Errors meanwhile only follow from the first. */
  recovering = false;
  nesting = 0;
  private readonly errors: SyntaxProblem[] = [];

  constructor(
    readonly text: string,
    span: Span,
    private readonly repairs?: BraceRepairs,
  ) {
    this.tokens = new TokenBuffer(text, span, repairs);
    this.token = this.tokens.kindAt(0);
    this.start = this.tokens.starts[0];
    this.previousEnd = span.start;
  }

  get word(): string {
    return this.tokens.words[this.index];
  }

  get problems(): readonly SyntaxProblem[] {
    return compact([...this.errors, ...this.tokens.flaws].sort(byStart));
  }

  at(kind: TokenKind): boolean {
    return this.token === kind;
  }

  /** At a name that is a keyword only in some places. */
  atWord(word: string): boolean {
    return this.token === 'identifier' && this.word === word;
  }

  atBlockEnd(): boolean {
    return this.token === '}' || this.token === 'end';
  }

  peek(distance = 1): TokenKind {
    return this.tokens.kindAt(this.index + distance);
  }

  startsLine(index = this.index): boolean {
    return index === 0 || hasLineBreak(this.text, this.tokens.ends[index - 1], this.tokens.starts[index]);
  }

  advance(): void {
    if (this.token !== 'end') this.moveTo(this.index + 1);
  }

  moveTo(index: number): void {
    this.index = index;
    this.token = this.tokens.kindAt(index);
    this.start = this.tokens.starts[index];
    this.previousEnd = this.tokens.ends[index - 1];
  }

  accept(kind: TokenKind): boolean {
    if (this.token !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: TokenKind): boolean {
    if (this.accept(kind)) return true;
    this.expected(`'${kind}'`);
    return false;
  }

  /** Takes the current token, whatever it is, as a name. */
  takeName(): Name {
    const { start, word } = this;
    this.advance();
    return { kind: 'Name', start, end: this.previousEnd, text: word };
  }

  expectName(): Name {
    if (this.token === 'identifier') return this.takeName();
    this.expected('a name');
    return this.emptyName();
  }

  emptyName(): Name {
    return { kind: 'Name', start: this.previousEnd, end: this.previousEnd, text: '' };
  }

  acceptName(): Name | undefined {
    return this.token === 'identifier' ? this.takeName() : undefined;
  }

  missing(what: string): Missing {
    this.expected(what);
    return { kind: 'Missing', start: this.previousEnd, end: this.previousEnd };
  }

  /** What is missing at the end of a line is reported there, and not on the next line's code. */
  expected(what: string): void {
    if (this.recovering) return;
    const { tokens, index } = this;
    const atLineEnd = index > 0 && (this.startsLine() || tokens.ends[index] === this.start);
    if (atLineEnd) this.reportAt(index - 1, `Expected ${what} after ${this.quote(index - 1)}.`);
    else this.unexpected(what);
  }

  unexpected(what: string): void {
    this.reportAt(this.index, `Expected ${what}, but found ${this.quote(this.index)}.`);
  }

  reportAt(index: number, message: string): void {
    const { starts, ends, flaws } = this.tokens;
    const start = starts[index];
    const followsFlaw = flaws.length > 0 && this.touchesFlaw();
    if (!this.recovering && !followsFlaw && this.errors.at(-1)?.start !== start) {
      this.errors.push({ start, end: ends[index], code: 'syntax-error', message });
    }
    this.recovering = true;
  }

  /** Takes over the problems of a cursor that read part of one of this one's tokens. */
  adoptProblems(inner: Cursor): void {
    this.errors.push(...inner.problems);
  }

  /** Ends a list in brackets. After an error, goes on behind its closing bracket if it has one. */
  close(opener: number, kind: ')' | ']' | '}'): boolean {
    if (this.expect(kind)) return true;
    const closer = this.tokens.closerOf(opener);
    if (closer < this.index) return false;
    this.moveTo(closer + 1);
    return true;
  }

  expectSemicolon(): void {
    const wasRecovering = this.recovering;
    if (this.token !== ';') {
      this.expected("';'");
      if (this.startsLine()) {
        this.recovering = wasRecovering;
        return;
      }
      this.skipRestOfLine();
    }
    if (this.accept(';')) this.recovering = false;
  }

  /** Moves to the next `;`, the end of the block, or the next line, taking brackets whole. */
  skipRestOfLine(): void {
    while (this.token !== ';' && !this.atBlockEnd()) {
      const opens = this.token === '(' || this.token === '[' || this.token === '{';
      const closer = opens ? this.tokens.closerOf(this.index) : NOT_FOUND;
      this.moveTo(Math.max(closer, this.index) + 1);
      if (this.startsLine()) return;
    }
  }

  /** Moves past the braces that open here without reading the tokens between them, unless that cannot be done. */
  jumpOverBraces(): boolean {
    const end = this.canJump() ? bracketsEnd(this.text, this.start) : UNCLOSED;
    if (end !== UNCLOSED) this.jumpPast('}', end);
    return end !== UNCLOSED;
  }

  canJump(): boolean {
    return this.tokens.length === this.index + 1 && !this.repairs;
  }

  /** Goes from an opening bracket to behind the one that ends at `end`. */
  jumpPast(closer: '}' | ']', end: number): void {
    this.tokens.jumpToCloser(closer, end);
    this.moveTo(this.index + 2);
  }

  skipBraces(): void {
    if (this.jumpOverBraces()) return;
    this.lookedInsideBody = true;
    const { start } = this;
    let depth = 0;
    do {
      depth += Number(this.at('{')) - Number(this.at('}'));
      this.advance();
    } while (depth > 0 && !this.at('end'));
    if (this.skippedBodies) this.forgetFlaws(start, this.previousEnd);
  }

  enter(): void {
    if (++this.nesting <= MAX_NESTING) return;
    const message = `This code is nested more than ${MAX_NESTING} levels deep, which is more than Graft reads.`;
    this.errors.push({ start: this.start, end: this.tokens.ends[this.index], code: 'limit-exceeded', message });
    throw new NestingTooDeep();
  }

  leave(): void {
    this.nesting--;
  }

  /** They are found again when the body is parsed. */
  private forgetFlaws(start: number, end: number): void {
    const { flaws } = this.tokens;
    const later = flaws.splice(flaws.findLastIndex((flaw) => flaw.start < start) + 1);
    for (const flaw of later) if (flaw.start >= end) flaws.push(flaw);
  }

  private touchesFlaw(): boolean {
    const from = this.tokens.starts[Math.max(this.index - 1, 0)];
    const nearest = this.tokens.flaws.findLast((flaw) => flaw.start <= this.start);
    return nearest !== undefined && nearest.start >= from;
  }

  private quote(index: number): string {
    const { starts, ends } = this.tokens;
    if (starts[index] === ends[index]) return 'the end of the code';
    const [firstLine] = this.text.slice(starts[index], ends[index]).split(/[\r\n]/, 1);
    return `'${firstLine.length > MAX_QUOTED_LENGTH ? `${firstLine.slice(0, MAX_QUOTED_LENGTH)}…` : firstLine}'`;
  }
}
