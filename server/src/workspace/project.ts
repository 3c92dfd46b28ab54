import picomatch from 'picomatch';
import type { Diagnostic } from '../core/diagnostics';
import type { Language } from '../core/language';
import { childPath, parentPath, relativePath } from '../text/paths';
import type { FileStore } from './file-store';
import { CONFIG_FILE, defaultConfig, parseConfig, type ProjectConfig } from './project-config';

/** The files that share one graft.json. All files that have none form one more project, with no root. */
export class Project {
  readonly config: ProjectConfig;
  private readonly matchesExclude: ((path: string) => boolean) | undefined;

  constructor(
    readonly root: string | undefined,
    files: FileStore,
    languages: readonly Language[],
  ) {
    const path = this.configPath;
    const text = path === undefined ? undefined : files.read(path)?.text;
    this.config = text === undefined ? defaultConfig() : parseConfig(text, languages);
    const patterns = this.config.exclude.flatMap(globsOf);
    if (patterns.length > 0) this.matchesExclude = picomatch(patterns, { dot: true });
  }

  get configPath(): string | undefined {
    return this.root === undefined ? undefined : childPath(this.root, CONFIG_FILE);
  }

  excludes(path: string): boolean {
    return this.root !== undefined && this.matchesExclude?.(relativePath(this.root, path)) === true;
  }

  /** Applies the project's severities. */
  graded(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return diagnostics.flatMap((diagnostic) => {
      const severity = this.config.severities.get(diagnostic.code);
      return severity === 'off' ? [] : severity ? [{ ...diagnostic, severity }] : [diagnostic];
    });
  }
}

/** A pattern that names a folder covers what is in it. */
function globsOf(pattern: string): string[] {
  const glob = pattern.replaceAll('\\', '/').replace(/^\.?\/|\/$/g, '');
  return glob ? [glob, `${glob}/**`] : [];
}

/** Finds each folder's project by the nearest graft.json at or above it. */
export class Projects {
  private readonly byFolder = new Map<string, Project>();
  readonly rootless: Project;

  constructor(
    private readonly files: FileStore,
    private readonly languages: readonly Language[],
  ) {
    this.rootless = new Project(undefined, files, languages);
  }

  of(folder: string): Project {
    let project = this.byFolder.get(folder);
    if (!project) {
      const parent = parentPath(folder);
      if (this.hasConfig(folder)) project = new Project(folder, this.files, this.languages);
      else project = parent === folder ? this.rootless : this.of(parent);
      this.byFolder.set(folder, project);
    }
    return project;
  }

  /** Whether a graft.json has come to, or gone from, a folder whose project is known. */
  areStale(): boolean {
    return [...this.byFolder].some(([folder, { root }]) => this.hasConfig(folder) !== (root === folder));
  }

  private hasConfig(folder: string): boolean {
    return this.files.kindOf(childPath(folder, CONFIG_FILE)) === 'file';
  }
}
