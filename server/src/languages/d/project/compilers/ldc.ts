import type { Host, Machine } from '../../../../core/host';
import { childPath, parentPath, resolvePath } from '../../../../text/paths';
import { compareNaturally, readText } from '../files';
import { importFoldersIn } from './switches';

const CONFIG_TOKEN = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\.)*"|[\w-]+|~=|\S/g;
const PROCESSORS: Readonly<Record<string, string>> = { x64: 'x86_64', ia32: 'i686', arm64: 'aarch64' };
const SYSTEMS: Readonly<Record<string, string>> = {
  win32: 'pc-windows-msvc',
  darwin: 'apple-macos',
  linux: 'unknown-linux-gnu',
};

/** The import folders that the ldc2.conf of this program names. */
export function ldcImportFolders(host: Host, program: string): string[] {
  const bin = parentPath(program);
  const settings = new Map<string, string[]>();
  for (const path of configFiles(host, bin)) {
    const expand = (value: string): string =>
      value.replaceAll('%%ldcbinarypath%%', () => bin).replaceAll('%%ldcconfigpath%%', () => parentPath(path));
    applyConfig(readText(host, path) ?? '', targetTriple(host.machine), expand, settings);
  }
  const switches = ['switches', 'post-switches'].flatMap((name) => settings.get(name) ?? []);
  return importFoldersIn(switches, bin, host.machine);
}

/** The first ldc2.conf in the compiler's own order of search. It may be a folder of files. */
function configFiles(host: Host, bin: string): string[] {
  const { home, platform } = host.machine;
  const etc = resolvePath(bin, '../etc');
  const folders =
    platform === 'win32'
      ? [bin, childPath(home, '.ldc'), home, etc]
      : [bin, childPath(home, '.ldc'), etc, childPath(etc, 'ldc'), '/etc', '/etc/ldc'];
  const config = folders.map((folder) => childPath(folder, 'ldc2.conf')).find((path) => host.kindOf(path));
  if (config === undefined) return [];
  if (host.kindOf(config) === 'file') return [config];
  return [...host.entries(config).keys()].sort(compareNaturally).map((name) => childPath(config, name));
}

function targetTriple({ architecture, platform }: Machine): string {
  const processor = platform === 'darwin' && architecture === 'arm64' ? 'arm64' : PROCESSORS[architecture];
  return `${processor ?? architecture}-${SYSTEMS[platform] ?? `unknown-${platform}`}`;
}

/** In each section that matches the target, `name = [...]` replaces a list and `name ~= [...]` adds to it. */
function applyConfig(
  text: string,
  triple: string,
  expand: (value: string) => string,
  settings: Map<string, string[]>,
): void {
  let name = '';
  let applies = false;
  let appends = false;
  let list: string[] | undefined;
  for (const [token] of text.matchAll(CONFIG_TOKEN)) {
    if (token === '{') applies = name === 'default' || matchesTarget(name, triple);
    else if (token === '=' || token === '~=') appends = token === '~=';
    else if (token === '[') list = appends ? [...(settings.get(name) ?? [])] : [];
    else if (token === ']') {
      if (applies && list) settings.set(name, list);
      list = undefined;
    } else if (/^["\w]/.test(token)) {
      const value = token.startsWith('"') ? token.slice(1, -1).replace(/\\(["\\])/g, '$1') : token;
      if (list) list.push(expand(value));
      else name = value;
    }
  }
}

function matchesTarget(pattern: string, triple: string): boolean {
  try {
    return new RegExp(pattern).test(triple);
  } catch {
    // The compiler also passes over a section whose name is no valid pattern.
    return false;
  }
}
