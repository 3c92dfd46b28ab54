import type { Host } from '../../../core/host';
import { baseName, childPath, parentPath } from '../../../text/paths';
import { entryNamed } from './file-lookup';
import type { Sdk } from './sdk';

const MODULE_FOLDER = /\.mod$/i;
/** Ends the search below folders that link to themselves. */
const DEEPEST_NAME = 8;

/** `brl.*` and `pub.*` make up the standard library, which declares no extensions. */
export function isStandardModule(name: string): boolean {
  return /^(brl|pub)\./.test(name);
}

/** The name, in lower case, of the module whose main file is `scope.mod/name.mod/name.bmx`. */
export function moduleNameOfPath(path: string): string | undefined {
  const pieces = path.toLowerCase().split('/');
  const file = pieces.pop();
  const names = pieces.slice(pieces.findLastIndex((piece) => !MODULE_FOLDER.test(piece)) + 1);
  const parts = names.map((name) => name.slice(0, -'.mod'.length));
  return parts.length >= 2 && file === `${parts.at(-1)}.bmx` ? parts.join('.') : undefined;
}

/** Finds modules by name: in the workspace first, then under `moduleRoots`, then in the SDK or its stand-in. */
export class Modules {
  /** The folders outside the workspace that hold `scope.mod` folders. */
  private readonly roots: readonly string[];
  private readonly found = new Map<string, string | undefined>();
  private inWorkspace: Map<string, string> | undefined;
  private everyName: readonly string[] | undefined;
  private standard: readonly string[] | undefined;

  constructor(
    private readonly host: Host,
    sdk: Sdk,
  ) {
    const embedded = childPath(host.machine.resources, 'blitzmax');
    this.roots = [...host.settingList('moduleRoots'), sdk.modules ?? embedded];
  }

  /** The main file of a module, by its name in lower case. */
  find(name: string): string | undefined {
    if (!this.found.has(name)) this.found.set(name, this.workspaceModules().get(name) ?? this.findInRoots(name));
    return this.found.get(name);
  }

  /** Every module's name, sorted. */
  names(): readonly string[] {
    return (this.everyName ??= this.list(() => true));
  }

  /** What a program with no Framework imports. */
  standardNames(): readonly string[] {
    this.standard ??= this.list((scope) => isStandardModule(`${scope}.`)).filter((name) => !/\..*\./.test(name));
    return this.standard;
  }

  /** The main file of the nearest module whose folder holds `path`. */
  enclosing(path: string): string | undefined {
    for (let folder = parentPath(path); folder !== parentPath(folder); folder = parentPath(folder)) {
      const main = MODULE_FOLDER.test(folder) ? this.mainFileIn(folder) : undefined;
      if (main && moduleNameOfPath(main)) return main;
    }
    return undefined;
  }

  private workspaceModules(): Map<string, string> {
    if (this.inWorkspace) return this.inWorkspace;
    const modules = new Map<string, string>();
    // Where two projects hold a module of one name, each uses its own.
    for (const path of [...this.host.projectFiles(), ...this.host.workspaceFiles()]) {
      const name = /\.mod\/[^/]+$/i.test(path) ? moduleNameOfPath(path) : undefined;
      if (name && !modules.has(name)) modules.set(name, path);
    }
    return (this.inWorkspace = modules);
  }

  private findInRoots(name: string): string | undefined {
    for (const root of this.roots) {
      let folder: string | undefined = root;
      for (const part of name.split('.')) {
        const entry: string | undefined = folder && entryNamed(this.host, folder, `${part}.mod`);
        folder = folder && entry && childPath(folder, entry);
      }
      const main = folder && this.mainFileIn(folder);
      if (main) return main;
    }
    return undefined;
  }

  private mainFileIn(folder: string): string | undefined {
    const entry = entryNamed(this.host, folder, baseName(folder).replace(MODULE_FOLDER, '.bmx'));
    return entry && this.host.realPath(childPath(folder, entry));
  }

  private list(wantsScope: (scope: string) => boolean): string[] {
    const names = new Set([...this.workspaceModules().keys()].filter((name) => wantsScope(name.split('.')[0])));
    const visit = (folder: string, parts: readonly string[]): void => {
      if (parts.length >= 2 && this.mainFileIn(folder)) names.add(parts.join('.'));
      if (parts.length === DEEPEST_NAME) return;
      for (const [entry, kind] of this.host.entries(folder)) {
        if (kind !== 'folder' || !MODULE_FOLDER.test(entry)) continue;
        const part = entry.replace(MODULE_FOLDER, '').toLowerCase();
        if (parts.length > 0 || wantsScope(part)) visit(childPath(folder, entry), [...parts, part]);
      }
    };
    for (const root of this.roots) visit(root, []);
    return [...names].sort();
  }
}
