import type { OutlineEntry } from '../../core/symbols';
import { touches } from '../../text/span';

/** Every entry at any depth, each with the entry that holds it. */
export function* walkOutline(
  entries: readonly OutlineEntry[],
  parent?: OutlineEntry,
): Generator<[OutlineEntry, OutlineEntry | undefined]> {
  for (const entry of entries) {
    yield [entry, parent];
    if (entry.children.length > 0) yield* walkOutline(entry.children, entry);
  }
}

/** The declarations around an offset, the innermost first. */
export function entriesAround(entries: readonly OutlineEntry[], offset: number): OutlineEntry[] {
  const entry = entries.find(({ symbol }) => touches(symbol.span, offset));
  return entry ? [...entriesAround(entry.children, offset), entry] : [];
}
