import type { SourceFile } from '../text/source-file';
import type { ClashPolicy } from './resolution';

export type EntryKind = 'file' | 'folder';

/** A file that exists and cannot be analysed. */
export interface Unreadable {
  readonly code: 'unreadable-file' | 'limit-exceeded';
  /** A whole sentence that names the file and the cause. */
  readonly message: string;
}

/** The machine, as far as finding an SDK or a library needs it. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly architecture: string;
  readonly variables: Readonly<Record<string, string | undefined>>;
  readonly home: string;
  /** The folder of files that ship with Graft: `server/resources` in the checkout and in every package. */
  readonly resources: string;
}

/** Units of work, which tests count to show what an edit recomputes. */
export type Work = 'parse-declarations' | 'parse-body' | 'check-body';

/** All that a language sees of the world. Open buffers stand in for the disk, and answers are cached. */
export interface Host {
  /** The folder of the project's graft.json, if it has one. */
  readonly projectRoot: string | undefined;
  readonly workspaceFolders: readonly string[];
  readonly machine: Machine;
  readonly clash: ClashPolicy;

  /** A `path` setting, made absolute: from graft.json, else from the editor. */
  setting(name: string): string | undefined;
  /** A `paths` or `words` setting. */
  settingList(name: string): readonly string[];

  /** The language's sources that belong to this project, sorted. The array is the same until the set changes. */
  projectFiles(): readonly string[];
  /** The language's sources in every project of the workspace, likewise. */
  workspaceFiles(): readonly string[];

  /** Undefined when the file is missing or unreadable. `path` must be a real path: see `realPath`. */
  read(path: string): SourceFile | undefined;
  whyUnreadable(path: string): Unreadable | undefined;
  /** Follows links. Exact in letter case only where the file system is. */
  kindOf(path: string): EntryKind | undefined;
  /** A folder's entries by their exact names; empty when it is missing. */
  entries(folder: string): ReadonlyMap<string, EntryKind>;
  /** Resolves links, so that a file reached by two routes is one file. Files are known by this path. */
  realPath(path: string): string;
  /** The real path of a program on PATH. It is found, never run. */
  findProgram(name: string): string | undefined;

  count(work: Work, path: string): void;
}
