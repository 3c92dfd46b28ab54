import { ANY_RECEIVER } from '../../../core/extension-index';
import type { Fit } from '../../../core/resolution';
import type { TypeNode } from '../syntax/ast';
import { breaksConstraints } from './constraints';
import { isReference, isSubtype, matchExactly, supertypesOf } from './hierarchy';
import { inferTypeArguments } from './inference';
import { placeOf } from './lookup';
import { findMembers, holdersOf, isAccessible, memberSignature } from './members';
import { isClosure, signatureOf } from './symbol-types';
import type { RoutineSymbol } from './symbols';
import { sameParameters, substitute, type ParameterShape, type Type } from './types';
import type { View } from './view';

const ARRAYS = '[]';
export const POINTERS = 'ptr';
const FUNCTIONS = '()';

function keyOfNode(node: TypeNode | undefined, extension: RoutineSymbol): string {
  if (!node) return 'int';
  if (node.kind !== 'NamedType')
    return { ArrayType: ARRAYS, PointerType: POINTERS, FunctionType: FUNCTIONS }[node.kind];
  if (isClosure(node)) return FUNCTIONS;
  return extension.node.typeParameters.some(({ name }) => name.key === node.name.key) ? ANY_RECEIVER : node.name.key;
}

/** The key under which the index files an extension. It needs no name to be resolved. */
export function writtenReceiverKey(extension: RoutineSymbol): string {
  return (extension.receiverKey ??= keyOfNode(extension.node.parameters.at(0)?.type, extension));
}

function ownKey(type: Type): string | undefined {
  switch (type.kind) {
    case 'number':
    case 'unknown':
      return type.name?.toLowerCase();
    case 'array':
      return ARRAYS;
    case 'pointer':
      return POINTERS;
    case 'function':
      return FUNCTIONS;
    default:
      return undefined;
  }
}

/** The keys of every extension that may fit a receiver. */
export function receiverKeys(type: Type, view: View): Set<string> {
  const keys = new Set([ANY_RECEIVER]);
  const own = ownKey(type);
  if (own) keys.add(own);
  for (const { symbol } of type.kind === 'pointer' ? [] : holdersOf(type, view)) {
    keys.add(symbol.key);
    // A base from a missing module is known by its name.
    for (const base of supertypesOf(symbol))
      if (base.kind === 'unknown' && base.name) keys.add(base.name.toLowerCase());
  }
  if (isReference(type)) keys.add('object');
  return keys;
}

/** Whether a receiver of this type can fill the parameter. It is never converted. */
export function receiverFit(receiver: Type, { type, byReference }: ParameterShape): Fit {
  if (receiver.kind === 'unknown') return 'unknown';
  return byReference ? matchExactly(receiver, type) : isSubtype(receiver, type);
}

function takesReceiver(extension: RoutineSymbol, receiver: Type): boolean {
  const [first] = signatureOf(extension).parameters;
  const { typeParameters } = extension;
  const substitution =
    typeParameters.length > 0 ? inferTypeArguments(typeParameters, [], [[first.type, receiver]]) : undefined;
  if (substitution && breaksConstraints(extension, substitution)) return false;
  return receiverFit(receiver, { ...first, type: substitute(first.type, substitution) }) !== 'no';
}

/** The visible extensions of one name that take the receiver, whatever their other parameters are. */
export function findExtensions(receiver: Type, key: string, view: View): RoutineSymbol[] {
  const byReceiver = view.program.extensions.named(key);
  if (byReceiver.size === 0) return [];
  const named = [...receiverKeys(receiver, view)].flatMap((receiverKey) => byReceiver.get(receiverKey) ?? []);
  return view.sort(named.filter((extension) => view.sees(extension) && takesReceiver(extension, receiver)));
}

function extensionsOf(receiver: Type, view: View, wanted: (extension: RoutineSymbol) => boolean): RoutineSymbol[] {
  const { extensions } = view.program;
  const all = [...receiverKeys(receiver, view)].flatMap((key) => [...extensions.forReceiver(key).values()].flat());
  return view.sort(all.filter((extension) => wanted(extension) && takesReceiver(extension, receiver)));
}

/** The visible extensions that take the receiver, among those whose names pass `wanted`. */
export function visibleExtensions(receiver: Type, view: View, wanted: (name: string) => boolean): RoutineSymbol[] {
  return extensionsOf(receiver, view, (extension) => view.sees(extension) && wanted(extension.name));
}

/** Likewise, the extensions in the workspace and the installed modules that an Import would make visible. */
export function unimportedExtensions(receiver: Type, view: View, wanted: (name: string) => boolean): RoutineSymbol[] {
  Array.from(view.program.loadAllExtensions());
  return extensionsOf(receiver, view, (extension) => wanted(extension.name) && view.couldImport(extension));
}

/** Whether two extensions of one name have the same receiver and parameter types. */
export function repeatsExtension(a: RoutineSymbol, b: RoutineSymbol): boolean {
  return sameParameters(signatureOf(a).parameters, signatureOf(b).parameters);
}

/** The real methods of the extended type that take the same arguments as an extension. */
export function repeatedMethods(extension: RoutineSymbol): RoutineSymbol[] {
  const [receiver, ...parameters] = signatureOf(extension).parameters;
  const place = placeOf(extension);
  return findMembers(receiver.type, extension.key, place.view).flatMap(({ symbol, holder }) =>
    symbol.category === 'routine' &&
    isAccessible(symbol, place) &&
    sameParameters(memberSignature(symbol, holder).parameters, parameters)
      ? [symbol]
      : [],
  );
}
