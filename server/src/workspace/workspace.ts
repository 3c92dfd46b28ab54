import type { AccessRecorder, Analysis } from '../core/analysis';
import type { Diagnostic } from '../core/diagnostics';
import type { Machine, Work } from '../core/host';
import type { Language } from '../core/language';
import { applyEdits, groupByPath, type FileEdit } from '../text/edits';
import { baseName, isInside, parentPath, suffixOf } from '../text/paths';
import type { SourceFile } from '../text/source-file';
import { NO_EDITOR_SETTINGS, type EditorSettings } from './editor-settings';
import { FileStore } from './file-store';
import type { FileSystem } from './file-system';
import { Projects, type Project } from './project';
import { ProjectAnalysis } from './project-analysis';
import { CONFIG_FILE } from './project-config';
import type { Surroundings } from './project-host';
import { isIgnoredName, scanSources, type SourceScan } from './source-scan';
import { runToEnd, type Steps } from './steps';

export interface WorkspaceOptions {
  readonly languages: readonly Language[];
  readonly disk: FileSystem;
  readonly machine: Machine;
  readonly folders: readonly string[];
  readonly onWork?: (work: Work, path: string) => void;
}

/** A source file with all that is needed to ask about it. Valid until the workspace changes. */
export interface Document {
  readonly path: string;
  readonly file: SourceFile;
  readonly language: Language;
  readonly analysis: Analysis;
  readonly project: Project;
}

/** The files, projects and analyses behind every feature. Paths are real paths: see `FileStore.realPath`. */
export class Workspace implements Surroundings {
  readonly files: FileStore;
  readonly machine: Machine;
  readonly languages: readonly Language[];
  readonly onWork: WorkspaceOptions['onWork'];
  folders: readonly string[];
  settings = NO_EDITOR_SETTINGS;
  /** Grows with every change, so that paused work can tell that it is out of date. */
  revision = 0;
  /** Grows with every change that can replace a symbol: all but edits inside bodies. */
  declarationsRevision = 0;

  private projects: Projects;
  private analyses: ProjectAnalysis[] = [];
  private lastScan: SourceScan | undefined;
  private readonly sourceLists = new Map<string, readonly string[]>();
  /** For buffers whose name has no known suffix. */
  private readonly bufferLanguages = new Map<string, string>();

  constructor(options: WorkspaceOptions) {
    this.files = new FileStore(options.disk);
    this.machine = options.machine;
    this.languages = options.languages;
    this.onWork = options.onWork;
    this.folders = options.folders.map((folder) => this.files.realPath(folder));
    this.projects = new Projects(this.files, this.languages);
  }

  setFolders(folders: readonly string[]): void {
    this.folders = folders.map((folder) => this.files.realPath(folder));
    this.restart();
  }

  configure(settings: EditorSettings): void {
    if (JSON.stringify(settings) === JSON.stringify(this.settings)) return;
    this.settings = settings;
    this.restart();
  }

  /** Lays an editor's buffer over a file, or takes it away again. */
  setBuffer(path: string, text: string | undefined, languageId?: string): void {
    const opensOrCloses = (this.files.bufferText(path) === undefined) !== (text === undefined);
    if (languageId !== undefined) this.bufferLanguages.set(path, languageId);
    this.files.setBuffer(path, text);
    if (opensOrCloses) this.filesChanged([path]);
    else this.propagate([path], []);
    if (text === undefined) this.bufferLanguages.delete(path);
  }

  /** Takes in that files or whole folders were created, changed or deleted. */
  filesChanged(paths: readonly string[]): void {
    const moved = paths.flatMap((path) => [
      ...(this.wasCreatedOrDeleted(path) ? [path] : []),
      ...this.files.staleKindsIn(path),
    ]);
    this.propagate([...new Set(paths.flatMap((path) => this.files.readPathsIn(path)))], moved);
  }

  /** Answers a question about the workspace as it would be after some edits, and leaves it as it was. */
  speculate<T>(edits: readonly FileEdit[], ask: () => T): T {
    const trials = [...groupByPath(edits)].map(([path, fileEdits]) => ({
      path,
      buffer: this.files.bufferText(path),
      edited: applyEdits(this.files.read(path)?.text ?? '', fileEdits),
    }));
    const paths = trials.map(({ path }) => path);
    try {
      for (const { path, edited } of trials) this.files.setBuffer(path, edited);
      this.propagate(paths, []);
      return ask();
    } finally {
      for (const { path, buffer } of trials) this.files.setBuffer(path, buffer);
      this.propagate(paths, []);
    }
  }

  languageOf(path: string): Language | undefined {
    const suffix = suffixOf(path);
    const language =
      this.languages.find(({ suffixes }) => suffixes.includes(suffix)) ??
      this.languages.find(({ id }) => id === this.bufferLanguages.get(path));
    return language && !this.settings.disabled.includes(language.id) ? language : undefined;
  }

  document(path: string): Document | undefined {
    const owner = this.analysisFor(path);
    const file = owner?.host.read(path);
    return owner && file && { path, file, language: owner.language, analysis: owner.analysis, project: owner.project };
  }

  get scan(): SourceScan {
    const isSource = (name: string): boolean => this.languageOf(name) !== undefined;
    return (this.lastScan ??= scanSources(this.folders, this.files, this.projects, isSource));
  }

