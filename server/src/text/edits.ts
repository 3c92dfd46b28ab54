import { groupBy } from './group-by';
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
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) throw new Error(`Edits overlap at offset ${edit.start}.`);
    result += text.slice(copied, edit.start) + edit.newText;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** Where `offset` lies once the edits are applied. An offset inside a replaced range moves to its start. */
export function offsetAfterEdits(offset: number, edits: readonly TextEdit[]): number {
  let moved = offset;
  for (const { start, end, newText } of edits) {
    if (end <= offset) moved += newText.length - (end - start);
    else if (start < offset) moved -= offset - start;
  }
  return moved;
}

export function groupByPath<T extends { readonly path: string }>(items: Iterable<T>): Map<string, T[]> {
  return groupBy(items, ({ path }) => path);
}
