import type { NameFilter } from '../../../core/completions';
import type { FileSymbols } from './file-symbols';
import { allMembers, lookUpMembers } from './members';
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

const NONE: readonly never[] = [];

function isInReach(symbol: BlitzSymbol, place: Place, seesLocals: boolean): boolean {
  if (symbol.conditions.length > 0 && !place.view.target.admits(symbol.conditions)) return false;
  if (symbol.category !== 'variable' || !symbol.isLocal) return true;
  if (!seesLocals) return false;
  return symbol.file !== place.file || symbol.node.kind !== 'Variable' || symbol.node.end <= place.offset;
}

function inReach(symbols: readonly BlitzSymbol[], place: Place, seesLocals: boolean): readonly BlitzSymbol[] {
  if (symbols.length === 1) return isInReach(symbols[0], place, seesLocals) ? symbols : NONE;
  return symbols.length === 0 ? symbols : symbols.filter((symbol) => isInReach(symbol, place, seesLocals));
}

/**
 * The symbols that a plain name means at a place: those of the innermost level that has any, or any that `accepts`
 * takes. The file's level holds the unit's own symbols and the imported ones together.
 */
export function lookUp(
  place: Place,
  key: string,
  accepts?: (symbols: readonly BlitzSymbol[]) => boolean,
): readonly BlitzSymbol[] {
  const { view } = place;
  let seesLocals = true;
  for (let { scope } = place; scope; scope = scope.parent) {
    const declared = scope.names?.get(key);
    let symbols = declared ? inReach(declared, place, seesLocals) : NONE;
    if (!declared && scope.type && scope.owner === scope.type)
      symbols = lookUpMembers(scope.type.self, key, view).symbols;
    if (symbols.length > 0 && (!accepts || accepts(symbols))) return symbols;
    if (scope.hidesOuterLocals) seesLocals = false;
  }
  const symbols = inReach(view.named(key), place, seesLocals);
  return symbols.length > 0 && (!accepts || accepts(symbols)) ? symbols : NONE;
}

/** Every symbol in scope whose name passes `wanted`, the innermost first. Hidden outer ones come too. */
export function* symbolsInScope(place: Place, wanted: NameFilter = () => true): Iterable<BlitzSymbol> {
  const { view } = place;
  let seesLocals = true;
  const usable = (symbol: BlitzSymbol): boolean =>
    symbol.category !== 'label' && symbol.key !== '' && isInReach(symbol, place, seesLocals);
  for (let { scope } = place; scope; scope = scope.parent) {
    for (const symbols of scope.names?.values() ?? []) {
      yield* symbols.filter((symbol) => usable(symbol) && wanted(symbol.name));
    }
    if (scope.owner?.category === 'type') {
      for (const { symbol } of allMembers(scope.owner.self, view)) if (wanted(symbol.name)) yield symbol;
    }
    if (scope.hidesOuterLocals) seesLocals = false;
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
