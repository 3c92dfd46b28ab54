import { applyEdits, type TextEdit } from '../../../text/edits';
import { encloses, type Span } from '../../../text/span';
import { tokensIn } from '../syntax/lexer/token-list';

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/g;

export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

/** Collects the edits of one file. None of them adds or removes a line. */
export class Rewriter {
  private edits: TextEdit[] = [];

  constructor(readonly text: string) {}

  insert(offset: number, newText: string): void {
    this.edits.push({ start: offset, end: offset, newText });
  }

  /** Edits that were made inside the span are dropped. */
  replace(span: Span, newText: string): void {
    const { start, end } = span;
    const inner = new Set(this.editsInside(span));
    if (inner.size > 0) this.edits = this.edits.filter((edit) => !inner.has(edit));
    const lineBreaks = this.text.slice(start, end).match(LINE_BREAK) ?? [];
    this.edits.push({ start, end, newText: newText + lineBreaks.join('') });
  }

  /** Replaces one token. */
  respell({ start, end }: Span, newText: string): void {
    this.edits.push({ start, end, newText });
  }

  /** The code in a span as it now reads, on one line and without comments. */
  copy(span: Span): string {
    const edits = this.editsInside(span).map((edit) => ({
      start: edit.start - span.start,
      end: edit.end - span.start,
      newText: edit.newText,
    }));
    const code = applyEdits(this.text.slice(span.start, span.end), edits);
    const tokens = tokensIn(code, { start: 0, end: code.length });
    const pieces = tokens.map(({ start, text }, index) => {
      const space = index > 0 && tokens[index - 1].end < start ? ' ' : '';
      return space + (text.match(LINE_BREAK) ? `mixin(${stringLiteral(text)})` : text);
    });
    return pieces.join('');
  }

  finish(): readonly TextEdit[] {
    return this.edits;
  }

  private editsInside(span: Span): TextEdit[] {
    return this.edits.filter((edit) => encloses(span, edit) && edit.end > span.start && edit.start < span.end);
  }
}
