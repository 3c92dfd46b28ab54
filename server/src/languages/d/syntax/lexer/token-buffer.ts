import type { Span } from '../../../../text/span';
import type { SyntaxProblem } from '../ast';
import type { BraceRepairs } from './brace-repair';
import { Scanner } from './scanner';
import type { TokenKind } from './tokens';

/** Stands for a token that is not there. */
export const NOT_FOUND = -1;

/** The tokens of a span by index, each read when it is first asked for. */
export class TokenBuffer {
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly words: string[] = [];
  private readonly kinds: TokenKind[] = [];
  private readonly closers = new Map<number, number>();
  private readonly scanner: Scanner;

  constructor(
    text: string,
    private readonly span: Span,
    private readonly repairs: BraceRepairs | undefined,
  ) {
    this.scanner = new Scanner(text, span.start, span.end);
  }

  get length(): number {
    return this.kinds.length;
  }

  get flaws(): SyntaxProblem[] {
    return this.scanner.flaws;
  }

  kindAt(index: number): TokenKind {
    while (index >= this.kinds.length) this.read();
    return this.kinds[index];
  }

  /** Passes over all text up to `end`, and adds the bracket that stands there. */
  jumpToCloser(closer: TokenKind, end: number): void {
    this.scanner.end = end;
    this.add(closer, end - 1, end, '');
  }

  /** The index of the bracket that closes the one at `opener`. A `;` outside braces ends the search. */
  closerOf(opener: number): number {
    const known = this.closers.get(opener);
    if (known !== undefined) return known;
    const open: number[] = [];
    let braces = 0;
    for (let index = opener; index === opener || open.length > 0; index++) {
      const kind = this.kindAt(index);
      if (kind === '(' || kind === '[' || kind === '{') {
        open.push(index);
        if (kind === '{') braces++;
      } else if (kind === ')' || kind === ']') {
        if (this.kinds[open[open.length - 1]] === (kind === ')' ? '(' : '[')) this.close(open, index);
      } else if (kind === '}' && braces > 0) {
        while (this.kinds[open[open.length - 1]] !== '{') this.close(open, NOT_FOUND);
        this.close(open, index);
        braces--;
      } else if (kind === 'end' || kind === '}' || (kind === ';' && braces === 0)) {
        while (open.length > 0) this.close(open, NOT_FOUND);
      }
    }
    return this.closers.get(opener) ?? NOT_FOUND;
  }

  private close(open: number[], closer: number): void {
    this.closers.set(open[open.length - 1], closer);
    open.pop();
  }

  private read(): void {
    const { scanner, repairs } = this;
    const kind = scanner.next();
    if (repairs) {
      const missing = scanner.start > this.span.start ? (repairs.missing.get(scanner.start) ?? 0) : 0;
      for (let count = 0; count < missing; count++) this.add('}', scanner.start, scanner.start, '');
      if (repairs.unopened.has(scanner.start)) this.add('{', scanner.start, scanner.start, '');
      // The end of a body has the offset of whatever follows it.
      if (kind !== 'end' && repairs.stray.has(scanner.start)) return;
    }
    this.add(kind, scanner.start, scanner.end, scanner.word);
  }

  private add(kind: TokenKind, start: number, end: number, word: string): void {
    this.kinds.push(kind);
    this.starts.push(start);
    this.ends.push(end);
    this.words.push(word);
  }
}
