import type { Reach } from '../../../core/analysis';
import type { Host } from '../../../core/host';
import type { SourceFile } from '../../../text/source-file';
import type { Span } from '../../../text/span';
import type { TextChange } from '../../../text/text-change';
import type { Project } from '../project/project';
import { bodyAt } from '../syntax/navigation';
import { BoundCodeCache } from './binding/bind';
import type { BoundCode } from './binding/bound-code';
import type { FileSymbols } from './file-symbols';
import { Program } from './program';

/** The way in for every feature: a project's files, their symbols, and what their code means. */
export class Engine {
  readonly program: Program;
  readonly project: Project;
  private readonly bound = new BoundCodeCache();

  constructor(readonly host: Host) {
    this.program = new Program(host);
    this.project = this.program.project;
  }

  fileEdited(source: SourceFile, change: TextChange): Reach {
    this.bound.clear();
    return this.program.fileEdited(source, change);
  }

  filesCreatedOrDeleted(paths: readonly string[]): void {
    this.bound.clear();
    this.program.filesCreatedOrDeleted(paths);
  }

  /** A file's symbols, in the unit that it is analysed in. Undefined when it cannot be read. */
  file(path: string): FileSymbols | undefined {
    return this.program.file(path);
  }

  /** The meaning of every declaration, statement of the main program and body that touches a span. */
  bind(path: string, span: Span): BoundCode | undefined {
    const file = this.file(path);
    return file && this.bound.within(file, span);
  }

  /** The meaning of the one body, declaration or statement of the main program that holds an offset. */
  bindAt(path: string, offset: number): BoundCode | undefined {
    const file = this.file(path);
    if (!file) return undefined;
    const body = bodyAt(file.part.file.tree, offset);
    const inside = body && body.start < offset ? body.start + 1 : offset;
    return this.bound.within(file, { start: inside, end: inside });
  }
}
