import type { AccessRecorder, Analysis, Reach } from '../core/analysis';
import type { Diagnostic } from '../core/diagnostics';
import type { Language } from '../core/language';
import type { SourceFile } from '../text/source-file';
import { byStart } from '../text/span';
import { changeBetween } from '../text/text-change';
import { ImportGraph } from './import-graph';
import type { Project } from './project';
import { ProjectHost, type Surroundings } from './project-host';

const TOO_DEEP: Diagnostic = {
  code: 'limit-exceeded',
  start: 0,
  end: 0,
  message: 'This file, or one that it uses, nests too deeply to be checked.',
};

/** One language's analysis of one project, with the diagnostics that are still valid. */
export class ProjectAnalysis {
  readonly host: ProjectHost;
  readonly analysis: Analysis;
  private readonly checked = new Map<string, readonly Diagnostic[]>();
  private readonly graph = new ImportGraph();

  constructor(
    readonly project: Project,
    readonly language: Language,
    around: Surroundings,
  ) {
    this.host = new ProjectHost(project, language, around);
    this.analysis = language.analyse(this.host);
  }

  fileEdited(before: SourceFile, after: SourceFile): Reach {
    const { path } = after;
    const reach = this.analysis.fileEdited(after, changeBetween(before.text, after.text));
    if (reach === 'file') this.checked.delete(path);
    // The graph leaves libraries out: following their imports would load all of them.
    else if (reach === 'everything' || this.analysis.isLibraryFile(path)) this.forgetDiagnostics();
    else for (const dependent of this.graph.takeDependents(path)) this.checked.delete(dependent);
    return reach;
  }

  filesCreatedOrDeleted(paths: readonly string[]): void {
    this.analysis.filesCreatedOrDeleted(paths);
    this.forgetDiagnostics();
  }

  /** Yields between short steps. It must not be resumed after a file has changed. */
  *check(path: string, recordAccess?: AccessRecorder): Generator<void, readonly Diagnostic[]> {
    const known = recordAccess ? undefined : this.checked.get(path);
    if (known) return known;
    const { analysis } = this;
    const found: Diagnostic[] = [];
    try {
      for (const step of analysis.check(path, recordAccess)) {
        for (const diagnostic of step) found.push(diagnostic);
        yield;
      }
    } catch (error) {
      if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
      found.push(TOO_DEEP);
    }
    this.graph.record(path, (file) =>
      file !== path && analysis.isLibraryFile(file) ? [] : analysis.dependencies(file),
    );
    const diagnostics = this.project.graded(found).sort(byStart);
    this.checked.set(path, diagnostics);
    return diagnostics;
  }

  private forgetDiagnostics(): void {
    this.checked.clear();
    this.graph.clear();
  }
}
