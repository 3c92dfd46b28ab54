import { distance } from 'fastest-levenshtein';
import type { FileSpan } from '../text/span';
import type { Fix } from './diagnostics';

const MOST_SUGGESTIONS = 3;

/** Fixes that replace a misspelt name with the known names nearest to it. */
export function spellingFixes(place: FileSpan, written: string, known: Iterable<string>): Fix[] {
  const lowered = written.toLowerCase();
  // Two edits cover a swap of two letters; in a very short name they would match almost anything.
  const tolerance = written.length < 4 ? 1 : written.length < 9 ? 2 : 3;
  const near = new Map<string, number>();
  for (const name of known) {
    if (name === written || Math.abs(name.length - written.length) > tolerance) continue;
    const steps = distance(lowered, name.toLowerCase());
    if (steps <= tolerance) near.set(name, steps);
  }
  return [...near]
    .sort(([a, aSteps], [b, bSteps]) => aSteps - bSteps || a.localeCompare(b))
    .slice(0, MOST_SUGGESTIONS)
    .map(([name]) => ({
      title: `Change to '${name}'`,
      edits: [{ path: place.path, start: place.start, end: place.end, newText: name }],
    }));
}
