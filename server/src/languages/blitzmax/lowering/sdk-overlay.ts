// bmk finds modules only in the `mod` folder of the SDK that BMXPATH names. To build a workspace's modules without
// writing into the user's SDK, BMXPATH names a folder of links: to the SDK's parts, and to the lowered modules.
import type { Host } from '../../../core/host';
import type { FolderLink } from '../../../core/toolchain';
import { baseName, childPath, parentPath } from '../../../text/paths';

export interface PlacedModule {
  /** As in `game.xml`, in lower case. */
  readonly name: string;
  /** The module's folder in the mirror. */
  readonly folder: string;
}

/** bmk makes this folder itself, and writes the linker's script to it. */
const SCRATCH = 'tmp';

export function overlayLinks(host: Host, sdk: string, overlay: string, modules: readonly PlacedModule[]): FolderLink[] {
  const parts = foldersIn(host, sdk).filter((name) => name !== SCRATCH && name !== 'mod');
  const scopes = new Map<string, PlacedModule[]>();
  for (const module of modules) {
    const [scope] = folderNames(module);
    scopes.set(scope, [...(scopes.get(scope) ?? []), module]);
  }
  const [from, to] = [childPath(overlay, 'mod'), childPath(sdk, 'mod')];
  const untouched = foldersIn(host, to).filter((scope) => !scopes.has(scope.toLowerCase()));
  return [
    ...parts.map((name) => link(overlay, sdk, name)),
    ...untouched.map((scope) => link(from, to, scope)),
    ...[...scopes].flatMap(([scope, own]) => scopeLinks(host, childPath(from, scope), childPath(to, scope), own)),
  ];
}

function scopeLinks(host: Host, path: string, inSdk: string, modules: readonly PlacedModule[]): FolderLink[] {
  // A deeper module, such as `game.xml.schema`, lies inside the folder of `game.xml`.
  const own = new Map(modules.map((module) => [folderNames(module)[1], secondLevelFolder(module)]));
  const installed = foldersIn(host, inSdk).filter((name) => !own.has(name.toLowerCase()));
  const parents = new Set([...own.values()].map(parentPath));
  const keepsNames = [...own].every(([name, folder]) => baseName(folder) === name);
  // One link for the whole scope keeps paths such as "../shared/util.bmx" working.
  if (installed.length === 0 && parents.size === 1 && keepsNames) return [{ path, target: [...parents][0] }];
  return [
    ...installed.map((name) => link(path, inSdk, name)),
    ...[...own].map(([name, target]) => ({ path: childPath(path, name), target })),
  ];
}

function folderNames({ name }: PlacedModule): string[] {
  return name.split('.').map((part) => `${part}.mod`);
}

function secondLevelFolder(module: PlacedModule): string {
  return folderNames(module).slice(2).reduce(parentPath, module.folder);
}

function foldersIn(host: Host, folder: string): string[] {
  return [...host.entries(folder)].filter(([, kind]) => kind === 'folder').map(([name]) => name);
}

function link(from: string, to: string, name: string): FolderLink {
  return { path: childPath(from, name), target: childPath(to, name) };
}