  /** Every source in the workspace's folders that no graft.json excludes, sorted. */
  get sources(): string[] {
    return [...this.scan.sources.keys()];
  }

  /** The graft.json of every project. */
  get configPaths(): string[] {
    return [...this.scan.projects].flatMap(({ configPath }) => configPath ?? []);
  }

  sourcesOf(language: Language, project?: Project): readonly string[] {
    const key = project ? `${language.id}:${project.root ?? ''}` : language.id;
    let paths = this.sourceLists.get(key);
    if (!paths) {
      paths = project
        ? this.sourcesOf(language).filter((path) => this.scan.sources.get(path) === project)
        : this.sources.filter((path) => this.languageOf(path) === language);
      this.sourceLists.set(key, paths);
    }
    return paths;
  }

  /** The diagnostics of a source or a graft.json, with the project's severities. */
  diagnostics(path: string, recordAccess?: AccessRecorder): readonly Diagnostic[] {
    return runToEnd(this.check(path, recordAccess));
  }

  *check(path: string, recordAccess?: AccessRecorder): Steps<readonly Diagnostic[]> {
    const owner = this.analysisFor(path);
    if (!owner && baseName(path) !== CONFIG_FILE) return [];
    const project = owner?.project ?? this.projects.of(parentPath(path));
    const unreadable = this.files.whyUnreadable(path);
    if (unreadable) return project.graded([{ ...unreadable, start: 0, end: 0 }]);
    if (!owner) return project.configPath === path ? project.config.problems : [];
    return owner.host.read(path) ? yield* owner.check(path, recordAccess) : [];
  }

  private analysisFor(path: string): ProjectAnalysis | undefined {
    const language = this.languageOf(path);
    if (!language) return undefined;
    const project = this.projects.of(parentPath(path));
    const own = this.analyses.filter((analysis) => analysis.language === language);
    // A library's file is read with the settings of a project that uses it.
    const isOutside = project.root === undefined && !this.folders.some((folder) => isInside(folder, path));
    const user = isOutside ? own.find(({ host }) => host.readPaths.has(path)) : undefined;
    let analysis = user ?? own.find((candidate) => candidate.project === project);
    if (!analysis) this.analyses.push((analysis = new ProjectAnalysis(project, language, this)));
    return analysis;
  }

  private describesProject(path: string): boolean {
    const name = baseName(path);
    return name === CONFIG_FILE || this.languages.some(({ projectFileNames }) => projectFileNames.includes(name));
  }

  private wasCreatedOrDeleted(path: string): boolean {
    const { files } = this;
    const kind = files.bufferText(path) === undefined ? files.disk.inspect(path)?.kind : 'file';
    const listed = files.listedKind(path);
    if (kind === 'file' && listed === 'file') return false;
    const folder = this.folders.find((candidate) => isInside(candidate, path));
    if (folder === undefined) {
      // Outside the workspace, a new entry matters only where someone has looked, as in a folder of modules.
      if (!files.isListed(parentPath(path))) return kind === undefined || files.isListed(path);
    } else if (path.slice(folder.length).split('/').some(isIgnoredName)) return false;
    if (kind === 'folder' || listed === 'folder') return true;
    return this.languageOf(path) !== undefined || this.describesProject(path);
  }

  private propagate(reread: readonly string[], moved: readonly string[]): void {
    const appearedOrVanished = new Set(moved);
    const edited: [SourceFile, SourceFile][] = [];
    for (const path of reread) {
      const { before, after } = this.files.reload(path);
      if (before && after && before !== after) edited.push([before, after]);
      else if (before !== after) appearedOrVanished.add(path);
    }
    if (edited.length === 0 && appearedOrVanished.size === 0) return;
    this.revision++;
    const touched = [...appearedOrVanished, ...edited.map(([{ path }]) => path)];
    if (touched.some((path) => this.describesProject(path))) return this.restart();
    try {
      if (appearedOrVanished.size > 0) {
        const paths = this.rescan(appearedOrVanished);
        // A folder can bring a graft.json with it, and be reported alone.
        if (this.projects.areStale()) return this.restart();
        for (const analysis of this.analyses) analysis.filesCreatedOrDeleted(paths);
      }
      for (const [before, after] of edited) {
        const readers = this.analyses.filter(({ host }) => host.readPaths.has(after.path));
        for (const reader of readers) if (reader.fileEdited(before, after) !== 'file') this.declarationsRevision++;
      }
    } catch (error) {
      // An analysis that missed a change would answer wrongly from here on.
      this.restart();
      throw error;
    }
  }

  /** Returns `known` with every source that has come or gone since the last scan. */
  private rescan(known: ReadonlySet<string>): string[] {
    const before = this.lastScan?.sources;
    this.forgetScan();
    if (!before) return [...known];
    const after = this.scan.sources;
    const differing = [...before.keys(), ...after.keys()].filter((path) => before.has(path) !== after.has(path));
    return [...new Set([...known, ...differing])];
  }

  private forgetScan(): void {
    this.declarationsRevision++;
    this.files.forgetFolders();
    this.lastScan = undefined;
    this.sourceLists.clear();
  }

  private restart(): void {
    this.revision++;
    this.forgetScan();
    this.projects = new Projects(this.files, this.languages);
    this.analyses = [];
  }
}
