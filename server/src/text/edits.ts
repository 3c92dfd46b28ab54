import { groupBy } from './group-by';
import { partitionPoint } from './partition-point';
import type { Span } from './span';

export interface TextEdit extends Span {
  readonly newText: string;
}

export interface FileEdit extends TextEdit {
  readonly path: string;
}

/** Edits must not overlap. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of inOrder(edits)) {
    if (edit.start < copied) throw new Error(`Edits overlap at offset ${edit.start}.`);
    result += text.slice(copied, edit.start) + edit.newText;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** Tells where an offset lies once the edits are applied. An offset inside a replaced range moves to its start. */
export function offsetMover(edits: readonly TextEdit[]): (offset: number) => number {
  const sorted = inOrder(edits);
  const shifts = [0];
  sorted.forEach(({ start, end, newText }, index) => shifts.push(shifts[index] + newText.length - (end - start)));
  return (offset) => {
    const passed = partitionPoint(sorted, ({ end }) => end <= offset);
    return Math.min(offset, sorted[passed]?.start ?? offset) + shifts[passed];
  };
}

export function offsetAfterEdits(offset: number, edits: readonly TextEdit[]): number {
  return offsetMover(edits)(offset);
}

/** `offsetMover` for edits in several files. */
export function placeMover(edits: readonly FileEdit[]): (path: string, offset: number) => number {
  const movers = new Map([...groupByPath(edits)].map(([path, list]) => [path, offsetMover(list)]));
  return (path, offset) => movers.get(path)?.(offset) ?? offset;
}

function inOrder(edits: readonly TextEdit[]): TextEdit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

export function groupByPath<T extends { readonly path: string }>(items: Iterable<T>): Map<string, T[]> {
  return groupBy(items, ({ path }) => path);
}
