import type { Host } from '../../../core/host';
import { isInside, parentPath } from '../../../text/paths';
import type { StandardLibrary } from './compilers';
import { type Build, type Package, Packages } from './dub/packages';
import type { FileHeaders } from './file-headers';
import { foldersUpFrom } from './files';
import { C_ENDINGS, D_ENDINGS, filesForModule, importFolderOf, modulesBelow } from './module-files';

export interface AvailableModule {
  readonly name: string;
  readonly path: string;
  readonly origin: 'workspace' | 'package' | 'library';
}

/** Where some files look for modules, and what they have found. */
interface SearchPath {
  /** The import folder that holds those files. */
  readonly home: string;
  readonly builds: readonly Build[];
  readonly folders: readonly string[];
  readonly found: Map<string, string | undefined>;
  available?: readonly AvailableModule[];
}

/** Finds modules for one state of the files. A new one is made when files come or go, or a module is renamed. */
export class ModuleFinder {
  readonly packages: Packages;
  private readonly searchPathsByFile = new Map<string, SearchPath>();
  private readonly searchPathsByPlace = new Map<string, SearchPath>();
  private readonly listings = new Map<string, ReadonlyMap<string, string>>();
  private workspaceModules: Map<string, string[]> | undefined;
  private projectBuilds: readonly Build[] | undefined;

  constructor(
    private readonly host: Host,
    private readonly headers: FileHeaders,
    private readonly library: StandardLibrary,
    private readonly configuredFolders: readonly string[],
  ) {
    this.packages = new Packages(host);
  }

  /** By its path below an import folder, as a compiler would; else by the `module` lines of the workspace. */
  find(name: string, from: string): string | undefined {
    const searchPath = this.searchPathOf(from);
    if (!searchPath.found.has(name)) searchPath.found.set(name, this.search(name, searchPath));
    return searchPath.found.get(name);
  }

  isCModule(name: string, from: string): boolean {
    return [...filesForModule(this.host, this.searchPathOf(from).folders, name, C_ENDINGS)].length > 0;
  }

  available(from: string): readonly AvailableModule[] {
    const searchPath = this.searchPathOf(from);
    return (searchPath.available ??= this.list(searchPath));
  }

  /** The dub builds that a file is part of. */
  buildsOf(path: string): readonly Build[] {
    return this.searchPathOf(path).builds;
  }

  /** Those of the packages that hold the project's files. */
  allBuilds(): readonly Build[] {
    if (!this.projectBuilds) {
      const owners = new Set(this.host.projectFiles().map((path) => this.packages.ownerOf(parentPath(path))));
      this.projectBuilds = [...owners].flatMap((owner) => (owner ? this.packages.buildOf(owner) : []));
    }
    return this.projectBuilds;
  }

  isInLibrary(path: string): boolean {
    return this.library.folders.some((folder) => isInside(folder, path));
  }

  isFetched(path: string): boolean {
    return this.buildsOf(path).some(({ caches }) => caches.some((cache) => isInside(cache, path)));
  }

  private isInWorkspace(path: string): boolean {
    return !path.includes('/.dub/') && this.host.workspaceFolders.some((folder) => isInside(folder, path));
  }

  private searchPathOf(path: string): SearchPath {
    let searchPath = this.searchPathsByFile.get(path);
    if (!searchPath) {
      const home = importFolderOf(path, this.headers.moduleNameOf(path));
      const { recipe } = this.headers.of(path);
      const inLibrary = this.isInLibrary(path);
      const owner = inLibrary
        ? undefined
        : recipe
          ? this.packages.singleFilePackage(path, recipe)
          : this.packages.ownerOf(parentPath(path));
      const place = inLibrary ? '' : `${home}\0${recipe ? path : owner?.folder}`;
      searchPath =
        this.searchPathsByPlace.get(place) ?? (inLibrary ? this.librarySearchPath() : this.newSearchPath(home, owner));
      this.searchPathsByPlace.set(place, searchPath);
      this.searchPathsByFile.set(path, searchPath);
    }
    return searchPath;
  }

