import type { SourceFile } from './source-file';

/** How a file is laid out, so that inserted code looks like the code around it. */
export interface Layout {
  readonly newline: string;
  /** One level of indentation. */
  readonly indent: string;
}

export function layoutOf({ text }: SourceFile, defaultIndent: string): Layout {
  return {
    newline: /\r\n|\r|\n/.exec(text)?.[0] ?? '\n',
    // A single space usually aligns a comment, and is no level.
    indent: /^(\t(?=\s*\w)| {2,8}(?=\w))/m.exec(text)?.[1] ?? defaultIndent,
  };
}

/** The white space that starts the line holding `offset`. */
export function indentationAt(file: SourceFile, offset: number): string {
  return /^[ \t]*/.exec(file.lines.textOf(file.lines.lineOf(offset)))?.[0] ?? '';
}
