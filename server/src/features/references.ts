import type { Occurrence } from '../core/occurrences';
import { symbolKey, type CodeSymbol } from '../core/symbols';
import type { Steps } from '../workspace/steps';
import type { Document, Workspace } from '../workspace/workspace';
import { targetsAt } from './definition';
import { findName, type Use } from './search/name-search';
import { findNameInReach, lineagesOf, withAncestors } from './search/symbol-search';

export function* referencesAt(workspace: Workspace, document: Document, offset: number): Steps<Use[]> {
  const targets = targetsAt(document, offset);
  if (targets.length === 0) return [];
  const uses = yield* findNameInReach(workspace, document, targets[0], targets[0].name);
  return usesOf(document, targets, uses);
}

export function* highlightsAt(workspace: Workspace, document: Document, offset: number): Steps<Occurrence[]> {
  const origin = document.analysis.occurrenceAt(document.path, offset);
  if (!origin) return [];
  const uses = yield* findName(workspace, [document.path], document.file.slice(origin));
  return usesOf(document, origin.targets, uses).map(({ occurrence }) => occurrence);
}

/** For a method this takes in what it overrides, whose calls can reach it, and its own overrides. */
function usesOf({ analysis }: Document, targets: readonly CodeSymbol[], uses: readonly Use[]): Use[] {
  const own = targets.map(symbolKey);
  const overrides = lineagesOf(uses).filter((lineage) => own.some((key) => lineage.has(key)));
  const keys = new Set([
    ...targets.flatMap((target) => [...withAncestors(analysis, target).keys()]),
    // A lineage starts with its own declaration.
    ...overrides.map(([[key]]) => key),
  ]);
  return uses.filter(({ occurrence }) => occurrence.targets.some((target) => keys.has(symbolKey(target))));
}
