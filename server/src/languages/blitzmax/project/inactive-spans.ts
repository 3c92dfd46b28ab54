import type { Span } from '../../../text/span';
import type { ParsedFile } from './parsed-file';
import type { Target } from './targets';

/** The lines that the file's own `?` lines switch off. */
export function inactiveSpans({ tree: { conditionals, text }, source: { lines } }: ParsedFile, target: Target): Span[] {
  return conditionals.flatMap((conditional, index) => {
    const next = conditionals.at(index + 1);
    const start = lines.startOf(lines.lineOf(conditional.start) + 1);
    const end = next ? lines.endOf(lines.lineOf(next.start) - 1) : text.length;
    return start < end && !target.admits([conditional]) ? [{ start, end }] : [];
  });
}
