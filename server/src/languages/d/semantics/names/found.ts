import type { Hit, Value } from '../model/meaning';
import type { DSymbol } from '../model/symbol';
import type { Type } from '../model/type';

/** The position of a lookup that comes from outside the scope's own text. */
export const OUTSIDE = -1;

/** The result of looking a name up. */
export interface Found {
  readonly hits: readonly Hit[];
  /** Whether something that Graft cannot see, such as a string mixin or a missing import, may declare it too. */
  readonly open: boolean;
  /** The object or type that it is a member of. */
  readonly receiver?: Value | Type;
  /** The name starts the full name of an imported module. */
  readonly isPackage?: boolean;
  /** With no hits: declarations in code that is not compiled, or further down in a block. */
  readonly dormant?: readonly DSymbol[];
  /** With no hits: members that exist and may not be used from here. */
  readonly barred?: readonly DSymbol[];
}

export const NOT_FOUND: Found = { hits: [], open: false };
export const MAYBE_FOUND: Found = { hits: [], open: true };

/** Joins what two places give. A declaration that both reach counts once. */
export function merge(a: Found, b: Found): Found {
  if (b === NOT_FOUND || a === b) return a;
  if (a === NOT_FOUND) return b;
  return {
    hits: mergeHits(a.hits, b.hits),
    open: a.open || b.open,
    receiver: a.receiver ?? b.receiver,
    isPackage: a.isPackage ?? b.isPackage,
    dormant: a.dormant ?? b.dormant,
    barred: a.barred ?? b.barred,
  };
}

function mergeHits(a: readonly Hit[], b: readonly Hit[]): readonly Hit[] {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  return distinctHits([...a, ...b]);
}

export function distinctHits(hits: readonly Hit[]): readonly Hit[] {
  if (hits.length < 2) return hits;
  const bySymbol = new Map<DSymbol, Hit>();
  for (const hit of hits) if (!bySymbol.get(hit.symbol)?.sure) bySymbol.set(hit.symbol, hit);
  return [...bySymbol.values()];
}

/** What is found through code that may not be compiled. */
export function unsure(found: Found): Found {
  return found.hits.length === 0 ? found : { ...found, hits: found.hits.map((hit) => ({ ...hit, sure: false })) };
}
