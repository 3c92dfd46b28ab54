// How module names and file paths correspond below an import folder.
import type { Host } from '../../../core/host';
import { baseName, childPath, parentPath } from '../../../text/paths';

/** In the compilers' order of preference. */
export const D_ENDINGS = ['.di', '.d', '/package.di', '/package.d'];
export const C_ENDINGS = ['.i', '.c', '.h'];

const NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** The real paths of the files that could hold a module, the preferred one first. */
export function* filesForModule(
  host: Host,
  folders: readonly string[],
  name: string,
  endings: readonly string[],
): Iterable<string> {
  const relative = name.replaceAll('.', '/');
  const firstPart = name.includes('.') ? name.slice(0, name.indexOf('.')) : undefined;
  for (const folder of folders) {
    if (firstPart !== undefined && host.kindOf(childPath(folder, firstPart)) !== 'folder') continue;
    for (const ending of endings) {
      const path = childPath(folder, relative + ending);
      if (host.kindOf(path) === 'file') yield host.realPath(path);
    }
  }
}

/** The name of a module that has no `module` line. */
export function defaultModuleName(path: string): string {
  return baseName(path).replace(/\.[^.]*$/, '');
}

/** The import folder from which a file's own name leads to it; its own folder if there is none. */
export function importFolderOf(path: string, name: string): string {
  const stem = path.replace(/(?:\/package)?\.[^./]*$/, '');
  if (!stem.endsWith(`/${name.replaceAll('.', '/')}`)) return parentPath(path);
  return name.split('.').reduce((folder) => parentPath(folder), stem);
}

/** The modules below an import folder, by the names that their paths give them. No file is read. */
export function modulesBelow(host: Host, root: string): Map<string, string> {
  const modules = new Map<string, string>();
  const prefixes = new Map([[root, '']]);
  for (const [folder, prefix] of prefixes) {
    for (const [entry, kind] of host.entries(folder)) {
      const stem = kind === 'folder' ? entry : /^(.*)\.di?$/.exec(entry)?.[1];
      if (stem === undefined || !NAME.test(stem)) continue;
      const path = childPath(folder, entry);
      if (kind === 'file') modules.set(stem === 'package' && prefix ? prefix.slice(0, -1) : prefix + stem, path);
      else if (!prefixes.has(host.realPath(path))) prefixes.set(host.realPath(path), `${prefix}${stem}.`);
    }
  }
  return modules;
}
