import type { FileSpan } from '../text/span';
import type { Steps } from '../workspace/steps';
import type { Document, Workspace } from '../workspace/workspace';
import { placesOf, targetsAt } from './definition';
import { canHaveSubtypes, Catalog } from './search/catalog';
import { entriesAround } from './search/outline-walk';
import type { Found } from './search/symbol-search';

/** The subtypes of a type, or the overrides of a method. */
export function* implementationsAt(workspace: Workspace, document: Document, offset: number): Steps<FileSpan[]> {
  const { analysis } = document;
  const targets = targetsAt(document, offset);
  if (targets.length === 0) return [];
  const catalog = yield* Catalog.of(workspace);
  const found = targets.flatMap((symbol) =>
    canHaveSubtypes(symbol) ? catalog.subtypesOf(symbol) : overridesOf(catalog, { symbol, analysis }),
  );
  return placesOf(found.map(({ symbol }) => symbol));
}

export function overridesOf(catalog: Catalog, { symbol, analysis }: Found): Found[] {
  const around = symbol.path ? entriesAround(analysis.outline(symbol.path), symbol.nameSpan.start) : [];
  const owner = around.find((entry) => canHaveSubtypes(entry.symbol));
  return owner ? catalog.overridesOf(symbol, owner.symbol) : [];
}
