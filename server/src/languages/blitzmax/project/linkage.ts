import { addTo } from '../../../text/group-by';
import type { Links } from './links';
import { moduleNameOfPath } from './modules';

/** What a file is compiled as a part of, which decides what it sees without an Import. */
export interface Setting {
  /** The module that the file belongs to. */
  readonly module: string | undefined;
  /** The Frameworks of the programs that reach the file. With none, and no module, it sees all of brl and pub. */
  readonly frameworks: readonly string[];
}

const ON_ITS_OWN: Setting = { module: undefined, frameworks: [] };

/** Who includes and who imports each file, among some files and all that they reach. */
export class Linkage {
  private readonly links = new Map<string, Links>();
  private readonly includers = new Map<string, string>();
  private readonly importers = new Map<string, string[]>();
  private certain: Set<string> | undefined;
  private readonly settings = new Map<string, Setting>();

  constructor(seeds: readonly string[], linksOf: (path: string) => Links) {
    const paths = new Set(seeds);
    for (const path of paths) {
      const links = linksOf(path);
      this.links.set(path, links);
      for (const imported of links.imports) {
        paths.add(imported);
        addTo(this.importers, imported, path);
      }
      for (const included of links.includes) paths.add(included);
    }
    this.findSettings();
    this.findIncluders();
  }

  get paths(): Iterable<string> {
    return this.links.keys();
  }

  has(path: string): boolean {
    return this.links.has(path);
  }

  /** The main file of the unit that a file is analysed in. Where several include it, the first by path. */
  rootOf(path: string): string {
    const trail = new Set([path]);
    let root = path;
    for (let includer = this.includers.get(root); includer; includer = this.includers.get(root)) {
      if (trail.has(includer)) return [...trail].slice([...trail].indexOf(includer)).sort()[0];
      trail.add((root = includer));
    }
    return root;
  }

  importersOf(path: string): readonly string[] {
    return this.importers.get(path) ?? [];
  }

  /** Whether the file is compiled whatever the target: nothing names it, or only files with no `?` lines lead to it. */
  isAlwaysCompiled(path: string): boolean {
    const roots = (): string[] =>
      [...this.paths].filter((each) => !this.importers.has(each) && !this.includers.has(each));
    this.certain ??= this.reachedFrom(roots(), ({ branches }) => !branches);
    return this.certain.has(path);
  }

  settingOf(path: string): Setting {
    return this.settings.get(path) ?? ON_ITS_OWN;
  }

  /** An includer that some program or module uses is a better home than one that nothing reaches. */
  private findIncluders(): void {
    for (const wantsUsed of [true, false]) {
      for (const [path, { includes }] of this.links) {
        if (this.settings.has(path) !== wantsUsed) continue;
        for (const included of includes) {
          const links = this.links.get(included);
          const standsAlone = included === path || links?.frameworks.length || links?.module;
          if (!standsAlone && !this.includers.has(included)) this.includers.set(included, path);
        }
      }
    }
  }

  private findSettings(): void {
    const programs = new Map<string, string[]>();
    for (const [path, links] of this.links) {
      // A file with a `Module` line may also be imported by its path, and is then one more file of its importer.
      const module = moduleNameOfPath(path) ?? (this.importers.has(path) ? undefined : links.module);
      if (module) {
        const setting = { module, frameworks: [] };
        this.settings.set(path, setting);
        for (const reached of this.reachedFrom([path])) {
          if (!this.settings.has(reached)) this.settings.set(reached, setting);
        }
      } else for (const framework of links.frameworks) addTo(programs, framework, path);
    }
    for (const [framework, mains] of programs) {
      for (const reached of this.reachedFrom(mains)) {
        const { module, frameworks } = this.settingOf(reached);
        if (!module) this.settings.set(reached, { module, frameworks: [...frameworks, framework] });
      }
    }
  }

  private reachedFrom(roots: readonly string[], follows: (links: Links) => boolean = () => true): Set<string> {
    const reached = new Set(roots);
    for (const path of reached) {
      const links = this.links.get(path);
      if (links && follows(links)) for (const next of [...links.imports, ...links.includes]) reached.add(next);
    }
    return reached;
  }
}
