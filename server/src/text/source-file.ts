import type { Encoding } from './encoding';
import { LineMap } from './line-map';
import type { Span } from './span';

/** One version of a file's text, without its byte-order mark. An edit makes a new one. */
export class SourceFile {
  private lineMap: LineMap | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly encoding: Encoding = 'utf8',
  ) {}

  get lines(): LineMap {
    return (this.lineMap ??= new LineMap(this.text));
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }
}
