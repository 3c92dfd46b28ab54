import { MAX_NESTING } from '../../../core/limits';
import type { Span } from '../../../text/span';
import type { Body, Missing, Name, ParseError, Routine, SyntaxTree, TypeDeclaration, Visibility } from './ast';
import type { ClosedBlock } from './blocks';
import { AlternativeHeaders } from './conditionals';
import { Scanner } from './scanner';
import { isName, isWord, leavesStatement, Token } from './tokens';

export type Mutable<T> = { -readonly [K in keyof T]: T[K] };

export const NONE: readonly never[] = [];

/** Each body gets a parser, and copying this costs far less than making a typed array. */
const NOTHING_AWAITED = Array.from({ length: Token.Unknown + 1 }, () => 0);

/** A place to come back to. */
export interface Mark {
  readonly start: number;
  readonly previousEnd: number;
  readonly errorCount: number;
  readonly recovering: boolean;
}

/** The state of one pass over a file or a body. The grammar is in the `parse-*` files. */
export class Parser extends Scanner {
  readonly errors: ParseError[] = [];
  /** Set from an error to the end of its statement, so that one mistake is reported once. */
  recovering = false;
  mode: SyntaxTree['mode'];
  visibility: Visibility = 'public';
  external = false;
  /** Outside any routine, bodies are skipped and collected here. */
  deferredBodies: Body[] | undefined;
  guessedBodyEnd = false;
  stretchedTo = -1;

  /** For each closing token, how many open blocks it would end. */
  readonly awaited = NOTHING_AWAITED.slice();
  readonly closedBlocks: ClosedBlock[] = [];
  /** The starts of the blocks that this pass found to lack their closing words. */
  readonly unclosedBlocks = new Set<number>();
  /** The same for routines whose bodies are skipped. */
  readonly unclosedRoutines = new Set<number>();

  readonly routineHeaders = new AlternativeHeaders<Routine>();
  readonly typeHeaders = new AlternativeHeaders<TypeDeclaration>();

  private depth = 0;
  private abandoned = false;

  /**
   * `conditionals` holds the `?` lines of the file, and gains those that are new. `endedByIndentation` holds the
   * `unclosedBlocks` of an earlier pass.
   */
  constructor(
    text: string,
    range: Span,
    readonly conditionals: Span[],
    readonly endedByIndentation?: ReadonlySet<number>,
  ) {
    super(text, range.start, range.end, (kind, start, end) => {
      if (kind === 'conditional' && start > (conditionals.at(-1)?.start ?? -1)) conditionals.push({ start, end });
    });
    this.next();
  }

  /** A method, since TypeScript would take a comparison of `token` to hold even after the parser has moved on. */
  at(token: Token): boolean {
    return this.token === token;
  }

  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  atWord(key: string): boolean {
    return isName(this.token) && this.word.key === key;
  }

  acceptWord(key: string): boolean {
    if (!this.atWord(key)) return false;
    this.next();
    return true;
  }

  expect(token: Token, spelling: string): boolean {
    if (this.accept(token)) return true;
    this.expected(`'${spelling}'`);
    return false;
  }

  mark(): Mark {
    const { start, previousEnd, recovering } = this;
    return { start, previousEnd, recovering, errorCount: this.errors.length };
  }

  reset(mark: Mark): void {
    if (this.abandoned) return;
    this.rewind(mark.start, mark.previousEnd);
    this.errors.length = mark.errorCount;
    this.recovering = mark.recovering;
  }

  /** Takes the current word, whatever it is. */
  takeName(): Name {
    const name: Name = { kind: 'Name', start: this.start, end: this.end, text: this.word.text, key: this.word.key };
    this.next();
    return name;
  }

  name(what = 'a name'): Name {
    if (isName(this.token)) return this.takeName();
    this.expected(what);
    return isWord(this.token) && !leavesStatement(this.token) && this.start === this.previousEnd
      ? this.takeName()
      : this.emptyName();
  }

  emptyName(): Name {
    return { kind: 'Name', start: this.previousEnd, end: this.previousEnd, text: '', key: '' };
  }

  /** Makes the open nodes reach the current token, so that a cursor in the gap is still inside them. */
  stretch(): void {
    this.previousEnd = this.stretchedTo = this.start;
  }

  missing(): Missing {
    this.stretch();
    return { kind: 'Missing', start: this.start, end: this.start };
  }

  expected(what: string): void {
    if (this.recovering) return;
    if (this.token <= Token.Newline) {
      this.fail({ start: this.previousEnd, end: this.previousEnd }, `Expected ${what} before the end of the line.`);
    } else this.fail(this, `Expected ${what}, but found ${this.describeToken()}.`);
  }

  describeToken(): string {
    if (this.token === Token.String || this.token === Token.UnclosedString) return 'a string';
    return `'${this.text.slice(this.start, Math.min(this.end, this.start + 40))}'`;
  }

  /** Reports the first mistake in a statement. */
  fail(span: Span, message: string): void {
    if (!this.recovering) this.report(span, message);
    this.recovering = true;
  }

  report({ start, end }: Span, message: string): void {
    if (!this.abandoned) this.errors.push({ code: 'syntax-error', start, end, message });
  }

  /** Goes one level deeper. Past the limit the text ends here, which unwinds every caller. */
  descend(): void {
    if (++this.depth <= MAX_NESTING || this.abandoned) return;
    const message = `This is nested more than ${MAX_NESTING} levels deep, so the code from here on is not analysed.`;
    this.errors.push({ code: 'limit-exceeded', start: this.start, end: this.end, message });
    this.abandoned = true;
    this.limit = this.start;
    this.rewind(this.start, this.previousEnd);
  }

  ascend(): void {
    this.depth--;
  }
}
