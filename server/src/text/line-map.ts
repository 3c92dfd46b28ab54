/** Counted from 0, in UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

const LF = 10;
const CR = 13;

function findLineStarts(text: string): number[] {
  const starts = [0];
  if (/\r(?!\n)/.test(text)) {
    for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  } else {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  }
  return starts;
}

/** Converts between offsets and lines. A line ends at LF, CRLF or a lone CR. */
export class LineMap {
  private readonly starts: number[];

  constructor(private readonly text: string) {
    this.starts = findLineStarts(text);
  }

  get count(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  startOf(line: number): number {
    return line < this.starts.length ? this.starts[Math.max(line, 0)] : this.text.length;
  }

  /** The offset of the line's end, before its line break. */
  endOf(line: number): number {
    if (line + 1 >= this.starts.length) return this.text.length;
    const last = this.starts[Math.max(line, 0) + 1] - 1;
    return this.text.charCodeAt(last) === LF && this.text.charCodeAt(last - 1) === CR ? last - 1 : last;
  }

  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }

  positionAt(offset: number): Position {
    const clamped = Math.max(0, Math.min(offset, this.text.length));
    const line = this.lineOf(clamped);
    return { line, character: clamped - this.starts[line] };
  }

  /** A position past the end of its line, or of the text, means that end. */
  offsetAt({ line, character }: Position): number {
    return Math.min(this.startOf(line) + Math.max(character, 0), this.endOf(line));
  }
}
