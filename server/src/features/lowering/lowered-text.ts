import { severityOf, type Diagnostic, type DiagnosticCode } from '../../core/diagnostics';
import type { LoweredFile } from '../../core/lowering';
import { applyEdits } from '../../text/edits';
import { byStart } from '../../text/span';
import type { Document } from '../../workspace/workspace';

export type LoweredText = { readonly text: string } | { readonly blockers: readonly Diagnostic[] };

/** The compiler finds these errors too, so a project that grades one down may leave it to the compiler. */
const LEFT_TO_COMPILER: ReadonlySet<DiagnosticCode> = new Set([
  'unknown-identifier',
  'unknown-member',
  'no-matching-overload',
  'inaccessible-member',
  'unresolved-import',
]);

/** One file as the stock compiler would get it, with unsaved edits, or why it cannot be lowered. */
export function loweredText(document: Document): LoweredText {
  const { edits, blockers } = lowerDocument(document, undefined);
  return blockers.length > 0 ? { blockers } : { text: applyEdits(document.file.text, edits) };
}

/** Its blockers are in order, and one for each place. `main` is the program that it is lowered for, if only one. */
export function lowerDocument({ analysis, path, project, file }: Document, main: Document | undefined): LoweredFile {
  const { edits, blockers } = analysis.lowering.lower(path, main?.path);
  const standing = blockers.filter(
    (blocker) =>
      !LEFT_TO_COMPILER.has(blocker.code) || project.graded([blocker]).some((each) => severityOf(each) === 'error'),
  );
  // The editor's own message about a line says more than that the line cannot be lowered.
  const isGeneral = ({ code }: Diagnostic): boolean => code === 'cannot-lower';
  const specific = standing.filter((blocker) => !isGeneral(blocker));
  const explained = new Set(specific.map(({ start }) => file.lines.lineOf(start)));
  const general = standing.filter((blocker) => isGeneral(blocker) && !explained.has(file.lines.lineOf(blocker.start)));
  const distinct = new Map([...specific, ...general].map((blocker) => [`${blocker.start} ${blocker.code}`, blocker]));
  return { edits, blockers: [...distinct.values()].sort(byStart) };
}
