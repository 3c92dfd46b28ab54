import type { Occurrence } from '../core/occurrences';
import type { Refusal } from '../core/rewrites';
import { symbolKey, type CodeSymbol } from '../core/symbols';
import type { FileEdit } from '../text/edits';
import type { Steps } from '../workspace/steps';
import type { Document, Workspace } from '../workspace/workspace';
import { describePlace, whyUnsafe } from './edit-safety';
import type { Use } from './search/name-search';
import { findNameInReach, lineagesOf, withAncestors } from './search/symbol-search';

export interface Renaming {
  readonly edits: readonly FileEdit[];
  /** Same-named uses whose meaning is unknown. */
  readonly leftAlone: readonly Use[];
  /** Tells of them, if there are any. */
  readonly warning?: string;
}

const MOST_PLACES_NAMED = 8;

/** The name at the cursor, if it can be renamed. */
export function prepareRename(document: Document, offset: number): Occurrence | Refusal {
  const { analysis, file } = document;
  const occurrence = analysis.occurrenceAt(document.path, offset);
  if (!occurrence) return { refused: 'There is no name here to rename.' };
  const written = file.slice(occurrence);
  const [symbol] = occurrence.targets;
  if (!symbol || occurrence.presumed) return { refused: `Graft cannot tell what '${written}' refers to.` };
  if (occurrence.indirect)
    return { refused: `'${written}' stands for '${symbol.name}'. Rename that at its declaration.` };
  const lineage = withAncestors(analysis, symbol);
  if (!namesOverloadSet(occurrence) && occurrence.targets.some((target) => !lineage.has(symbolKey(target)))) {
    return { refused: `'${written}' has more than one possible meaning here. Rename it at its declaration.` };
  }
  return whyFixed(document, lineage.values()) ?? occurrence;
}

export function* rename(
  workspace: Workspace,
  document: Document,
  offset: number,
  newName: string,
): Steps<Renaming | Refusal> {
  const origin = prepareRename(document, offset);
  if ('refused' in origin) return origin;
  const invalid = document.language.syntax.whyInvalidName(newName);
  if (invalid) return { refused: invalid };

  const [symbol] = origin.targets;
  const uses = yield* findNameInReach(workspace, document, symbol, symbol.name);
  const namesakes = yield* findNameInReach(workspace, document, symbol, newName);
  const family = familyOf(document, symbol, uses);
  const fixed = whyFixed(document, family.values());
  if (fixed) return fixed;
  const others = [...new Set(namesakes.flatMap(({ occurrence }) => occurrence.targets))];
  for (const member of family.values()) {
    const refused = document.analysis.whyNameIsTaken?.(member, newName, others);
    if (refused) return { refused };
  }

  const isInFamily = (target: CodeSymbol): boolean => family.has(symbolKey(target));
  const isCertain = ({ occurrence: { targets, presumed } }: Use): boolean =>
    !presumed && targets.length > 0 && targets.every(isInFamily);
  const isDoubtful = ({ occurrence: { targets, presumed } }: Use): boolean =>
    presumed === true || targets.length === 0 || targets.some(isInFamily);
  const doubtful = new Set(uses.filter((use) => !isCertain(use) && isDoubtful(use)));
  const clash = [...doubtful].find(({ occurrence }) => occurrence.resolution?.outcome === 'ambiguous');
  if (clash) return { refused: `The call at ${placeOf(clash)} is ambiguous. Say which one it means first.` };

  const edits = uses
    .filter((use) => isCertain(use) && !use.occurrence.indirect)
    .map(({ document: { path }, occurrence: { start, end } }) => ({ path, start, end, newText: newName }));
  const unsafe = whyUnsafe(workspace, edits, [...uses.filter((use) => !doubtful.has(use)), ...namesakes]);
  if (unsafe) return { refused: `Cannot rename '${symbol.name}' to '${newName}'. ${unsafe.refused}` };
  return { edits, leftAlone: [...doubtful], warning: warningAbout(symbol, [...doubtful]) };
}

function whyFixed({ analysis }: Document, symbols: Iterable<CodeSymbol>): Refusal | undefined {
  for (const symbol of symbols) {
    const { kind, path } = symbol;
    const { fullName } = analysis.describe(symbol);
    if (!path || analysis.isLibraryFile(path)) {
      return { refused: `${fullName} belongs to the SDK or to a library, and cannot be renamed.` };
    }
    if (kind === 'module') return { refused: "A module's name follows from its path. Move the file instead." };
    if (kind === 'constructor' || kind === 'operator')
      return { refused: `The language fixes the name of ${fullName}.` };
    const refused = analysis.whyNameIsFixed(symbol);
    if (refused) return { refused };
  }
  return undefined;
}

/** As an import or an alias does, where a call would pick one. */
function namesOverloadSet({ role, resolution, targets }: Occurrence): boolean {
  return role !== 'call' && !resolution && targets.every(({ path }) => path === targets[0].path);
}

/** All that must keep one name: overrides, twins, and overloads that some use names together. */
function familyOf({ analysis }: Document, symbol: CodeSymbol, uses: readonly Use[]): Map<string, CodeSymbol> {
  const overloadSets = uses
    .filter(({ occurrence }) => occurrence.targets.length > 1 && namesOverloadSet(occurrence))
    .map(({ occurrence }) => new Map(occurrence.targets.map((target) => [symbolKey(target), target])));
  const groups = new Set([...lineagesOf(uses), ...overloadSets]);
  const family = withAncestors(analysis, symbol);
  // The map's iterator also visits what is added on the way.
  for (const key of family.keys()) {
    for (const group of groups) {
      if (!group.has(key)) continue;
      groups.delete(group);
      for (const [memberKey, member] of group) family.set(memberKey, member);
    }
  }
  return family;
}

const placeOf = ({ document, occurrence }: Use): string => describePlace(document, occurrence.start);

function warningAbout({ name }: CodeSymbol, leftAlone: readonly Use[]): string | undefined {
  if (leftAlone.length === 0) return undefined;
  const places = [...new Set(leftAlone.map(placeOf))];
  const rest = places.length > MOST_PLACES_NAMED ? ` and ${places.length - MOST_PLACES_NAMED} more` : '';
  const list = places.slice(0, MOST_PLACES_NAMED).join(', ') + rest;
  return `Graft could not tell what '${name}' means at ${list}, and left it unchanged there. The log lists every place.`;
}
