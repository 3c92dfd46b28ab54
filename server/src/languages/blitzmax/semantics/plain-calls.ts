import { choose, tryCallee, type Arguments, type CallCandidate, type CallResolution } from './candidates';
import { COSTS } from './conversions';
import { POINTERS, receiverKeys, writtenReceiverKey } from './extensions';
import { ancestorsOf, hierarchyOf } from './hierarchy';
import { lookUp, type Place } from './lookup';
import { gapIn, isAccessible, memberType } from './members';
import { signatureOf, typeOfVariable } from './symbol-types';
import type { BlitzSymbol, MemberSymbol } from './symbols';
import { MISSING, sameParameters, UNKNOWN, type Type, type UnknownType } from './types';

/** Leaves room between two scopes for the distances of the file's level. */
const LEVELS_PER_SCOPE = 4;
const MANY_OVERLOADS = 32;

/** The type of a name in scope. An inherited member's has the arguments that the enclosing type gives its base. */
export function typeInScope(symbol: BlitzSymbol, { scope }: Place): Type {
  if (symbol.category === 'label') return UNKNOWN;
  if (symbol.category === 'type-parameter') return { kind: 'static', type: { kind: 'parameter', symbol } };
  if (symbol.category === 'type') return { kind: 'static', type: symbol.self };
  const { owner } = symbol;
  if (owner && scope?.type && owner !== scope.type && owner.self.arguments.length > 0) {
    const holder = ancestorsOf(scope.type.self).find((ancestor) => ancestor.symbol === owner);
    if (holder) return memberType({ symbol, holder });
  }
  return symbol.category === 'routine' ? signatureOf(symbol) : typeOfVariable(symbol);
}

/** Set when any name may come from a missing module or, inside a generic type, from whatever unit uses that type. */
export function gapInUnit({ scope, view }: Place): UnknownType | undefined {
  if (!view.knowsEveryName) return MISSING;
  for (let type = scope?.type; type; type = type.scope?.type) if (type.self.arguments.length > 0) return UNKNOWN;
  return undefined;
}

/** As `gapInUnit`, for the name of a value, which may also come from an unknown base. */
export function gapInScope(place: Place): UnknownType | undefined {
  let gap = gapInUnit(place);
  for (let type = place.scope?.type; type && !gap; type = type.scope?.type) ({ gap } = hierarchyOf(type));
  return gap;
}

/** Whether the code has no `Self`, so that a field or a method of its type is out of reach. */
export function isStatic({ scope }: Place): boolean {
  return scope?.isStatic ?? false;
}

export function needsInstance(symbol: BlitzSymbol): boolean {
  return symbol.kind === 'field' || (symbol.category === 'routine' && symbol.node.keyword === 'method');
}

const isValue = (symbol: BlitzSymbol): symbol is MemberSymbol =>
  symbol.category === 'routine' || symbol.category === 'variable';

/** Of very many overloads, those whose first parameter is written as a type that the first value may have. */
function narrowed(
  symbols: readonly BlitzSymbol[],
  { values, uncertain }: Arguments,
  { view }: Place,
): readonly BlitzSymbol[] {
  const first = symbols.length > MANY_OVERLOADS && !uncertain ? values.at(0) : undefined;
  if (first?.kind !== 'declared' || gapIn(first)) return symbols;
  const keys = receiverKeys(first, view).add(POINTERS).add('int');
  const left = symbols.filter((symbol) => symbol.category !== 'routine' || keys.has(writtenReceiverKey(symbol)));
  return left.length > 0 ? left : symbols;
}

