import type { Diagnostic } from '../../core/diagnostics';
import { applyEdits } from '../../text/edits';
import type { Document } from '../../workspace/workspace';

export type LoweredText = { readonly text: string } | { readonly blockers: readonly Diagnostic[] };

/** One file as the stock compiler would get it, with unsaved edits, or why it cannot be lowered. */
export function loweredText({ analysis, path, file }: Document): LoweredText {
  const { edits, blockers } = analysis.lowering.lower(path);
  return blockers.length > 0 ? { blockers } : { text: applyEdits(file.text, edits) };
}
