import type { Span } from '../../../../text/span';
import { Scanner } from './scanner';

/** The comments from `start` up to the next token. */
export function commentsAfter(text: string, start: number): Span[] {
  const comments: Span[] = [];
  new Scanner(text, start, text.length, (from, to) => comments.push({ start: from, end: to })).next();
  return comments;
}
