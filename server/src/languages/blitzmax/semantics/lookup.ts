import type { FileSymbols } from './file-symbols';
import { allMembers, findMembers } from './members';
import type { Scope } from './scope';
import type { BlitzSymbol } from './symbols';
import type { View } from './view';

/** A point in the code, with all that decides what a name means there. */
export interface Place {
  readonly file: FileSymbols;
  readonly scope: Scope | undefined;
  readonly view: View;
  readonly offset: number;
}

/** Where a symbol's own declaration stands. For a routine or a type, inside its header. */
export function placeOf(symbol: BlitzSymbol): Place {
  const { file, conditions } = symbol;
  const scope = symbol.category === 'routine' || symbol.category === 'type' ? symbol.inside : symbol.scope;
  return { file, scope, view: file.viewUnder(conditions), offset: symbol.nameSpan.start };
}

/** A function literal captures the locals around it. A named routine or a type does not. */
function hidesOuterLocals({ owner }: Scope): boolean {
  return owner !== undefined && owner.key !== '';
}

function isInReach(symbol: BlitzSymbol, place: Place, seesLocals: boolean): boolean {
  if (symbol.category !== 'variable' || !symbol.isLocal) return true;
  if (!seesLocals) return false;
  return symbol.file !== place.file || symbol.node.kind !== 'Variable' || symbol.node.end <= place.offset;
}

/**
 * Offers the symbols of a name level by level, from the innermost scope to the file, until `choose` picks something.
 * The file's level holds the unit's own symbols and the imported ones together.
 */
export function searchScopes<T>(
  place: Place,
  key: string,
  choose: (symbols: readonly BlitzSymbol[]) => T | undefined,
): T | undefined {
  const { view } = place;
  let seesLocals = true;
  const usable = (symbol: BlitzSymbol): boolean =>
    view.target.admits(symbol.conditions) && isInReach(symbol, place, seesLocals);
  const offer = (symbols: readonly BlitzSymbol[] | undefined): T | undefined => {
    const left = !symbols || symbols.every(usable) ? symbols : symbols.filter(usable);
    return left && left.length > 0 ? choose(left) : undefined;
  };
  for (let { scope } = place; scope; scope = scope.parent) {
    let chosen = offer(scope.names?.get(key));
    if (chosen === undefined && scope.owner?.category === 'type') {
      const members = findMembers(scope.owner.self, key, view);
      if (members.length > 0) chosen = choose(members.map(({ symbol }) => symbol));
    }
    if (chosen !== undefined) return chosen;
    if (hidesOuterLocals(scope)) seesLocals = false;
  }
  return offer(view.named(key));
}

/** The symbols that a plain name means at a place: those of the innermost level that has any. */
export function lookUp(place: Place, key: string): readonly BlitzSymbol[] {
  return searchScopes(place, key, (symbols) => symbols) ?? [];
}

/** Every symbol in scope whose name passes `wanted`, the innermost first. Hidden outer ones come too. */
export function* symbolsInScope(place: Place, wanted: (name: string) => boolean = () => true): Iterable<BlitzSymbol> {
  const { view } = place;
  let seesLocals = true;
  const usable = (symbol: BlitzSymbol): boolean =>
    symbol.category !== 'label' &&
    symbol.key !== '' &&
    view.target.admits(symbol.conditions) &&
    isInReach(symbol, place, seesLocals);
  for (let { scope } = place; scope; scope = scope.parent) {
    for (const symbols of scope.names?.values() ?? []) {
      yield* symbols.filter((symbol) => usable(symbol) && wanted(symbol.name));
    }
    if (scope.owner?.category === 'type') {
      for (const { symbol } of allMembers(scope.owner.self, view)) if (wanted(symbol.name)) yield symbol;
    }
    if (hidesOuterLocals(scope)) seesLocals = false;
  }
  for (const symbol of view.all(wanted)) if (usable(symbol)) yield symbol;
}

/** The symbols of a level that are as near as its first: more than one from imports is an ambiguity. */
export function nearest<S extends BlitzSymbol>(symbols: readonly S[], view: View): readonly S[] {
  if (symbols.length < 2) return symbols;
  const [first] = symbols;
  const distance = view.distanceTo(first);
  const seen = new Set([first.unit]);
  const rivals = symbols.filter(
    (symbol) => !first.scope && view.distanceTo(symbol) === distance && !seen.has(symbol.unit) && seen.add(symbol.unit),
  );
  return [first, ...rivals];
}
