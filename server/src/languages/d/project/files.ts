import type { Host } from '../../../core/host';
import { childPath, parentPath } from '../../../text/paths';

export function readText(host: Host, path: string): string | undefined {
  return host.kindOf(path) === 'file' ? host.read(host.realPath(path))?.text : undefined;
}

export function subfolderNames(host: Host, folder: string): string[] {
  return [...host.entries(folder)].filter(([, kind]) => kind === 'folder').map(([name]) => name);
}

export function subfolders(host: Host, folder: string): string[] {
  return subfolderNames(host, folder).map((name) => childPath(folder, name));
}

/** The real paths of those that exist, each once. */
export function existingFolders(host: Host, folders: readonly string[]): string[] {
  return [
    ...new Set(folders.filter((folder) => host.kindOf(folder) === 'folder').map((folder) => host.realPath(folder))),
  ];
}

/** A folder, then each one above it. */
export function* foldersUpFrom(start: string): Iterable<string> {
  for (let folder = start, below = ''; folder !== below; below = folder, folder = parentPath(folder)) yield folder;
}

/** Orders names as people do, with `9` before `10`. */
export function compareNaturally(a: string, b: string): number {
  const pad = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  return pad(a) < pad(b) ? -1 : Number(pad(a) > pad(b));
}
