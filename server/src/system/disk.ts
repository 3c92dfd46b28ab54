import { lstatSync, readdirSync, readFileSync, realpathSync, statSync, type Stats } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { childPath, normalizePath } from '../text/paths';
import type { FileSystem } from '../workspace/file-system';

/** "permission denied" in place of "EACCES: permission denied, open '/a/b'". */
export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? message;
}

/** For questions whose failure, whatever its cause, means "not there". */
function attempt<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

function statsOf(path: string): Stats | undefined {
  const options = { throwIfNoEntry: false };
  return attempt(() => statSync(path, options)) ?? attempt(() => lstatSync(path, options));
}

/** A time in the future comes from another machine's clock, and says nothing. */
export function changedSince(path: string, time: number): boolean {
  const changed = Math.floor(statsOf(path)?.ctimeMs ?? 0);
  return time <= changed && changed <= Date.now();
}

export const DISK: FileSystem = {
  inspect(path) {
    const stats = statsOf(path);
    return stats && { kind: stats.isDirectory() ? 'folder' : 'file', size: stats.size };
  },

  readBytes(path) {
    try {
      // Reading a pipe or a device would never end.
      if (!statSync(path).isFile()) throw new Error('it is not a regular file');
      return readFileSync(path);
    } catch (error) {
      throw new Error(causeOf(error), { cause: error });
    }
  },

  list(folder) {
    return (attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []).map((entry) => {
      const isLink = entry.isSymbolicLink();
      const target = isLink ? statsOf(childPath(folder, entry.name)) : entry;
      const isFolder = target?.isDirectory();
      return {
        name: entry.name,
        kind: isFolder ? 'folder' : 'file',
        isLink,
        isSpecial: !isFolder && !target?.isFile(),
      };
    });
  },

  realPath: (path) => attempt(() => normalizePath(realpathSync.native(path))),
};
