// Sets each line's indentation and the letter case of keywords, and changes nothing else.
import type { FormatOptions } from '../../../core/language';
import type { TextEdit } from '../../../text/edits';
import { LineMap } from '../../../text/line-map';
import type { SyntaxTree } from './ast';
import { indentWidth, isBlank, isFirstOnLine, skipWhile } from './characters';
import { readStructure, type Structure } from './format-structure';
import { isReservedWord, KEYWORDS } from './keywords';
import { Scanner } from './scanner';
import { endsStatement, isWord, Token } from './tokens';

export function formatEdits(tree: SyntaxTree, options: FormatOptions): TextEdit[] {
  return new Formatter(tree, options.indent).run();
}

class Formatter {
  private readonly edits: TextEdit[] = [];
  private readonly text: string;
  private readonly lines: LineMap;
  private readonly structure: Structure;
  /** The first line of the statement being read: its old width and its new indentation. */
  private statementLine = { width: 0, indentation: '' };
  /** Whether the next line goes on with that statement. */
  private continued = false;

  constructor(
    tree: SyntaxTree,
    private readonly indent: string,
  ) {
    this.text = tree.text;
    this.lines = new LineMap(tree.text);
    this.structure = readStructure(tree, this.lines);
  }

  run(): TextEdit[] {
    const { text } = this;
    const scanner = new Scanner(text, 0, text.length, (kind, start, end) => {
      if (kind === 'continuation') this.continued = true;
      else if (kind === 'rem') this.formatRem(start, end);
      // A comment in the first column is usually code that was switched off, and stays there.
      else if (kind === 'comment' && indentWidth(text, start) > 0) this.indentLine(start, false);
    });
    for (let previous = Token.Newline; scanner.next() !== Token.EndOfText;) {
      const { token, start, end } = scanner;
      if (token === Token.Newline) {
        this.continued = LEAVES_LINE_OPEN.includes(previous);
        continue;
      }
      if (endsStatement(token) && !this.followsContinuation(scanner)) this.continued = false;
      this.indentLine(start, true);
      if (isWord(token) && !this.structure.names.has(start) && text[start - 1] !== '.') this.respell(start, end);
      previous = token;
    }
    return this.edits.sort((a, b) => a.start - b.start || a.end - b.end);
  }

  private followsContinuation({ previousEnd, start }: Scanner): boolean {
    return this.text.slice(previousEnd, start).includes('..');
  }

  private replace(start: number, end: number, newText: string): void {
    if (this.text.slice(start, end) !== newText) this.edits.push({ start, end, newText });
  }

  private indentLine(offset: number, isCode: boolean): void {
    if (!this.structure.isCertain || !isFirstOnLine(this.text, offset)) return;
    const line = this.lines.lineOf(offset);
    const width = indentWidth(this.text, offset);
    const start = this.lines.startOf(line);
    if (this.continued) {
      this.replace(start, offset, this.continuationIndentation(this.text.slice(start, offset), width));
      return;
    }
    const indentation = this.indent.repeat(this.structure.depths[line]);
    if (isCode) this.statementLine = { width, indentation };
    this.replace(start, offset, indentation);
  }

  /** Such lines are often aligned by hand, so they keep their distance from the statement's first line. */
  private continuationIndentation(old: string, width: number): string {
    const { indentation } = this.statementLine;
    const distance = width - this.statementLine.width;
    if (distance <= 0) return indentation + this.indent;
    return old.startsWith(indentation) && indentWidth(indentation, indentation.length) === this.statementLine.width
      ? old
      : indentation + ' '.repeat(distance);
  }

  /** The lines of a `Rem` block move together, and only if all of them can. */
  private formatRem(start: number, end: number): void {
    const { text, lines } = this;
    if (!isFirstOnLine(text, start)) return;
    const first = lines.lineOf(start);
    const last = lines.lineOf(end);
    this.respell(start, start + 'Rem'.length);
    const closer = /^([ \t]*)(end[ \t]*rem)\b/i.exec(lines.textOf(last));
    if (closer && last > first) {
      const closerStart = lines.startOf(last) + closer[1].length;
      this.respell(closerStart, closerStart + closer[2].length);
    }

    const old = text.slice(lines.startOf(first), start);
    const filled: number[] = [];
    for (let line = first; line <= last; line++) {
      if (skipWhile(text, lines.startOf(line), isBlank) < lines.endOf(line)) filled.push(lines.startOf(line));
    }
    if (
      !this.structure.isCertain ||
      this.continued ||
      old === '' ||
      !filled.every((offset) => text.startsWith(old, offset))
    )
      return;
    const indentation = this.indent.repeat(this.structure.depths[first]);
    for (const offset of filled) this.replace(offset, offset + old.length, indentation);
  }

  /** One token may be two words, as in `End If`. */
  private respell(start: number, end: number): void {
    const spelled = this.text.slice(start, end).replace(/\w+/g, (word) => {
      const key = word.toLowerCase();
      return (isReservedWord(key) && KEYWORDS.get(key)?.spelling) || word;
    });
    this.replace(start, end, spelled);
  }
}

const LEAVES_LINE_OPEN = [Token.Comma, Token.OpenParen, Token.OpenBracket];
