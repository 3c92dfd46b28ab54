// `object.name`: a member, a built-in property, or a free function that takes the object as its first argument.
import type { Name } from '../../syntax/ast';
import { valueOf } from '../calls/calls';
import { narrowed } from '../calls/narrowing';
import { findExtensionMethods, realFunctions, realMembers, superMethod } from '../extensions/lookup';
import { constantOf, lvalue, receiverType, sizeValue, stringValue, UNKNOWN } from '../model/meaning';
import type { Hit, Meaning, Overloads, Package, Value } from '../model/meaning';
import { doubt, noteBinding, type Binding } from '../model/notes';
import type { Scope } from '../model/scope';
import { BuiltInSymbol } from '../model/symbol';
import { isReference, qualified, type Type } from '../model/type';
import { unsure, merge, NOT_FOUND, OUTSIDE, type Found } from '../names/found';
import { findImported, findExport } from '../names/imports';
import { lookUpFunctions } from '../names/lookup';
import { findInScope } from '../names/scope-members';
import { meaningOfFound } from '../names/symbol-meaning';
import { meaningOfInstance } from '../templates/instance';
import { selectInstance, writtenSymbol } from '../templates/instantiation';
import { ancestryOf, typeDeclaredBy } from '../types/aggregates';
import { aliasThisTarget, findMember, MAX_ALIAS_THIS_STEPS } from '../types/members';
import { builtInProperty, isUniversalProperty } from '../types/properties';
import { meaningAt, missingName, packageNamed } from './names';

export function evaluateMember(object: Meaning, name: Name, scope: Scope): Meaning {
  const { text } = name;
  if (object.kind !== 'value' && object.kind !== 'type' && (text === 'stringof' || text === 'mangleof'))
    return stringValue(undefined);
  const target = valueOf(object, scope);
  switch (target.kind) {
    case 'value':
    case 'type':
      return memberOf(target, name, scope);
    case 'package':
      return packageMember(target, name, scope);
    case 'namespace': {
      const found = findInScope(target.scope, text, OUTSIDE);
      return meaningAt(name, { ...found, receiver: target.receiver }, { scope, targets: [], container: target });
    }
    case 'sequence':
      if (text === 'length') return sizeValue(target.items.length);
      return target.items.length === 1 && text !== 'init' ? evaluateMember(target.items[0], name, scope) : UNKNOWN;
    default:
      return target;
  }
}

function packageMember(object: Package, name: Name, scope: Scope): Meaning {
  const isFolder = !object.module || /[\\/]package\.di?$/.test(object.module.path);
  const inner = packageNamed(`${object.name}.${name.text}`, name, scope);
  if (isFolder && inner.module) return inner;
  const found = object.module ? findExport(object.module, name.text, scope) : NOT_FOUND;
  if (found.hits.length === 0 && found.isPackage) return packageNamed(name.text, name, scope);
  // Where it reads a type or an alias, the compiler also searches the module's private imports.
  const imported = found.hits.length === 0 && object.module && findImported(object.module.scope, name.text, OUTSIDE);
  if (imported && imported.hits.length > 0)
    return meaningAt(name, unsure(imported), { scope, targets: [], container: object });
  if (found.hits.length > 0 || (!isFolder && !inner.module))
    return meaningAt(name, found, { scope, targets: [], container: object });
  // It may still be a folder of modules.
  doubt(scope);
  return inner;
}

