import type { Reach } from '../../../core/analysis';
import type { Host } from '../../../core/host';
import type { Occurrence } from '../../../core/occurrences';
import { partitionPoint } from '../../../text/partition-point';
import type { SourceFile } from '../../../text/source-file';
import type { Span } from '../../../text/span';
import type { TextChange } from '../../../text/text-change';
import type { Project } from '../project/project';
import type { Statement, SyntaxTree } from '../syntax/ast';
import { bodyAt } from '../syntax/navigation';
import { BoundCodeCache } from './binding/bind';
import type { BoundCode } from './binding/bound-code';
import { OccurrenceCache } from './binding/occurrence-cache';
import type { FileSymbols } from './file-symbols';
import { Program } from './program';

/** The way in for every feature: a project's files, their symbols, and what their code means. */
export class Engine {
  readonly program: Program;
  readonly project: Project;
  private readonly bound = new BoundCodeCache();
  private readonly names = new OccurrenceCache(this.bound);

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
    return file && this.bound.within(file, regionAt(file.part.file.tree, offset));
  }

  occurrenceAt(path: string, offset: number): Occurrence | undefined {
    const names = this.bindAt(path, offset)?.names ?? [];
    const started = partitionPoint(names, ({ start }) => start <= offset);
    if (started === 0 || offset > names[started - 1].end) return undefined;
    // A cursor between a name and an operator is on the name.
    const followsName = started > 1 && names[started - 1].indirect && names[started - 2].end === offset;
    return names[started - (followsName ? 2 : 1)];
  }

  occurrences(path: string, span: Span): Iterable<Occurrence> {
    const file = this.file(path);
    return file ? this.names.within(file, span) : [];
  }
}

/** The same span for every offset of a body or a statement, so that a run of requests binds it once. */
function regionAt(tree: SyntaxTree, offset: number): Span {
  const body = bodyAt(tree, offset);
  if (body && body.start < offset) return { start: body.start + 1, end: body.start + 1 };
  let statement = statementAround(tree.statements, offset);
  if (statement?.kind === 'TypeDeclaration') statement = statementAround(statement.members, offset);
  const holdsBodies = statement?.kind === 'Routine' || statement?.kind === 'TypeDeclaration';
  return statement && !holdsBodies ? statement : { start: offset, end: offset };
}

function statementAround(statements: readonly Statement[], offset: number): Statement | undefined {
  const statement = statements.at(partitionPoint(statements, ({ end }) => end < offset));
  return statement && statement.start <= offset ? statement : undefined;
}
