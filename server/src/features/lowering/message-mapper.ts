import type { BuildPlan, CompilerMessage, CompilerOutput, FolderLink } from '../../core/toolchain';
import { offsetAfterEdits, type TextEdit } from '../../text/edits';
import { childPath, resolvePath } from '../../text/paths';
import type { FileStore } from '../../workspace/file-store';
import type { MirrorFile } from './mirror';
import type { Build } from './plan-build';

/** Makes what a compiler says about the mirror speak of the original files. */
export class MessageMapper {
  private readonly byOriginal: ReadonlyMap<string, MirrorFile>;
  private readonly toSources: readonly FolderLink[];

  constructor(
    private readonly files: FileStore,
    { mirror, mirrorFolder, sourceFolder }: Build,
    private readonly plan: BuildPlan,
  ) {
    this.byOriginal = new Map(mirror.files.map((file) => [file.original, file]));
    this.toSources = sourceFolder === undefined ? [] : [{ path: mirrorFolder, target: sourceFolder }];
  }

  map(output: CompilerOutput): CompilerOutput {
    if (typeof output === 'string') return this.withOriginalPaths(output);
    const real = followLinks(resolvePath(this.plan.command.folder, output.path), this.plan.links ?? []);
    const original = followLinks(real, this.toSources);
    // What the compiler itself generated has no original.
    const path = this.byOriginal.has(original) ? original : real;
    return { ...output, ...this.positionIn(path, output), path, text: this.withOriginalPaths(output.text) };
  }

  private withOriginalPaths(text: string): string {
    return followLinks(followLinks(text, this.plan.links ?? []), this.toSources);
  }

  /** Lines keep their numbers, but for generated code after the last one. Columns move with the edits before them. */
  private positionIn(path: string, { line, column }: CompilerMessage): { line: number; column?: number } {
    const edits = this.byOriginal.get(path)?.edits ?? [];
    const lines = edits.length > 0 ? this.files.read(this.files.realPath(path))?.lines : undefined;
    if (!lines) return { line, column };
    if (line > lines.count) return { line: lines.count, column: undefined };
    if (column === undefined) return { line };
    const start = lines.startOf(line - 1);
    const lowered =
      offsetAfterEdits(
        start,
        edits.filter((edit) => edit.start < start),
      ) +
      column -
      1;
    const offset = Math.min(Math.max(offsetBeforeEdits(lowered, edits), start), lines.endOf(line - 1));
    return { line, column: offset - start + 1 };
  }
}

function followLinks(text: string, links: readonly FolderLink[]): string {
  return links.reduce(
    (mapped, { path, target }) => mapped.replaceAll(childPath(path, ''), () => childPath(target, '')),
    text,
  );
}

/** An offset inside new text moves to the start of what that text replaced. */
function offsetBeforeEdits(offset: number, edits: readonly TextEdit[]): number {
  let growth = 0;
  for (const { start, end, newText } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (offset < start + growth) break;
    if (offset < start + growth + newText.length) return start;
    growth += newText.length - (end - start);
  }
  return offset - growth;
}
