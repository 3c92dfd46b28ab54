import type { TextEdit } from './edits';

/** The one range in which two versions of a text differ. */
export interface TextChange {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
}

/** Comparing slices is native, and far faster than comparing one character at a time. */
const STRIDE = 2048;

export function changeBetween(before: string, after: string): TextChange {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start + STRIDE <= shorter && before.slice(start, start + STRIDE) === after.slice(start, start + STRIDE)) {
    start += STRIDE;
  }
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;

  let oldEnd = before.length;
  let newEnd = after.length;
  while (
    Math.min(oldEnd, newEnd) - STRIDE >= start &&
    before.slice(oldEnd - STRIDE, oldEnd) === after.slice(newEnd - STRIDE, newEnd)
  ) {
    oldEnd -= STRIDE;
    newEnd -= STRIDE;
  }
  while (Math.min(oldEnd, newEnd) > start && before.charCodeAt(oldEnd - 1) === after.charCodeAt(newEnd - 1)) {
    oldEnd--;
    newEnd--;
  }
  return { start, oldEnd, newEnd };
}

/** Edits that turn one text into another: one for each changed line if no line was added or removed, else one. */
export function editsBetween(before: string, after: string): TextEdit[] {
  const [oldLines, newLines] = [before, after].map((text) => text.split(/(?<=\n)/));
  const pairs =
    oldLines.length === newLines.length ? oldLines.map((line, i) => [line, newLines[i]]) : [[before, after]];
  const edits: TextEdit[] = [];
  let base = 0;
  for (const [oldText, newText] of pairs) {
    if (oldText !== newText) {
      const { start, oldEnd, newEnd } = changeBetween(oldText, newText);
      edits.push({ start: base + start, end: base + oldEnd, newText: newText.slice(start, newEnd) });
    }
    base += oldText.length;
  }
  return edits;
}
