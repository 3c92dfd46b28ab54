import type { Occurrence } from '../../core/occurrences';
import type { Span } from '../../text/span';
import type { Steps } from '../../workspace/steps';
import type { Document, Workspace } from '../../workspace/workspace';

export interface Use {
  readonly document: Document;
  readonly occurrence: Occurrence;
}

/** The workspace's sources in a document's language, with those that are open outside its folders. */
export function searchablePaths(workspace: Workspace, { path, language }: Document): string[] {
  const open = workspace.files.openPaths.filter((other) => workspace.languageOf(other) === language);
  return [...new Set([path, ...open, ...workspace.sourcesOf(language)])];
}

/** Where a name is written as a whole word. Only the bodies that hold such a place need to be analysed. */
function wordOffsets({ file, language }: Document, name: string): number[] {
  if (name === '') return [];
  const pattern = new RegExp(name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), language.syntax.caseSensitive ? 'g' : 'gi');
  const { text } = file;
  const joins = (left: number): boolean => /^\w\w$/.test(text.charAt(left) + text.charAt(left + 1));
  const offsets = [...text.matchAll(pattern)].map(({ index }) => index);
  return offsets.filter((offset) => !joins(offset - 1) && !joins(offset + name.length - 1));
}

/** Every occurrence of a name in some files, whatever it means. */
export function* findName(
  workspace: Workspace,
  paths: readonly string[],
  name: string,
  isCandidate: (document: Document, word: Span) => boolean = () => true,
): Steps<Use[]> {
  const uses: Use[] = [];
  for (const path of paths) {
    const document = workspace.document(path);
    if (!document) continue;
    for (const start of wordOffsets(document, name)) {
      if (!isCandidate(document, { start, end: start + name.length })) continue;
      const occurrence = document.analysis.occurrenceAt(path, start);
      if (occurrence?.start === start && occurrence.end === start + name.length) uses.push({ document, occurrence });
      yield;
    }
    yield;
  }
  return uses;
}