function memberOf(receiver: Value | Type, name: Name, scope: Scope): Meaning {
  const { text } = name;
  const binding = { scope, targets: [], receiver };
  const type = receiverType(receiver);
  const isUnknown =
    type.form === 'unknown' && !isUniversalProperty(text) && findMember(receiver, text, scope).hits.length === 0;
  if (text === '' || isUnknown) {
    noteBinding(name, binding);
    return UNKNOWN;
  }
  const inherited = receiver.kind === 'value' && receiver.superOf && superMethod(receiver, name, scope);
  if (inherited) return inherited;
  const isOwn = isUniversalProperty(text) && findMember(receiver, text, scope, 'declared').hits.length === 0;
  const own = isOwn ? builtInProperty(receiver, text, scope) : undefined;
  const declared = own ? NOT_FOUND : findMember(receiver, text, scope);
  const methods =
    receiver.kind === 'value' && !own ? findExtensionMethods(receiver, text, scope, name.start) : NOT_FOUND;
  const extensions = methods.hits;
  const members = extensions.length > 0 ? realMembers(declared) : merge(declared, methods);
  if (members.hits.length > 0) {
    const meaning = meaningAt(name, members, binding);
    if (extensions.length === 0 && isDispatchedFirst(receiver, members, text, scope)) return UNKNOWN;
    if (meaning.kind !== 'overloads' && extensions.length === 0) return meaning;
    const base: Overloads =
      meaning.kind === 'overloads'
        ? meaning
        : { kind: 'overloads', hits: members.hits, open: members.open, word: name, receiver };
    return { ...base, hits: [...withOrigin(base.hits, 'member'), ...extensions] };
  }

  const property = own ?? forwardedProperty(receiver, text, scope);
  if (property) {
    if (scope.notes?.bindings) noteBinding(name, { ...binding, targets: [new BuiltInSymbol(text, type, property)] });
    return property;
  }
  // `object.Base.name` reaches the member of a base class.
  const base =
    type.form === 'aggregate' && isReference(type)
      ? [type.symbol, ...ancestryOf(type.symbol).ancestors].find((owner) => owner.name === text)
      : undefined;
  if (base) {
    noteBinding(name, { scope, targets: [base] });
    return receiver.kind === 'type' ? typeDeclaredBy(base) : lvalue(qualified(typeDeclaredBy(base), type.qualifiers));
  }
  const dispatch = extensions.length === 0 ? dispatched(receiver, text, scope) : undefined;
  if (dispatch) {
    noteBinding(name, binding);
    return dispatch;
  }
  const visible = receiver.kind === 'value' ? lookUpFunctions(text, scope, name.start) : NOT_FOUND;
  const functions = extensions.length > 0 ? realFunctions(visible) : visible;
  if (functions.hits.length + extensions.length > 0)
    return freeFunctions(name, functions, extensions, members, binding);
  return missingName(
    name,
    { ...merge(members, functions), open: members.open || functions.open || type.dependent },
    binding,
  );
}

export function withOrigin(hits: readonly Hit[], origin: Hit['origin']): Hit[] {
  return hits.map(({ symbol, sure, set, via }) => ({ symbol, sure, set, via, origin }));
}

function freeFunctions(
  name: Name,
  functions: Found,
  extensions: readonly Hit[],
  members: Found,
  binding: Binding,
): Overloads {
  const meaning = meaningOfFound(functions);
  const isPlain = meaning.kind === 'overloads' && !meaning.templateArguments;
  const receiver = binding.receiver?.kind === 'value' ? binding.receiver : undefined;
  // The call narrows them too, but by then each use would have kept its own copy of every hit.
  const found = withOrigin(
    narrowed(isPlain ? meaning.hits : functions.hits, () => receiver),
    'function',
  );
  const hits = [...extensions, ...(members.open ? found.map((hit) => ({ ...hit, sure: false })) : found)];
  const open = functions.open || members.open || members.dormant !== undefined || (isPlain && meaning.open);
  noteBinding(name, {
    ...binding,
    targets: [...extensions.map(writtenSymbol), ...functions.hits.map(({ symbol }) => symbol)],
  });
  return {
    kind: 'overloads',
    hits,
    open,
    receiver: binding.receiver,
    word: name,
    mayBeMember: members.open && extensions.length === 0,
  };
}

/** A built-in property of the receiver, or of what its `alias this` leads to. */
export function forwardedProperty(receiver: Value | Type, name: string, scope: Scope): Meaning | undefined {
  let current = receiver;
  for (let step = 0; step < MAX_ALIAS_THIS_STEPS; step++) {
    const property = builtInProperty(current, name, scope);
    if (property) return property;
    const type = receiverType(current);
    const target = aliasThisTarget(type.form === 'pointer' ? type.element : current)?.target;
    if (target?.kind === 'sequence' && name === 'length') return sizeValue(target.items.length);
    if (target?.kind !== 'value') return undefined;
    current = target;
  }
  return undefined;
}

/** The compiler offers a name to `opDispatch` before it follows `alias this`. */
function isDispatchedFirst(receiver: Value | Type, member: Found, name: string, scope: Scope): boolean {
  return (
    member.receiver !== receiver &&
    findMember(receiver, 'opDispatch', scope, 'declared').hits.length > 0 &&
    findMember(receiver, name, scope, 'declared').hits.length === 0 &&
    dispatched(receiver, name, scope) !== undefined
  );
}

/** Undefined when no `opDispatch` takes the name. Graft follows one only where it makes a constant, as in `Yes.flag`. */
function dispatched(receiver: Value | Type, name: string, scope: Scope): Meaning | undefined {
  const found = findMember(receiver, 'opDispatch', scope);
  if (found.hits.length === 0) return found.barred && UNKNOWN;
  const dispatch = meaningOfFound(found);
  if (dispatch.kind !== 'overloads' || dispatch.hits.some(({ symbol }) => symbol.templateParameters?.length !== 1))
    return UNKNOWN;
  const instance = selectInstance(dispatch, [stringValue(name)], scope);
  if (typeof instance === 'string') return instance === 'none' ? undefined : UNKNOWN;
  const meaning = receiver.kind === 'type' ? meaningOfInstance(instance) : UNKNOWN;
  return constantOf(meaning) === undefined ? UNKNOWN : meaning;
}
