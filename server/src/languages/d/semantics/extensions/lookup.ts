// The methods of class extensions that a name can mean: after a dot, after `super`, and alone inside a method.
import type { Name } from '../../syntax/ast';
import { lvalue, receiverType, UNKNOWN, type Hit, type Meaning, type Value } from '../model/meaning';
import { noteBinding } from '../model/notes';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { keywordOf, type Type } from '../model/type';
import { meaningAt } from '../expressions/names';
import { isVisible } from '../names/access';
import { merge, NOT_FOUND, type Found } from '../names/found';
import { selfIn } from '../names/lookup';
import { findSelected } from '../names/scope-members';
import { aliasThisOf, typeDeclaredBy } from '../types/aggregates';
import { aliasThisTarget, findMember, MAX_ALIAS_THIS_STEPS } from '../types/members';
import {
  ancestorExtensions,
  classOf,
  type Declared,
  headerOf,
  isCompiled,
  isExtension,
  lineageOf,
  methodsOf,
} from './extension';
import { namesFor, type Offer, offersFor, visibleIndexes } from './offers';
import { inheritedVersions, isVersion, nearestVersions, rootOf, versionsInClass } from './versions';

type Version = Pick<Offer, 'symbol' | 'sure' | 'selection'>;

/** The class whose extensions a value has: its own, or the one behind its `alias this`. */
export function extendedClass(receiver: Value): DSymbol | undefined {
  let current: Meaning | undefined = receiver;
  for (let step = 0; current?.kind === 'value' && step < MAX_ALIAS_THIS_STEPS; step++) {
    const type: Type = current.type;
    if (type.form !== 'aggregate') return undefined;
    if (keywordOf(type) === 'class') return type.symbol;
    current = aliasThisOf(type.symbol).name ? aliasThisTarget(current)?.target : undefined;
  }
  return undefined;
}

export function compiledVersions(declared: readonly Declared[]): Version[] {
  return declared.filter(isCompiled).map(({ symbol, presence }) => ({ symbol, sure: presence === 'yes' }));
}

/** The declarations for one static type, as candidates. Those of related extensions overload each other. */
export function foundVersions(versions: readonly Version[], from: Scope): Found {
  if (versions.length === 0) return NOT_FOUND;
  const usable = versions.filter(({ symbol }) => mayCall(symbol, from));
  if (usable.length === 0) return { hits: [], open: false, barred: [...new Set(versions.map(({ symbol }) => symbol))] };
  const hits = nearestVersions(usable.toSorted((a, b) => Number(b.sure) - Number(a.sure))).map(
    ({ symbol, sure, selection }): Hit => {
      const set = lineageOf(rootOf(symbol).owner).at(-1)?.inner ?? symbol.scope;
      const isRenamed =
        selection?.node.kind === 'ImportBinding' && selection.node.alias && selection.node.name.text === symbol.name;
      return {
        symbol,
        sure,
        set,
        via: isRenamed ? selection : undefined,
        origin: 'extension',
        own: symbol.scope.module === from.module,
      };
    },
  );
  return { hits, open: false };
}

/** A protected method is also for the extensions and classes that inherit it. */
function mayCall(method: DSymbol, from: Scope): boolean {
  if (isVisible(method, from)) return true;
  const caller = method.visibility === 'protected' ? from.enclosing('aggregate', 'extension')?.owner : undefined;
  return caller !== undefined && inheritedVersions(caller, method.name).some(({ symbol }) => symbol === method);
}

/** The methods that `receiver.name` could call. */
export function findExtensionMethods(receiver: Value, name: string, from: Scope, position: number): Found {
  if (receiver.superOf) return foundVersions(compiledVersions(inheritedVersions(receiver.superOf, name)), from);
  const type = extendedClass(receiver);
  if (!type) return NOT_FOUND;
  const offers = offersFor(visibleIndexes(from, position), type, name);
  return foundVersions([...compiledVersions(versionsInClass(type, name)), ...offers], from);
}

