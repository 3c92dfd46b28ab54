import type { Host } from '../../../core/host';
import { childPath, isAbsolute, parentPath, resolvePath } from '../../../text/paths';

export interface FoundFile {
  readonly path: string;
  /** The path as it should have been written, when it differs from the file's in letter case. */
  readonly corrected?: string;
}

/** The exact name of a folder's entry, preferring one that matches in letter case. */
export function entryNamed(host: Host, folder: string, name: string): string | undefined {
  const entries = host.entries(folder);
  if (entries.has(name)) return name;
  const lowered = name.toLowerCase();
  return [...entries.keys()].sort().find((entry) => entry.toLowerCase() === lowered);
}

/** The file behind a quoted path in `from`, with either separator and in any letter case. */
export function findQuotedFile(host: Host, from: string, written: string): FoundFile | undefined {
  if (isAbsolute(written)) {
    const path = resolvePath(parentPath(from), written);
    return host.kindOf(path) === 'file' ? { path: host.realPath(path) } : undefined;
  }
  let path = parentPath(from);
  // The separators stay in the list, so that a correction keeps the ones that were written.
  const pieces = written.split(/([\\/]+)/);
  for (let index = 0; index < pieces.length; index += 2) {
    const piece = pieces[index];
    if (piece === '..') path = parentPath(path);
    else if (piece !== '.') {
      const name = entryNamed(host, path, piece);
      if (name === undefined) return undefined;
      pieces[index] = name;
      path = childPath(path, name);
    }
  }
  if (host.kindOf(path) !== 'file') return undefined;
  const exact = pieces.join('');
  return { path: host.realPath(path), corrected: exact === written ? undefined : exact };
}

/** An Import may also name C sources, libraries, header folders and linker flags. */
export function isSourcePath(written: string): boolean {
  return /\.bmx$/i.test(written);
}
