import type { Library } from '../../../core/analysis';
import type { Host } from '../../../core/host';
import type { SettingSpec } from '../../../core/language';
import type { Fit } from '../../../core/resolution';
import type { SourceFile } from '../../../text/source-file';
import { findStandardLibrary, type StandardLibrary } from './compilers';
import { RECIPE_FILES, SELECTIONS_FILE } from './dub/packages';
import { FileHeaders } from './file-headers';
import { existingFolders } from './files';
import { type AvailableModule, ModuleFinder } from './module-finder';
import { predefinedVersions } from './versions';

export type { AvailableModule };

export const PROJECT_FILE_NAMES: readonly string[] = [...RECIPE_FILES, SELECTIONS_FILE, 'dub.settings.json'];
export const SETTINGS: Readonly<Record<string, SettingSpec>> = {
  importPaths: { type: 'paths' },
  versions: { type: 'words' },
};

const MAX_BROKEN_FILES_NAMED = 3;

/** Where a project's modules are, and how it is built. All of it comes from files; no program is run. */
export class Project {
  private readonly headers: FileHeaders;
  private readonly standardLibrary: StandardLibrary;
  private readonly fixedVersions: Map<string, Fit>;
  private finder: ModuleFinder;

  constructor(private readonly host: Host) {
    this.headers = new FileHeaders(host);
    this.standardLibrary = findStandardLibrary(host, this.configuredFolders());
    this.fixedVersions = predefinedVersions(host.machine, this.standardLibrary.vendor);
    for (const name of host.settingList('versions')) this.fixedVersions.set(name, 'yes');
    this.finder = this.newFinder();
  }

  /** The file that `import name;` in the file `from` means. */
  findModule(name: string, from: string): string | undefined {
    return this.finder.find(name, from);
  }

  /** Whether the import names a C file, which the compiler reads and Graft does not. */
  isCModule(name: string, from: string): boolean {
    return this.finder.isCModule(name, from);
  }

  moduleNameOf(path: string): string {
    return this.headers.moduleNameOf(path);
  }

  /** What a file could import. The array is the same until the set changes. */
  availableModules(from: string): readonly AvailableModule[] {
    return this.finder.available(from);
  }

  /** `unknown` where it depends on which of the project's builds is made. */
  versionState(name: string, from: string): Fit {
    const fixed = this.fixedVersions.get(name);
    if (fixed) return fixed;
    const states = this.finder.buildsOf(from).map(({ versions }) => versions.get(name));
    if (states.every((state) => state === undefined)) return 'no';
    return states.every(Boolean) ? 'yes' : 'unknown';
  }

  /** The version identifiers that a compiler must be told: the configured ones, and those that dub always sets. */
  declaredVersions(from: string): string[] {
    const ofDub = this.finder.buildsOf(from).flatMap(({ versions }) => [...versions.keys()]);
    const always = ofDub.filter((name) => this.versionState(name, from) === 'yes');
    return [...new Set([...this.host.settingList('versions'), ...always])];
  }

  isStandardLibraryFile(path: string): boolean {
    return this.finder.isInLibrary(path);
  }

  library(): Library {
    const { path, summary, notice } = this.standardLibrary;
    this.finder.allBuilds();
    const broken = [...this.finder.packages.files.problems.values()].sort().slice(0, MAX_BROKEN_FILES_NAMED);
    const notices = [...(notice ? [notice] : []), ...broken];
    return notices.length > 0 ? { path, summary, notice: notices.join(' ') } : { path, summary };
  }

  isLibraryFile(path: string): boolean {
    return this.finder.isInLibrary(path) || this.finder.isFetched(path);
  }

  /** Whether the edit may have changed what any import means. */
  fileEdited(file: SourceFile): boolean {
    const changed = this.headers.update(file);
    if (changed) this.finder = this.newFinder();
    return changed;
  }

  filesCreatedOrDeleted(): void {
    this.headers.clear();
    this.finder = this.newFinder();
  }

  private configuredFolders(): string[] {
    return existingFolders(this.host, this.host.settingList('importPaths'));
  }

  private newFinder(): ModuleFinder {
    return new ModuleFinder(this.host, this.headers, this.standardLibrary, this.configuredFolders());
  }
}