  private librarySearchPath(): SearchPath {
    return { home: this.library.folders[0], builds: [], folders: this.library.folders, found: new Map() };
  }

  private newSearchPath(home: string, owner: Package | undefined): SearchPath {
    // A dependency is built as part of the project that uses it, with the versions that the project selected.
    const users =
      owner && !this.isInWorkspace(home)
        ? this.allBuilds().filter(({ importFolders }) => importFolders.includes(home))
        : [];
    const builds = users.length > 0 || !owner ? users : [this.packages.buildOf(owner)];
    const packageFolders = builds.flatMap(({ importFolders }) => importFolders);
    const folders = [...new Set([home, ...packageFolders, ...this.configuredFolders, ...this.library.folders])];
    return { home, builds, folders, found: new Map() };
  }

  private search(name: string, searchPath: SearchPath): string | undefined {
    const { home, folders } = searchPath;
    if (name.split('.').includes('')) return undefined;
    let misnamed: string | undefined;
    for (const path of filesForModule(this.host, folders, name, D_ENDINGS)) {
      if ((this.headers.of(path).declaredName ?? name) === name) return path;
      misnamed ??= path;
    }
    if (this.isInLibrary(home)) return misnamed;
    const [belowWorkspaceFolder] = filesForModule(this.host, this.host.workspaceFolders, name, D_ENDINGS);
    return this.nearestInWorkspace(name, searchPath) ?? misnamed ?? belowWorkspaceFolder;
  }

  private nearestInWorkspace(name: string, { home, builds }: SearchPath): string | undefined {
    const paths = (this.modulesOfWorkspace().get(name) ?? []).filter((path) => this.mayBeBuiltWith(path, builds));
    for (const folder of paths.length > 1 ? foldersUpFrom(home) : []) {
      const near = paths.find((path) => isInside(folder, path));
      if (near) return near;
    }
    return paths.at(0);
  }

  /** False for a file of a dub package that the builds surely do not use. A sub-package may use its parent's files. */
  private mayBeBuiltWith(path: string, builds: readonly Build[]): boolean {
    const owner = builds.length > 0 ? this.packages.ownerOf(parentPath(path)) : undefined;
    return (
      !owner ||
      builds.some(({ packageFolders }) => packageFolders?.some((folder) => isInside(owner.folder, folder)) ?? true)
    );
  }

  private modulesOfWorkspace(): ReadonlyMap<string, readonly string[]> {
    if (!this.workspaceModules) {
      this.workspaceModules = new Map();
      for (const path of this.host.workspaceFiles()) {
        const name = this.headers.moduleNameOf(path);
        const others = this.workspaceModules.get(name);
        if (others) others.push(path);
        else this.workspaceModules.set(name, [path]);
      }
    }
    return this.workspaceModules;
  }

  private list(searchPath: SearchPath): AvailableModule[] {
    const { home, builds, folders } = searchPath;
    const modules = new Map<string, AvailableModule>();
    // In a dub package, the rest of the workspace is no part of the build.
    const reachable = (path: string): boolean =>
      builds.length === 0 || folders.some((folder) => isInside(folder, path));
    for (const name of this.modulesOfWorkspace().keys()) {
      const path = this.nearestInWorkspace(name, searchPath);
      if (path && reachable(path) && !this.isInLibrary(path)) modules.set(name, { name, path, origin: 'workspace' });
    }
    for (const folder of folders) {
      const isLibrary = this.library.folders.includes(folder);
      // A lone file's folder may be a home directory, with any amount below it.
      if (!isLibrary && (this.isInWorkspace(folder) || (folder === home && builds.length === 0))) continue;
      for (const [name, path] of this.listingOf(folder)) {
        if (!modules.has(name)) modules.set(name, { name, path, origin: isLibrary ? 'library' : 'package' });
      }
    }
    return [...modules.values()];
  }

  private listingOf(folder: string): ReadonlyMap<string, string> {
    let listing = this.listings.get(folder);
    if (!listing) this.listings.set(folder, (listing = modulesBelow(this.host, folder)));
    return listing;
  }
}
