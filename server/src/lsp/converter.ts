import {
  MarkupKind,
  type Location,
  type MarkupContent,
  type Range,
  type TextEdit as ProtocolEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { toMarkdown, toPlainText, type RichText } from '../features/rich-text';
import { groupByPath, type FileEdit, type TextEdit } from '../text/edits';
import { LineMap } from '../text/line-map';
import type { FileSpan, Span } from '../text/span';
import type { FileStore } from '../workspace/file-store';
import type { Uris } from './uris';

const NO_LINES = new LineMap('');

/** Turns offsets and paths into the protocol's positions and URIs, and back. */
export class Converter {
  constructor(
    private readonly files: FileStore,
    private readonly uris: Uris,
  ) {}

  range(path: string, { start, end }: Span): Range {
    const lines = this.linesOf(path);
    return { start: lines.positionAt(start), end: lines.positionAt(end) };
  }

  span(path: string, { start, end }: Range): Span {
    const lines = this.linesOf(path);
    return { start: lines.offsetAt(start), end: lines.offsetAt(end) };
  }

  location(place: FileSpan): Location {
    return { uri: this.uris.toUri(place.path), range: this.range(place.path, place) };
  }

  locations(places: readonly FileSpan[]): Location[] {
    return places.map((place) => this.location(place));
  }

  edits(path: string, edits: readonly TextEdit[]): ProtocolEdit[] {
    return edits.map((edit) => ({ range: this.range(path, edit), newText: edit.newText }));
  }

  /** With `versions`, a client can refuse edits to a buffer that has changed since. */
  workspaceEdit(edits: readonly FileEdit[], versions: ReadonlyMap<string, number> | undefined): WorkspaceEdit {
    const changes = [...groupByPath(edits)].map(([path, list]) => ({
      textDocument: { uri: this.uris.toUri(path), version: versions?.get(path) ?? null },
      edits: this.edits(path, list),
    }));
    if (versions) return { documentChanges: changes };
    return { changes: Object.fromEntries(changes.map((change) => [change.textDocument.uri, change.edits])) };
  }

  private linesOf(path: string): LineMap {
    return this.files.read(path)?.lines ?? NO_LINES;
  }
}

export function markup(text: RichText, asMarkdown: boolean): MarkupContent {
  return asMarkdown
    ? { kind: MarkupKind.Markdown, value: toMarkdown(text) }
    : { kind: MarkupKind.PlainText, value: toPlainText(text) };
}

/** For the fields that take a plain string from clients that know no markup. */
export function documentation(text: RichText, asMarkdown: boolean): MarkupContent | string {
  return asMarkdown ? markup(text, true) : toPlainText(text);
}
