import { counted } from '../core/diagnostics';
import { isCallable, type CodeSymbol } from '../core/symbols';
import type { FileSpan, Span } from '../text/span';
import type { Steps } from '../workspace/steps';
import type { Document, Workspace } from '../workspace/workspace';
import { placesOf } from './definition';
import { canHaveSubtypes, Catalog } from './search/catalog';
import { walkOutline } from './search/outline-walk';
import type { Found } from './search/symbol-search';

export interface Lens {
  readonly span: Span;
  readonly title: string;
  readonly places: readonly FileSpan[];
}

/** "3 extensions" on a type, and "2 overrides" on a method. */
export function* codeLenses(workspace: Workspace, { analysis, path }: Document): Steps<Lens[]> {
  const catalog = yield* Catalog.of(workspace);
  const lenses: Lens[] = [];
  const add = (symbol: CodeSymbol, noun: string, found: readonly Found[]): void => {
    const places = placesOf(found.map((item) => item.symbol));
    if (places.length > 0) lenses.push({ span: symbol.nameSpan, title: counted(places.length, noun), places });
  };
  for (const [{ symbol: type, children }] of walkOutline(analysis.outline(path))) {
    if (!canHaveSubtypes(type)) continue;
    add(type, 'extension', catalog.extensionsOf.get(type));
    const subtypes = catalog.subtypesOf(type);
    for (const { symbol } of children) {
      if (isCallable(symbol.kind)) add(symbol, 'override', catalog.overridesOf(symbol, type, subtypes));
    }
    yield;
  }
  return lenses;
}
