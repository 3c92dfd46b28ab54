import type { Span } from '../../../../text/span';
import { Scanner } from './scanner';

export interface Token extends Span {
  readonly text: string;
}

/** The tokens in a span, for the parts of a declaration that have no node. */
export function tokensIn(text: string, { start, end }: Span): Token[] {
  const scanner = new Scanner(text, start, end);
  const tokens: Token[] = [];
  while (scanner.next() !== 'end') {
    tokens.push({ start: scanner.start, end: scanner.end, text: text.slice(scanner.start, scanner.end) });
  }
  return tokens;
}
