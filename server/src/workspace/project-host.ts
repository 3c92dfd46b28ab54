import type { EntryKind, Host, Machine, Unreadable, Work } from '../core/host';
import type { Language } from '../core/language';
import type { ClashPolicy } from '../core/resolution';
import { childPath, isAbsolute, normalizePath, resolvePath } from '../text/paths';
import type { SourceFile } from '../text/source-file';
import type { EditorSettings } from './editor-settings';
import type { FileStore } from './file-store';
import type { Project } from './project';

/** What a host needs of the workspace. */
export interface Surroundings {
  readonly files: FileStore;
  readonly machine: Machine;
  readonly folders: readonly string[];
  readonly settings: EditorSettings;
  readonly onWork: ((work: Work, path: string) => void) | undefined;
  sourcesOf(language: Language, project?: Project): readonly string[];
}

/** One language's view of one project. It remembers what was read, so that only those changes are passed on. */
export class ProjectHost implements Host {
  readonly readPaths = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly language: Language,
    private readonly around: Surroundings,
  ) {}

  get projectRoot(): string | undefined {
    return this.project.root;
  }

  get workspaceFolders(): readonly string[] {
    return this.around.folders;
  }

  get machine(): Machine {
    return this.around.machine;
  }

  get clash(): ClashPolicy {
    return this.project.config.clash;
  }

  setting(name: string): string | undefined {
    return this.settingList(name)[0];
  }

  settingList(name: string): readonly string[] {
    const { id, settings } = this.language;
    const own = this.project.config.sections.get(id)?.[name];
    const values = [own || (this.around.settings.sections[id]?.[name] ?? [])].flat().filter(Boolean);
    if (settings[name]?.type === 'words') return values;
    const base = (own ? this.project.root : this.around.folders[0]) ?? this.machine.home;
    return values.map((value) =>
      resolvePath(
        base,
        value.replace(/^~(?=$|[\\/])/, () => this.machine.home),
      ),
    );
  }

  projectFiles(): readonly string[] {
    return this.around.sourcesOf(this.language, this.project);
  }

  workspaceFiles(): readonly string[] {
    return this.around.sourcesOf(this.language);
  }

  read(path: string): SourceFile | undefined {
    this.readPaths.add(path);
    return this.around.files.read(path);
  }

  whyUnreadable(path: string): Unreadable | undefined {
    this.readPaths.add(path);
    return this.around.files.whyUnreadable(path);
  }

  kindOf(path: string): EntryKind | undefined {
    return this.around.files.kindOf(path);
  }

  entries(folder: string): ReadonlyMap<string, EntryKind> {
    return this.around.files.entries(folder);
  }

  realPath(path: string): string {
    return this.around.files.realPath(path);
  }

  findProgram(name: string): string | undefined {
    const { platform, variables } = this.machine;
    const onWindows = platform === 'win32';
    const found = (variables.PATH ?? variables.Path ?? '')
      .split(onWindows ? ';' : ':')
      .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
      .filter(isAbsolute)
      .map((folder) => childPath(normalizePath(folder), onWindows ? `${name}.exe` : name))
      .find((path) => this.kindOf(path) === 'file');
    return found && this.realPath(found);
  }

  count(work: Work, path: string): void {
    this.around.onWork?.(work, path);
  }
}