function tryLevel(symbols: readonly BlitzSymbol[], depth: number, given: Arguments, place: Place): CallCandidate[] {
  const candidates: CallCandidate[] = [];
  for (const symbol of narrowed(symbols, given, place)) {
    if (!isValue(symbol)) continue;
    const type = typeInScope(symbol, place);
    if (type.kind !== 'function' && type.kind !== 'unknown' && type.kind !== 'parameter') continue;
    const distance = symbol.scope ? Number(symbol.owner !== place.scope?.type) : place.view.distanceTo(symbol);
    const level = depth * LEVELS_PER_SCOPE + distance;
    const callee = { symbol, origin: 'function', type, accessible: isAccessible(symbol, place), level } as const;
    candidates.push(tryCallee(callee, given, place));
  }
  return candidates;
}

/** The compiler takes one of several functions with one signature in one unit, and reports their declarations. */
function withoutDuplicates(candidates: readonly CallCandidate[]): readonly CallCandidate[] {
  if (candidates.length < 2) return candidates;
  const fitting = candidates.filter(({ fit }) => fit !== 'no');
  const repeats = (a: CallCandidate, b: CallCandidate): boolean =>
    a.level === b.level && a.symbol.unit === b.symbol.unit && haveSameParameters(a, b);
  const repeated = new Set(fitting.filter((each, index) => fitting.slice(0, index).some((one) => repeats(one, each))));
  return candidates.filter((each) => !repeated.has(each));
}

export function haveSameParameters({ signature: a }: CallCandidate, { signature: b }: CallCandidate): boolean {
  return !!a && !!b && sameParameters(a.parameters, b.parameters);
}

/** Chooses among file-level symbols, as those that a qualified name or `.Name` leads to. */
export function resolveAmong(symbols: readonly BlitzSymbol[], given: Arguments, place: Place): CallResolution {
  return choose(withoutDuplicates(tryLevel(symbols, 0, given, place)), place, !gapInScope(place));
}

/** A variable that cannot be called still takes its name from the routines that are further away. */
function hidesRoutines(level: readonly BlitzSymbol[], callable: readonly CallCandidate[], place: Place): boolean {
  const { view } = place;
  if (!view.unit.mode) return false;
  return level.some((symbol) => {
    if (symbol.category !== 'variable' || callable.some((each) => each.symbol === symbol)) return false;
    if (symbol.owner) return symbol === level[0] && isAccessible(symbol, place);
    const distance = view.distanceTo(symbol);
    return symbol.isLocal || callable.every((each) => view.distanceTo(each.symbol) > distance);
  });
}

/** Decides what `Name(arguments)` means. The overloads of every scope compete, and the inner wins a tie. */
export function resolvePlainCall(key: string, given: Arguments, place: Place): CallResolution {
  const candidates: CallCandidate[] = [];
  const outOfReach: CallCandidate[] = [];
  let depth = 0;
  lookUp(place, key, (symbols) => {
    const tried = tryLevel(symbols, depth++, given, place);
    if (tried.length < symbols.length && hidesRoutines(symbols, tried, place)) return true;
    let settled = false;
    for (const candidate of tried) {
      if (needsInstance(candidate.symbol) && isStatic(place)) outOfReach.push(candidate);
      else {
        candidates.push(candidate);
        const captures = candidate.symbol.category === 'variable' && candidate.fit !== 'no';
        settled ||= candidate.accessible && (captures || candidate.cost === COSTS.exact);
      }
    }
    return settled;
  });
  if (depth === 0) return resolveAmong(place.view.namedForOtherTargets(key), given, place);
  const usable =
    outOfReach.length === 0 || candidates.some(({ fit }) => fit !== 'no') ? candidates : [...candidates, ...outOfReach];
  return choose(withoutDuplicates(ownUnitFirst(usable)), place, !gapInScope(place));
}

/** The compiler turns to the imports only when no function of the caller's own unit fits, however loosely. */
function ownUnitFirst(candidates: readonly CallCandidate[]): readonly CallCandidate[] {
  if (candidates.length < 2) return candidates;
  const ownFits = candidates.some(
    ({ symbol, own, cost }) => own && !symbol.scope && cost !== undefined && cost < COSTS.lossy,
  );
  return ownFits ? candidates.filter(({ symbol, own }) => own || symbol.scope) : candidates;
}
