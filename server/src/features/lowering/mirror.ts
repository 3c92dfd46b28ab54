import type { Diagnostic } from '../../core/diagnostics';
import type { TextEdit } from '../../text/edits';

/** A file of a lowered project. */
export interface MirrorFile {
  /** Its path below the mirror's folder. */
  readonly name: string;
  readonly original: string;
  /** None for a file that is copied. */
  readonly edits: readonly TextEdit[];
  /** The content after the edits, in the original's encoding. Undefined for a file that is copied. */
  readonly bytes: Uint8Array | undefined;
}

export interface Blocker {
  readonly path: string;
  readonly diagnostic: Diagnostic;
}

/** A lowered project, not yet written. With any blocker it must not be. */
export interface Mirror {
  readonly files: readonly MirrorFile[];
  readonly blockers: readonly Blocker[];
}

/** The output folder is not safe to write to. The message says why, and what to do. */
export class UnsafeOutputError extends Error {}
