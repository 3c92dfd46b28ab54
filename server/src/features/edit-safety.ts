import { severityOf, type Diagnostic } from '../core/diagnostics';
import type { Occurrence } from '../core/occurrences';
import type { Refusal } from '../core/rewrites';
import type { CodeSymbol } from '../core/symbols';
import { placeMover, type FileEdit } from '../text/edits';
import { baseName } from '../text/paths';
import { touches } from '../text/span';
import type { Document, Workspace } from '../workspace/workspace';
import type { Use } from './search/name-search';

/** A name that must mean the same after an edit. */
export interface Watched extends Use {
  /** Where it starts afterwards, if the edit moves it rather than the text around it. */
  readonly movesTo?: number;
}

type Move = (path: string, offset: number) => number;

export function describePlace({ path, file }: Document, offset: number): string {
  return `${baseName(path)}:${file.lines.lineOf(offset) + 1}`;
}

/**
 * Tries edits out. They are refused if they bring a new error or warning to a file that they change or that holds a
 * watched name, or if a watched name comes to mean something else.
 */
export function whyUnsafe(
  workspace: Workspace,
  edits: readonly FileEdit[],
  watched: readonly Watched[],
): Refusal | undefined {
  const move = placeMover(edits);
  const paths = new Set([...edits.map(({ path }) => path), ...watched.map(({ document }) => document.path)]);
  const problemsBefore = new Map([...paths].map((path) => [path, problemsIn(workspace, path)]));
  // A name that is an error now is free to gain a meaning.
  const isBroken = ({ document, occurrence }: Use): boolean =>
    (problemsBefore.get(document.path) ?? []).some(
      (problem) => severityOf(problem) === 'error' && touches(problem, occurrence.start),
    );
  const expectations = watched
    .filter((use) => !isBroken(use))
    .map(({ document, occurrence, movesTo }) => ({
      path: document.path,
      offset: movesTo ?? move(document.path, occurrence.start),
      name: `'${document.file.slice(occurrence)}' at ${describePlace(document, occurrence.start)}`,
      meaning: meaningOf(document, occurrence, move),
    }));

  return workspace.speculate(edits, () => {
    for (const [path, before] of problemsBefore) {
      const document = workspace.document(path);
      const problem = addedProblem(before, problemsIn(workspace, path));
      if (document && problem) return { refused: `At ${describePlace(document, problem.start)}: ${problem.message}` };
    }
    for (const { path, offset, name, meaning } of expectations) {
      const document = workspace.document(path);
      const occurrence = document?.analysis.occurrenceAt(path, offset);
      if (!document || meaningOf(document, occurrence, (_, unmoved) => unmoved) === meaning) continue;
      const names = linkedSymbols(document, occurrence).map((symbol) => document.analysis.describe(symbol).fullName);
      const verb = occurrence?.role === 'declaration' ? 'override' : 'refer to';
      return { refused: `${name} would ${verb} ${names.join(' or ') || 'nothing'} instead.` };
    }
    return undefined;
  });
}

function problemsIn(workspace: Workspace, path: string): Diagnostic[] {
  return workspace.diagnostics(path).filter((diagnostic) => ['error', 'warning'].includes(severityOf(diagnostic)));
}

/** Goes by how many there are of each code, since an edit can move a problem and reword its message. */
function addedProblem(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic | undefined {
  for (const code of new Set(after.map((problem) => problem.code))) {
    const [old, now] = [before, after].map((problems) => problems.filter((problem) => problem.code === code));
    if (now.length <= old.length) continue;
    return now.find(({ message }) => old.every((known) => known.message !== message)) ?? now[0];
  }
  return undefined;
}

/** What a use refers to, or what a declaration overrides. */
function linkedSymbols({ analysis }: Document, occurrence: Occurrence | undefined): readonly CodeSymbol[] {
  const targets = occurrence?.targets ?? [];
  return occurrence?.role === 'declaration' ? targets.flatMap((target) => analysis.overridden(target)) : targets;
}

function meaningOf(document: Document, occurrence: Occurrence | undefined, move: Move): string {
  const places = linkedSymbols(document, occurrence).map(({ path, name, nameSpan }) =>
    path ? `${path}:${move(path, nameSpan.start)}` : name,
  );
  return [...new Set(places)].sort().join('\n');
}
