import type { Host } from '../../../core/host';
import { childPath, parentPath, suffixOf } from '../../../text/paths';
import { Linkage, type Setting } from './linkage';
import { mayDeclareExtensions, scanLinks, type Links } from './links';
import { moduleNameOfPath, type Modules } from './modules';

/** What is known of all files without parsing any: where each belongs, and which may declare extensions. */
export class Survey {
  private readonly links = new Map<string, Links>();
  private readonly extending = new Map<string, boolean>();
  /** By a module's main file, by a folder, or by the empty string for the workspace. */
  private readonly linkages = new Map<string, Linkage>();

  constructor(
    private readonly host: Host,
    private readonly modules: Modules,
  ) {}

  /** Returns whether the edit changed the file's links. */
  fileEdited(path: string, mayChangeLinks: boolean): boolean {
    this.extending.delete(path);
    const before = this.links.get(path);
    if (!before || !mayChangeLinks) return false;
    this.links.delete(path);
    if (JSON.stringify(before) === JSON.stringify(this.linksOf(path))) return false;
    this.linkages.clear();
    return true;
  }

  linksOf(path: string): Links {
    let links = this.links.get(path);
    if (!links) this.links.set(path, (links = scanLinks(this.host, path)));
    return links;
  }

  rootOf(path: string): string {
    return this.ownSetting(path) ? path : this.linkageOf(path).rootOf(path);
  }

  settingOf(path: string): Setting {
    return this.ownSetting(path) ?? this.linkageOf(path).settingOf(path);
  }

  importersOf(path: string): readonly string[] {
    return this.linkageOf(path).importersOf(path);
  }

  isAlwaysCompiled(path: string): boolean {
    return !!this.ownSetting(path) || this.linkageOf(path).isAlwaysCompiled(path);
  }

  mayDeclareExtensions(path: string): boolean {
    let verdict = this.extending.get(path);
    if (verdict === undefined) {
      verdict = mayDeclareExtensions(this.host.read(path)?.text ?? '');
      this.extending.set(path, verdict);
    }
    return verdict;
  }

  /** The files of the workspace and of the installed modules that are wanted. */
  *files(wanted: (module: string) => boolean): Iterable<string> {
    yield* this.workspace().paths;
    for (const name of this.modules.names()) {
      const main = wanted(name) ? this.modules.find(name) : undefined;
      if (main) yield* this.linkage(main, () => [main]).paths;
    }
  }

  /** The main file of a module or of a program with a Framework needs no other file to say what it is. */
  private ownSetting(path: string): Setting | undefined {
    const module = moduleNameOfPath(path);
    if (module) return { module, frameworks: [] };
    const { frameworks } = this.linksOf(path);
    return frameworks.length > 0 ? { module, frameworks } : undefined;
  }

  private workspace(): Linkage {
    return this.linkage('', () => this.host.workspaceFiles());
  }

  private linkageOf(path: string): Linkage {
    const main = this.modules.enclosing(path);
    const module = main === undefined ? undefined : this.linkage(main, () => [main]);
    if (module?.has(path)) return module;
    const workspace = this.workspace();
    if (workspace.has(path)) return workspace;
    const folder = parentPath(path);
    return this.linkage(folder, () => [...this.sourcesIn(folder), ...this.sourcesIn(parentPath(folder))]);
  }

  /** A file outside the workspace is most often included from beside it or from the folder above. */
  private sourcesIn(folder: string): string[] {
    const names = [...this.host.entries(folder)].filter(([name, kind]) => kind === 'file' && suffixOf(name) === '.bmx');
    return names.map(([name]) => this.host.realPath(childPath(folder, name))).sort();
  }

  private linkage(key: string, seeds: () => readonly string[]): Linkage {
    let linkage = this.linkages.get(key);
    if (!linkage) this.linkages.set(key, (linkage = new Linkage(seeds(), (path) => this.linksOf(path))));
    return linkage;
  }
}
