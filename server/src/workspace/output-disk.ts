import type { FileSystem } from './file-system';

/** What writing a mirror needs of the disk. A failure throws a `DiskError`. */
export interface OutputDisk extends FileSystem {
  /** Equal for equal content. A string is the path of a file to read. */
  digest(content: string | Uint8Array): string;
  /**
   * Puts a whole file at `path` in one step, so that nobody sees half of it. It is prepared at `draft`.
   * It gets the permissions of `original`, and its content too when `bytes` is undefined.
   */
  place(path: string, draft: string, content: FileContent): void;
  removeFile(path: string): void;
  /** Leaves a folder that holds anything. */
  removeFolderIfEmpty(path: string): void;
}

export type FileContent =
  | { readonly original: string; readonly bytes?: Uint8Array }
  | { readonly original?: undefined; readonly bytes: Uint8Array };

/** Its message is a whole sentence that names the file and the cause. */
export class DiskError extends Error {}
