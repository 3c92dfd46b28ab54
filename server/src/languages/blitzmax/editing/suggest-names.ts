// Names that need no receiver.
import type { Nearness, Suggestion } from '../../../core/completions';
import { lookUpQualified, moduleOf } from '../semantics/full-names';
import { supertypesOf } from '../semantics/hierarchy';
import { type Place, symbolsInScope } from '../semantics/lookup';
import { allMembers, isAccessible } from '../semantics/members';
import { isStatic, needsInstance } from '../semantics/plain-calls';
import { isTypeName } from '../semantics/symbol-types';
import { isExtension, type BlitzSymbol } from '../semantics/symbols';
import { OBJECT } from '../semantics/types';
import type { Name } from '../syntax/ast';
import { routineHeader } from './declaration-text';
import type { Suggester } from './suggestions';

export function suggestionFor(symbol: BlitzSymbol, nearness: Nearness): Suggestion {
  return { name: symbol.name, kind: symbol.kind, nearness, symbol };
}

/** Constructors, destructors and operators are not called by name. */
export function isCalledByName({ kind, key }: BlitzSymbol): boolean {
  return kind !== 'constructor' && kind !== 'operator' && !(kind === 'method' && key === 'delete');
}

function isUsable(symbol: BlitzSymbol, place: Place): boolean {
  if (!symbol.owner || symbol.category === 'label' || symbol.category === 'type-parameter') return true;
  return isCalledByName(symbol) && isAccessible(symbol, place) && !(needsInstance(symbol) && isStatic(place));
}

function nearnessOf(symbol: BlitzSymbol): Nearness {
  if (symbol.owner) return 'member';
  return symbol.scope || symbol.kind === 'local' ? 'local' : 'visible';
}

function suggestAmongScopes(place: Place, passes: (symbol: BlitzSymbol) => boolean): Suggester {
  return function* (wanted) {
    // A type and a value may share a name, and neither hides the other.
    const types = new Set<string>();
    const values = new Set<string>();
    let imported = 0;
    for (const symbol of symbolsInScope(place, wanted)) {
      const seen = isTypeName(symbol) ? types : values;
      if (seen.has(symbol.key) || !passes(symbol) || isBeingTyped(symbol, place)) continue;
      seen.add(symbol.key);
      yield suggestionFor(symbol, nearnessOf(symbol));
      if (!symbol.scope && symbol.unit !== place.view.unit && ++imported > (wanted.most ?? Infinity)) return;
    }
  };
}

/** In a file that is not strict, half a name already declares a variable. */
function isBeingTyped({ node, file }: BlitzSymbol, { offset, file: here }: Place): boolean {
  return node.kind === 'Identifier' && file === here && node.end >= offset;
}

export function suggestInScope(place: Place): Suggester {
  return suggestAmongScopes(place, (symbol) => isUsable(symbol, place));
}

export function suggestTypes(place: Place): Suggester {
  return suggestAmongScopes(place, isTypeName);
}

export function suggestLabels(place: Place): Suggester {
  return function* (wanted) {
    const symbols = [];
    for (let { scope } = place; scope; scope = scope.parent) symbols.push(...[...(scope.names?.values() ?? [])].flat());
    for (const symbol of [...symbols, ...place.file.symbols]) {
      if (symbol.category === 'label' && wanted(symbol.name)) yield suggestionFor(symbol, 'local');
    }
  };
}

/** After `brl.` or `brl.map.`: the next part of a module's name, and what the module or file declares. */
export function suggestQualified({ view }: Place, qualifier: readonly Name[], typesOnly: boolean): Suggester {
  return function* (wanted) {
    const prefix = qualifier.map(({ key }) => `${key}.`).join('');
    const written = qualifier.at(-1)?.key;
    const parts = new Set<string>();
    const keys = new Set<string>();
    for (const symbol of view.all()) {
      const module = moduleOf(symbol.file);
      if (module?.startsWith(prefix)) parts.add(module.slice(prefix.length).split('.')[0]);
      if (keys.has(symbol.key) || !wanted(symbol.name) || (typesOnly && !isTypeName(symbol))) continue;
      const mayAnswer = module ? module.endsWith(written ?? '') : isExtension(symbol);
      if (!mayAnswer || !lookUpQualified(view, qualifier, symbol.key).includes(symbol)) continue;
      keys.add(symbol.key);
      yield suggestionFor(symbol, 'visible');
    }
    for (const name of parts) if (wanted(name)) yield { name, kind: 'module', nearness: 'visible' };
  };
}

/** After `Method`: the inherited methods, each with its whole header. */
export function suggestOverrides({ scope, view, offset }: Place): Suggester {
  return function* (wanted) {
    const type = scope?.type;
    if (!type) return;
    const isWritten = (key: string): boolean =>
      (type.membersNamed(key) ?? []).some(({ nameSpan }) => nameSpan.end !== offset);
    const seen = new Set<BlitzSymbol>();
    for (const member of [...supertypesOf(type), OBJECT].flatMap((base) => allMembers(base, view))) {
      const { symbol, holder } = member;
      if (symbol.category !== 'routine' || symbol.kind !== 'method' || symbol.node.modifiers.includes('final'))
        continue;
      if (seen.has(symbol) || isWritten(symbol.key) || !wanted(symbol.name)) continue;
      seen.add(symbol);
      yield { ...suggestionFor(symbol, 'member'), insertText: routineHeader(symbol, holder, type) };
    }
  };
}
