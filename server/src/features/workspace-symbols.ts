import type { CodeSymbol } from '../core/symbols';
import type { Steps } from '../workspace/steps';
import type { Workspace } from '../workspace/workspace';
import { fuzzyMatcher } from './search/fuzzy';
import { walkOutline } from './search/outline-walk';

export interface SymbolMatch {
  readonly symbol: CodeSymbol;
  readonly container: string | undefined;
}

const MOST_MATCHES = 500;

/** Declarations whose names match a query: equal names first, then those that start with it, then the rest. */
export function* findSymbols(workspace: Workspace, query: string): Steps<SymbolMatch[]> {
  const matches = fuzzyMatcher(query);
  const wanted = query.toLowerCase();
  const ranks: SymbolMatch[][] = [[], [], []];
  for (const path of workspace.sources) {
    for (const [{ symbol }, parent] of walkOutline(workspace.document(path)?.analysis.outline(path) ?? [])) {
      if (!matches(symbol.name)) continue;
      const name = symbol.name.toLowerCase();
      const rank = ranks[name === wanted ? 0 : name.startsWith(wanted) ? 1 : 2];
      if (rank.length < MOST_MATCHES) rank.push({ symbol, container: parent?.symbol.name });
    }
    yield;
  }
  return ranks.flat().slice(0, MOST_MATCHES);
}
