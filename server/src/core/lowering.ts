import type { TextEdit } from '../text/edits';
import type { Span } from '../text/span';
import type { Diagnostic } from './diagnostics';
import type { Toolchain } from './toolchain';

export interface LoweredFile {
  /** They keep every line at its number. None when the file is already plain. */
  readonly edits: readonly TextEdit[];
  /** Why the file cannot be lowered. With any of these, nothing is written. */
  readonly blockers: readonly Diagnostic[];
}

/** A file that a source names by its path. The span holds the name as written. */
export interface PathReference extends Span {
  readonly target: string;
  /** The folder that the written path starts from. Undefined for an absolute path. */
  readonly base: string | undefined;
  /** What replaces the span once the target lies at `relativePath`. Absent if the name must not change. */
  readonly respell?: (relativePath: string) => string;
}

/** Rewrites a project into the plain language, from the same resolution that the editor shows. */
export interface Lowering {
  /** The sources that a build of `main` reads, on any platform, with `main` itself and without the library's. */
  reachedFrom(main: string): readonly string[];
  /** With `main`, for that program alone. Else so that the result suits every program in the workspace. */
  lower(path: string, main?: string): LoweredFile;
  /** In a language that imports by path: lets a mirror take in what lies outside its folder. */
  pathReferences?(path: string): readonly PathReference[];
  /** The files other than sources that compiling this source reads: C code, embedded data, project descriptions. */
  resources(path: string): readonly string[];
  readonly toolchain: Toolchain;
}
