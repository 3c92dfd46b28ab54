import type { Fold } from '../core/language';
import { encloses, touches, type Span } from '../text/span';
import type { Steps } from '../workspace/steps';
import type { Document } from '../workspace/workspace';

export interface FoldedLines {
  readonly first: number;
  readonly last: number;
  readonly kind: Fold['kind'];
}

/** A long chain has a span for each link, and no one presses a key that often. */
const MOST_SELECTION_STEPS = 100;

export function* foldedLines({ language, file }: Document): Steps<FoldedLines[]> {
  const { lines } = file;
  const folds: FoldedLines[] = [];
  for (const { start, end, kind } of language.syntax.folds(file)) {
    const first = lines.lineOf(start);
    const closing = lines.lineOf(Math.max(start, end - 1));
    const last = kind === 'block' ? closing - 1 : closing;
    if (last > first) folds.push({ first, last, kind });
    yield;
  }
  return folds.sort((a, b) => a.first - b.first || b.last - a.last);
}

/** What "expand selection" steps through: each span larger than the last, ending with the whole file. */
export function selectionSpans({ language, file }: Document, offset: number): Span[] {
  const spans: Span[] = [];
  const around = language.syntax.enclosingSpans(file, offset).slice(0, MOST_SELECTION_STEPS);
  for (const span of [...around, { start: 0, end: file.text.length }]) {
    const last = spans.at(-1);
    const grows = last ? encloses(span, last) && !encloses(last, span) : touches(span, offset);
    if (grows) spans.push(span);
  }
  return spans;
}
