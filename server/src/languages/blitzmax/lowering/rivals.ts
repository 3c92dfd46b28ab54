// Whether the stock compiler, given a plain call, is certain to take the function that Graft chose.
import { moduleOf } from '../semantics/full-names';
import { isSubtype } from '../semantics/hierarchy';
import { lookUp, type Place } from '../semantics/lookup';
import { signatureOf } from '../semantics/symbol-types';
import type { BlitzSymbol, RoutineSymbol } from '../semantics/symbols';
import { sameParameters, sameType, storedType, type Type } from '../semantics/types';

/** Past this many extensions of one name, a unique name is quicker to give than each of them is to rule out. */
const MOST_RIVALS_WEIGHED = 100;

/** The types of the receiver and the arguments, undefined for an omitted one. A function used as a value has none. */
export type Values = readonly (Type | undefined)[];

/** What stands in the way of naming an extension. */
export interface Rivalry {
  /** A local or a member has the extension's name. */
  readonly captured: boolean;
  /** A local or a member has the first name of its module. */
  readonly moduleCaptured: boolean;
  /** Another file-level declaration might take the call. */
  readonly contested: boolean;
  /** One in the extension's own module might, and so the module's name does not settle it. */
  readonly contestedInModule: boolean;
  /** One in its own module has the very same parameters. */
  readonly repeatedInModule: boolean;
}

const CROWDED: Rivalry = {
  captured: false,
  moduleCaptured: false,
  contested: true,
  contestedInModule: false,
  repeatedInModule: false,
};

/** `namesakes` is the number of extensions of its name, visible or not. */
export function rivalryOf(extension: RoutineSymbol, values: Values, place: Place, namesakes: number): Rivalry {
  const { view } = place;
  const module = moduleOf(extension.file);
  if (!module && namesakes > MOST_RIVALS_WEIGHED) return CROWDED;
  const rivals = view
    .named(extension.key)
    .filter((other) => other.node !== extension.node && !isLocal(other) && mayTake(other, extension, values));
  const inModule = rivals.filter((other) => module && moduleOf(other.file) === module);
  const { parameters } = signatureOf(extension);
  const mayHaveUnseenRival = !view.knowsEveryName && extension.unit !== view.unit;
  return {
    captured: isCaptured(extension.key, place),
    moduleCaptured: module !== undefined && isCaptured(module.split('.')[0], place),
    contested: rivals.length > 0 || mayHaveUnseenRival,
    contestedInModule: inModule.length > 0,
    repeatedInModule: inModule.some(
      (other) => other.category === 'routine' && sameParameters(signatureOf(other).parameters, parameters),
    ),
  };
}

function isLocal(symbol: BlitzSymbol): boolean {
  return symbol.category === 'variable' && symbol.isLocal;
}

function isCaptured(key: string, place: Place): boolean {
  // The compiler also stumbles on locals that are out of reach: further down, or around a nested function.
  for (let { scope } = place; scope; scope = scope.parent) if (scope.names?.has(key)) return true;
  const isInner = (symbol: BlitzSymbol): boolean => symbol.scope !== undefined || isLocal(symbol);
  return lookUp({ ...place, offset: Infinity }, key).some(isInner);
}

/** False only where the compiler cannot prefer the rival, nor find it as good. */
function mayTake(rival: BlitzSymbol, extension: RoutineSymbol, values: Values): boolean {
  const [receiver] = values;
  if (rival.category !== 'routine' || !receiver) return true;
  const { parameters } = signatureOf(rival);
  if (parameters.length < values.length) return false;
  const wanted = parameters[0].type;
  if (wanted.kind === 'unknown' || wanted.kind === 'parameter') return true;
  const fits = isSubtype(receiver, wanted);
  if (wanted.kind === 'declared' && fits === 'no' && isSubtype(wanted, receiver) === 'no') return false;

  const own = signatureOf(extension).parameters;
  const isExact = values.every((value, index) => !value || sameType(storedType(value), own[index].type));
  // The compiler counts an interface that a type names itself as no farther than the type.
  const isInterface = wanted.kind === 'declared' && wanted.symbol.kind === 'interface';
  return !isExact || sameType(wanted, own[0].type) || (isInterface && fits !== 'no');
}