/** The names that `findExtensionMethods` may find something for. */
export function extensionMethodNames(receiver: Value, from: Scope, position: number): string[] {
  const type = extendedClass(receiver);
  if (!type) return [];
  return [...ancestorExtensions(type).flatMap(methodNames), ...namesFor(visibleIndexes(from, position), type)];
}

/** The names of the methods that are in scope inside an extension or a class, beyond a class's members. */
export function inheritedMethodNames(owner: DSymbol): string[] {
  const type = classOf(owner);
  return [...(isExtension(owner) ? lineageOf(owner) : []), ...(type ? ancestorExtensions(type) : [])].flatMap(
    methodNames,
  );
}

function methodNames(extension: DSymbol): string[] {
  return methodsOf(extension).map(({ symbol }) => symbol.name);
}

/** A class's override of an extension's method is no real member, and no clash. */
export function realMembers(members: Found): Found {
  const hits = members.hits.filter(({ symbol }) => !isVersion(symbol));
  return hits.length === members.hits.length ? members : { ...members, hits };
}

/** A renamed import that names only an extension's method is no free function. */
export function realFunctions(functions: Found): Found {
  const isReal = ({ symbol }: Hit): boolean =>
    symbol.node.kind !== 'ImportBinding' || findSelected(symbol, symbol.node).hits.length > 0;
  return { ...functions, hits: functions.hits.filter(isReal) };
}

/** `this` in a method of an extension, or the class outside a method. */
export function extensionSelf(extension: Scope, from: Scope): Value | Type {
  return selfIn(extension, from, typeDeclaredBy(extension.owner && classOf(extension.owner)));
}

/** What a bare name means inside a class, given the members of that name. */
export function findInClass(type: DSymbol, name: string, members: Found, from: Scope, self: Value | Type): Found {
  if (ancestorExtensions(type).length === 0) return members;
  return withMethods(members, compiledVersions(versionsInClass(type, name)), from, self);
}

/** What a bare name means inside an extension, given what the extension itself declares. */
export function findInExtension(scope: Scope, name: string, declared: Found, from: Scope): Found {
  const { owner } = scope;
  if (!owner || declared.hits.some(({ symbol }) => symbol.kind !== 'method' && symbol.kind !== 'operator'))
    return declared;
  const type = classOf(owner);
  const self = extensionSelf(scope, from);
  const lineage = lineageOf(owner);
  const versions = [
    ...lineage.flatMap((extension) => methodsOf(extension, name)),
    ...(type ? versionsInClass(type, name) : []),
  ];
  const open = declared.open || !lineage.every((extension) => headerOf(extension).complete);
  const members = merge(findMember(self, name, from), { hits: [], open, dormant: declared.dormant });
  return withMethods(members, compiledVersions(versions), from, self);
}

function withMethods(members: Found, versions: readonly Version[], from: Scope, self: Value | Type): Found {
  const methods = foundVersions(versions, from);
  if (methods.hits.length === 0) return merge(members, methods);
  const real = realMembers(members).hits.map((hit): Hit => ({ ...hit, origin: 'member' }));
  return { hits: [...real, ...methods.hits], open: members.open, receiver: self };
}

/** `super.name`, where it means a base extension's version. Undefined where it means what it does in plain D. */
export function superMethod(receiver: Value, name: Name, scope: Scope): Meaning | undefined {
  const found = findExtensionMethods(receiver, name.text, scope, name.start);
  const binding = { scope, targets: [], receiver };
  if (found.hits.length > 0 || found.barred) return meaningAt(name, { ...found, receiver }, binding);
  if (!isExtension(receiver.superOf)) return undefined;
  noteBinding(name, binding);
  return UNKNOWN;
}

/** `this` or `super` in a method of an extension. */
export function selfKeyword(extension: Scope, keyword: string, from: Scope): Value {
  const self = lvalue(receiverType(extensionSelf(extension, from)));
  return keyword === 'super' ? { ...self, superOf: extension.owner } : self;
}
