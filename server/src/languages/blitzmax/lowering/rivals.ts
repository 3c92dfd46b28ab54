// Whether the stock compiler, given a plain call, is certain to take the function that Graft chose.
import { moduleOf } from '../semantics/full-names';
import { isSubtype } from '../semantics/hierarchy';
import { lookUp, type Place } from '../semantics/lookup';
import { signatureOf } from '../semantics/symbol-types';
import type { BlitzSymbol, RoutineSymbol } from '../semantics/symbols';
import { sameParameters, sameType, storedType, type Type } from '../semantics/types';
import type { View } from '../semantics/view';

/** Past this many extensions of one name, a unique name is quicker to give than each of them is to rule out. */
const MOST_RIVALS_WEIGHED = 100;

/** The types of the receiver and the arguments, undefined for an omitted one. A function used as a value has none. */
export type Values = readonly (Type | undefined)[];

/** What stands in the way of naming an extension. */
export interface Rivalry {
  /** A local or a member has the extension's name. */
  readonly captured: boolean;
  /** Another file-level declaration might take the call. */
  readonly contested: boolean;
  /** The best that can then be done without renaming it. Undefined when nothing tells it from a rival. */
  readonly fallback: Naming | undefined;
}

/** How the compiler is told which function is meant. */
export interface Naming {
  /** As it reads at the level of the file. */
  readonly name: string;
  /** A local or a member would take the name, or its first part. */
  readonly captured: boolean;
  /** It leads to the right overload only with arguments of exactly the declared types. */
  readonly needsExactTypes: boolean;
}

/** `namesakes` is the number of extensions of its name, visible or not. */
export function rivalryOf(extension: RoutineSymbol, values: Values, place: Place, namesakes: number): Rivalry {
  const { view } = place;
  const module = moduleOf(extension.file);
  if (!module && namesakes > MOST_RIVALS_WEIGHED) return { captured: false, contested: true, fallback: undefined };
  const others = view.named(extension.key).filter((other) => other.node !== extension.node && !isLocal(other));
  // The compiler gives up at the first two that tie, even if a better one follows.
  const fitting = others.filter((other) => takesReceiver(other, values));
  const othersMayTie = fitting.length > 1;
  const [receiver] = values;
  const tying = othersMayTie && receiver?.kind === 'number' && receiver.constant ? fitting : [];
  const rivals = others.filter((other) => tying.includes(other) || mayTake(other, extension, values, view));
  const mayHaveUnseenRival = !view.knowsEveryName && extension.unit !== view.unit;
  return {
    captured: isCaptured(extension.key, place),
    contested: rivals.length > 0 || othersMayTie || mayHaveUnseenRival,
    fallback: fallbackNaming(extension, rivals, place),
  };
}

function fallbackNaming(extension: RoutineSymbol, rivals: readonly BlitzSymbol[], place: Place): Naming | undefined {
  const { view, file } = place;
  const module = moduleOf(extension.file);
  // Inside a module its own name is no help: its imported files do not know it, and its main file sees all through it.
  const qualifier = module === moduleOf(file) ? undefined : module;
  const left = rivals.filter((other) => qualifier === undefined || moduleOf(other.file) === qualifier);
  const { parameters } = signatureOf(extension);
  const ties = (other: BlitzSymbol): boolean =>
    other.category !== 'routine' ||
    (qualifier === undefined && comesFirst(other, extension, view)) ||
    (sameParameters(signatureOf(other).parameters, parameters) && !comesFirst(extension, other, view));
  if (left.some(ties)) return undefined;
  return {
    name: qualifier ? `${qualifier}.${extension.name}` : extension.name,
    captured: isCaptured(qualifier?.split('.')[0] ?? extension.key, place),
    needsExactTypes: left.length > 0,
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

function takesReceiver(symbol: BlitzSymbol, [receiver]: Values): boolean {
  const first = symbol.category === 'routine' ? signatureOf(symbol).parameters.at(0) : undefined;
  if (!receiver || !first) return false;
  // A constant or a truth value matches several number types equally well.
  return (receiver.kind === 'number' && first.type.kind === 'number') || isSubtype(receiver, first.type) !== 'no';
}

/** False only where the compiler cannot prefer the rival, nor find it as good. */
function mayTake(rival: BlitzSymbol, extension: RoutineSymbol, values: Values, view: View): boolean {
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
  // For the compiler, all arrays that fit are equally near.
  const mayTie = sameType(wanted, own[0].type) || (wanted.kind === 'array' && fits !== 'no');
  return !isExact || mayTie || comesFirst(rival, extension, view);
}

/** The compiler looks among the imports only when nothing in the caller's own unit fits, however loosely. */
function comesFirst(symbol: BlitzSymbol, other: BlitzSymbol, { unit }: View): boolean {
  return symbol.unit === unit && other.unit !== unit;
}
