import { severityOf, type Diagnostic, type Severity } from '../core/diagnostics';
import { SourceFile } from '../text/source-file';
import type { Workspace } from '../workspace/workspace';
import { displayPath } from './targets';

/** Counted from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface ReportedDiagnostic extends Place {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

/** How much of a long source line is shown on either side of the caret. */
const CONTEXT = 100;

function sourceOf(workspace: Workspace, path: string): SourceFile {
  return workspace.files.read(path) ?? new SourceFile(path, '');
}

export function placeOf(workspace: Workspace, path: string, offset: number): Place {
  const { line, character } = sourceOf(workspace, path).lines.positionAt(offset);
  return { file: displayPath(path), line: line + 1, column: character + 1 };
}

export function formatPlace({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

export function toReported(workspace: Workspace, path: string, diagnostic: Diagnostic): ReportedDiagnostic {
  const { start, code, message } = diagnostic;
  return { ...placeOf(workspace, path, start), severity: severityOf(diagnostic), code, message };
}

/** The place and the message, the source line with a caret, and a note for each related place. */
export function formatDiagnostic(workspace: Workspace, path: string, diagnostic: Diagnostic): string {
  const { severity, code, message, ...place } = toReported(workspace, path, diagnostic);
  const [headline, ...details] = message.split('\n');
  const notes = (diagnostic.related ?? [])
    .filter(({ symbol }) => symbol.path)
    .map(
      ({ symbol, message }) => `  ${formatPlace(placeOf(workspace, symbol.path, symbol.nameSpan.start))}: ${message}`,
    );
  const line = sourceOf(workspace, path).lines.textOf(place.line - 1);
  const excerpt = line ? excerptOf(line, place.column - 1, diagnostic.end - diagnostic.start) : [];
  const lines = [`${formatPlace(place)}: ${severity}: ${headline} [${code}]`, ...details, ...excerpt, ...notes];
  return lines.map(printable).join('\n');
}

function excerptOf(line: string, column: number, length: number): string[] {
  const before = line.slice(Math.max(0, column - CONTEXT), column);
  const after = line.slice(column, column + CONTEXT);
  const carets = '^'.repeat(Math.max(1, Math.min(length, after.length)));
  return [`    ${before}${after}`, `    ${before.replace(/[^\t]/gu, ' ')}${carets}`];
}

/** Source text must not reach the terminal as control sequences. */
export function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, '\ufffd');
}
