// Finds the files that the C side of a build reads. Taking one too many costs a copy; missing one breaks the build.
import type { Host } from '../../../core/host';
import { childPath, parentPath, resolvePath } from '../../../text/paths';

const NATIVE_TEXT = /\.(c|cc|cpp|cxx|m|mm|s|asm|h|hh|hpp|hxx|inc|inl|ipp|tcc|def)$/i;
const LIBRARY = /\.(a|lib|o|so(\.\d+)*|dylib|dll)$/i;
const INCLUDE_LINE = /^[ \t]*[#.%][ \t]*(?:include|import)[ \t]*["<]([^">\n]+)[">]/gm;

export function isNativeText(path: string): boolean {
  return NATIVE_TEXT.test(path);
}

/** The headers and other C text in and below a folder that the compiler searches. */
export function headersBelow(host: Host, root: string): string[] {
  const found: string[] = [];
  const folders = [root];
  const seen = new Set([host.realPath(root)]);
  for (const folder of folders) {
    for (const [name, kind] of host.entries(folder)) {
      const path = childPath(folder, name);
      if (name.startsWith('.')) continue;
      if (kind === 'file' && isNativeText(name)) found.push(path);
      if (kind !== 'folder' || seen.has(host.realPath(path))) continue;
      seen.add(host.realPath(path));
      folders.push(path);
    }
  }
  return found;
}

export function librariesIn(host: Host, folder: string): string[] {
  return [...host.entries(folder).keys()].filter((name) => LIBRARY.test(name)).map((name) => childPath(folder, name));
}

/** The files, with all that they include from beside themselves or from the searched folders, directly or not. */
export function withIncludes(host: Host, files: readonly string[], searched: readonly string[]): string[] {
  const found = new Set(files);
  for (const path of found) {
    for (const [, name] of host.read(host.realPath(path))?.text.matchAll(INCLUDE_LINE) ?? []) {
      if (name.startsWith('/')) continue;
      for (const folder of [parentPath(path), ...searched]) {
        const included = resolvePath(folder, name);
        if (host.kindOf(included) === 'file') found.add(included);
      }
    }
  }
  return [...found];
}
