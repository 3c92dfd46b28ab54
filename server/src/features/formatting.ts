import type { FormatOptions } from '../core/language';
import type { TextEdit } from '../text/edits';
import type { Span } from '../text/span';
import type { Document } from '../workspace/workspace';

/** With a span, only the lines that it touches change, and they come out as they would with the whole file. */
export function format({ language, file }: Document, options: FormatOptions, span?: Span): readonly TextEdit[] {
  const edits = language.syntax.format?.(file, options) ?? [];
  if (!span) return edits;
  const { lines } = file;
  // A selection of whole lines ends at the start of the next one.
  const [first, last] = [lines.lineOf(span.start), lines.lineOf(Math.max(span.start, span.end - 1))];
  return edits.filter(({ start }) => start >= lines.startOf(first) && start <= lines.endOf(last));
}
