import type { Host } from '../../../../core/host';
import { childPath, parentPath, resolvePath } from '../../../../text/paths';
import { existingFolders, foldersUpFrom } from '../files';
import { DubFiles } from './dub-files';
import { asObject } from './json';
import { expandVariables, PackageStore } from './package-store';
import { type Dependency, dependencyFromJson, emptyRecipe, parseRecipe, type Recipe } from './recipe';

export const RECIPE_FILES = ['dub.json', 'dub.sdl'] as const;
export const SELECTIONS_FILE = 'dub.selections.json';

export interface Package {
  readonly folder: string;
  readonly recipe: Recipe;
}

/** A package with all that it depends on. */
export interface Build {
  /** The package's own first. */
  readonly importFolders: readonly string[];
  /** Each version identifier that it may set, and whether it always does. */
  readonly versions: ReadonlyMap<string, boolean>;
  readonly caches: readonly string[];
  /** The folders of its packages. Undefined when a dependency was not found, since any package may be that one. */
  readonly packageFolders: readonly string[] | undefined;
}

interface Selection {
  readonly base: string;
  readonly dependency: Dependency;
}

const EMBEDDED_RECIPE = /^(?:#!.*)?\s*\/\+\s*dub\.(sdl|json)\s*:([^]*?)\+\//;

/** The comment that makes a source file a package of its own. */
export function embeddedRecipe(text: string): string | undefined {
  return EMBEDDED_RECIPE.exec(text)?.[0];
}

/** dub's packages and how they depend on each other, worked out from its files alone. */
export class Packages {
  readonly files: DubFiles;
  private readonly byFolder = new Map<string, Package | undefined>();
  private readonly owners = new Map<string, Package | undefined>();
  private readonly builds = new Map<Package, Build>();

  constructor(private readonly host: Host) {
    this.files = new DubFiles(host);
  }

  /** The nearest package at or above a folder. */
  ownerOf(folder: string): Package | undefined {
    if (!this.owners.has(folder)) {
      const parent = parentPath(folder);
      this.owners.set(folder, this.at(folder) ?? (parent === folder ? undefined : this.ownerOf(parent)));
    }
    return this.owners.get(folder);
  }

  singleFilePackage(path: string, comment: string): Package {
    const [, format, text] = EMBEDDED_RECIPE.exec(comment) ?? [];
    const recipe = this.files.parse(path, text, () => parseRecipe(text, format === 'sdl' ? 'sdl' : 'json'));
    return { folder: parentPath(path), recipe: { ...(recipe ?? emptyRecipe()), replacesDefaultFolders: true } };
  }

  buildOf(root: Package): Build {
    let build = this.builds.get(root);
    if (!build) this.builds.set(root, (build = this.resolveBuild(root)));
    return build;
  }

  /** A folder with a broken recipe is still a package, with dub's defaults. */
  private at(folder: string): Package | undefined {
    if (!this.byFolder.has(folder)) {
      const name = RECIPE_FILES.find((file) => this.host.kindOf(childPath(folder, file)) === 'file');
      const parse = (text: string): Recipe => parseRecipe(text, name === 'dub.sdl' ? 'sdl' : 'json');
      this.byFolder.set(
        folder,
        name && { folder, recipe: this.files.read(childPath(folder, name), parse) ?? emptyRecipe() },
      );
    }
    return this.byFolder.get(folder);
  }

  private atPath(base: string, path: string): Package | undefined {
    return this.at(this.host.realPath(resolvePath(base, path)));
  }

  private resolveBuild(root: Package): Build {
    const main = this.mainPackageOf(root);
    const store = new PackageStore(this.host, this.files, main.folder);
    const selections = this.selectionsFor(root.folder);
    const versions = new Map<string, boolean>();
    const importFolders: string[] = [];
    const members = new Map<Recipe, { member: Package; main: Package }>();
    const add = (member: Package, itsMain: Package): void => {
      if (!members.has(member.recipe)) members.set(member.recipe, { member, main: itsMain });
    };
    // The files of sub-packages that are written in place lie among the package's own.
    for (const own of [root, ...this.subPackagesOf(root).filter(({ folder }) => folder === root.folder)])
      add(own, main);
    const mains = new Map([[main.recipe.name, main]]);
    let isComplete = true;

    for (const { member, main: itsMain } of members.values()) {
      importFolders.push(...this.importFoldersOf(member, root));
      for (const [name, always] of member.recipe.versions) versions.set(name, always || versions.get(name) === true);
      for (const dependency of member.recipe.dependencies) {
        const [mainName, ...subNames] = dependency.name.split(':');
        const found =
          mainName === ''
            ? itsMain
            : (mains.get(mainName) ?? this.locate(mainName, dependency, member, selections.get(mainName), store));
        const target = found && this.descend(found, subNames);
        if (!found || !target) {
          isComplete = false;
          continue;
        }
        if (found.recipe.name === mainName) mains.set(mainName, found);
        add(target, found);
        versions.set(haveIdentifier([mainName || found.recipe.name, ...subNames]), true);
      }
    }
    versions.set(haveIdentifier(main === root ? [root.recipe.name] : [main.recipe.name, root.recipe.name]), true);
    // Sub-packages are built together, so the templates of one may import another that it does not name.
    const related = [...[...members.values()].map(({ member }) => member), ...this.subPackagesOf(main)];
    const packageFolders = isComplete ? related.map(({ folder }) => folder) : undefined;
    return { importFolders: existingFolders(this.host, importFolders), versions, caches: store.caches, packageFolders };
  }

  private locate(
    name: string,
    dependency: Dependency,
    user: Package,
    selection: Selection | undefined,
    store: PackageStore,
  ): Package | undefined {
    const locateBy = ({ base, dependency: { path, version } }: Selection): Package | undefined => {
      const folder = path ?? store.find(name, version ?? '*', (candidate) => this.at(candidate)?.recipe.name);
      return folder === undefined ? undefined : this.atPath(base, folder);
    };
    return (selection && locateBy(selection)) ?? locateBy({ base: user.folder, dependency });
  }

  /** A path may lead to the sub-package itself, in place of its main package. */
  private descend(main: Package, subNames: readonly string[]): Package | undefined {
    const found = subNames.reduce<Package | undefined>(
      (outer, name) => outer && this.subPackagesOf(outer).find(({ recipe }) => recipe.name === name),
      main,
    );
    return found ?? (main.recipe.name === subNames.at(-1) ? main : undefined);
  }

  private subPackagesOf({ folder, recipe }: Package): Package[] {
    return recipe.subPackages.flatMap((entry) =>
      typeof entry === 'string' ? (this.atPath(folder, entry) ?? []) : { folder, recipe: entry },
    );
  }

  /** The package above that lists this one as a sub-package, else itself. */
  private mainPackageOf(member: Package): Package {
    const outer = this.ownerOf(parentPath(member.folder));
    return outer && this.subPackagesOf(outer).includes(member) ? outer : member;
  }

  private importFoldersOf({ folder, recipe }: Package, root: Package): string[] {
    const values = { ...this.host.machine.variables, PACKAGE_DIR: folder, ROOT_PACKAGE_DIR: root.folder };
    const written = [...recipe.folders, ...(recipe.replacesDefaultFolders ? [] : ['source', 'src'])];
    return written.map((path) => resolvePath(folder, expandVariables(path, values)));
  }

  /** From the nearest dub.selections.json, which a sub-package shares with its main package. */
  private selectionsFor(folder: string): Map<string, Selection> {
    const base = [...foldersUpFrom(folder)].find((above) => this.host.kindOf(childPath(above, SELECTIONS_FILE)));
    if (base === undefined) return new Map();
    const chosen = asObject(asObject(this.files.json(childPath(base, SELECTIONS_FILE))).versions);
    return new Map(
      Object.entries(chosen).map(([name, value]) => [name, { base, dependency: dependencyFromJson(name, value) }]),
    );
  }
}

function haveIdentifier(nameParts: readonly string[]): string {
  return `Have_${nameParts.join('_').replace(/\W/g, '_')}`;
}
