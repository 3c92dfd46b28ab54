import type { EntryKind } from '../core/host';

export interface FolderEntry {
  readonly name: string;
  /** Of the link's target, for a link. A broken link is a file, which then fails to read. */
  readonly kind: EntryKind;
  readonly isLink: boolean;
  /** Neither a regular file nor a folder: a broken link, a pipe, a socket or a device. */
  readonly isSpecial?: boolean;
}

/** Read access to the disk, or to a stand-in for it. */
export interface FileSystem {
  /** Undefined when there is nothing at the path. */
  inspect(path: string): { readonly kind: EntryKind; readonly size: number } | undefined;
  /** Throws an error whose message is the cause, in words. */
  readBytes(path: string): Uint8Array;
  /** Empty when the folder is missing or cannot be read. */
  list(folder: string): readonly FolderEntry[];
  /** Undefined when there is nothing at the path. */
  realPath(path: string): string | undefined;
}
