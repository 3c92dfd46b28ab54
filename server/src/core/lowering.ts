import type { TextEdit } from '../text/edits';
import type { Diagnostic } from './diagnostics';

export interface LoweredFile {
  /** They keep every line at its number. None when the file is already plain. */
  readonly edits: readonly TextEdit[];
  /** Why the file cannot be lowered. With any of these, nothing is written. */
  readonly blockers: readonly Diagnostic[];
}

/** Rewrites a project into the plain language, from the same resolution that the editor shows. */
export interface Lowering {
  /** The sources that a build of `main` reads, on any platform, with `main` itself. */
  reachedFrom(main: string): readonly string[];
  lower(path: string): LoweredFile;
}
