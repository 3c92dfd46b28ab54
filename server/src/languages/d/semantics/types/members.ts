// The declared members of a type: its own, inherited ones, and those behind `alias this`.
import { Attribute } from '../../syntax/ast';
import { valueOf } from '../calls/calls';
import { INVALID, lvalue, receiverType, sequenceOf, UNKNOWN, type Meaning, type Value } from '../model/meaning';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { knownBaseOf, qualified, QUALIFIERS, type Type } from '../model/type';
import { isVisible } from '../names/access';
import { MAYBE_FOUND, merge, NOT_FOUND, OUTSIDE, unsure, type Found } from '../names/found';
import { findPubliclyImported } from '../names/imports';
import { findInScope } from '../names/scope-members';
import { meaningOfFound } from '../names/symbol-meaning';
import { aliasThisOf, ancestryOf, basesOf, enumBase, memberScope } from './aggregates';

/** `alias this` can go round in a circle. */
export const MAX_ALIAS_THIS_STEPS = 8;

/** The qualifiers of `this` in a method. */
export function thisQualifiers(method: DSymbol): number {
  const inherited = method.owner?.attributes ?? 0;
  const shared = inherited & Attribute.Synchronized ? Attribute.Shared : 0;
  return (method.attributes | inherited | shared) & QUALIFIERS;
}

function withType(receiver: Value | Type, type: Type): Value | Type {
  return receiver.kind === 'type' ? type : lvalue(type);
}

/**
 * The members named `name` that code in `from` may use.
 * `declared` leaves out those behind `alias this`, and `inherited` also the type's own.
 */
export function findMember(
  receiver: Value | Type,
  name: string,
  from: Scope,
  which: 'all' | 'inherited' | 'declared' = 'all',
): Found {
  let passed = NOT_FOUND;
  let current = receiver;
  let sure = true;
  for (let step = 0; step < MAX_ALIAS_THIS_STEPS; step++) {
    const type = receiverType(current);
    if (type.form === 'unknown') {
      passed = merge(passed, MAYBE_FOUND);
      const base = knownBaseOf(type);
      if (!base) return passed;
      current = withType(current, base);
      continue;
    }
    if (type.form === 'pointer' && type.element.form !== 'pointer') {
      current = withType(current, type.element);
      continue;
    }
    if (type.form !== 'aggregate' && type.form !== 'enum') return passed;
    const found = findDeclaredMember(type.symbol, name, from, which === 'inherited' && step === 0);
    if (found.hits.length > 0)
      return { hits: (sure ? found : unsure(found)).hits, open: found.open || passed.open, receiver: current };
    passed = merge(passed, found);
    if (type.form === 'enum') {
      current = withType(current, qualified(enumBase(type.symbol), type.qualifiers));
      continue;
    }
    const forward = which === 'all' ? aliasThisTarget(current) : undefined;
    if (!forward) return passed;
    sure &&= forward.sure;
    if (forward.target.kind === 'sequence') return passed;
    if (forward.target.kind !== 'value') return merge(passed, MAYBE_FOUND);
    current = current.kind === 'type' ? forward.target.type : forward.target;
  }
  return passed;
}

function findDeclaredMember(symbol: DSymbol, name: string, from: Scope, skipOwn: boolean): Found {
  let passed = skipOwn ? NOT_FOUND : visibleMembers(symbol, name, from);
  if (symbol.node.kind === 'Aggregate' && !symbol.node.members) return MAYBE_FOUND;
  if (passed.hits.length > 0 || basesOf(symbol).length === 0) return passed;
  const { ancestors, complete } = ancestryOf(symbol);
  for (const ancestor of ancestors) {
    passed = merge(passed, visibleMembers(ancestor, name, from));
    if (passed.hits.length > 0) return passed;
  }
  return complete ? passed : merge(passed, MAYBE_FOUND);
}

function visibleMembers(owner: DSymbol, name: string, from: Scope): Found {
  const scope = memberScope(owner);
  const found = findInScope(scope, name, OUTSIDE, true);
  if (found.hits.length === 0) return merge(found, findPubliclyImported(scope, name));
  if (found.hits.some(({ symbol }) => isVisible(symbol, from))) return found;
  return { hits: [], open: found.open, barred: found.hits.map(({ symbol }) => symbol) };
}

/** What a member means once it is reached through an object: a field takes on the object's qualifiers. */
export function throughReceiver(meaning: Meaning, receiver: Value | Type | undefined): Meaning {
  if (!receiver) return meaning;
  switch (meaning.kind) {
    case 'overloads':
      return {
        kind: 'overloads',
        hits: meaning.hits,
        open: meaning.open,
        receiver,
        templateArguments: meaning.templateArguments,
      };
    case 'namespace':
      return { ...meaning, receiver };
    case 'sequence':
      return sequenceOf(meaning.items.map((item) => throughReceiver(item, receiver)));
    case 'value':
      if (!meaning.symbol?.needsThis) return meaning;
      if (receiver.kind === 'type')
        return { ...meaning, type: qualified(meaning.type, receiver.qualifiers), withoutThis: true };
      return receiver.type.qualifiers === 0
        ? meaning
        : { ...meaning, type: qualified(meaning.type, receiver.type.qualifiers) };
    default:
      return meaning;
  }
}

/** The member of that name, for the compiler's own rewrites, which ignore visibility. Undefined when there is none. */
export function specialMember(
  receiver: Value,
  name: string,
  which: 'all' | 'declared' = 'declared',
): Meaning | undefined {
  const { type } = receiver;
  if (type.form !== 'aggregate') return undefined;
  const found = findMember(receiver, name, type.symbol.scope, which);
  if (found.hits.length === 0) return found.open || found.barred ? UNKNOWN : undefined;
  return throughReceiver(meaningOfFound(found), found.receiver);
}

const forwarding = new Set<DSymbol>();

/** What `alias this` turns a value into. Undefined when its type certainly has none. */
export function aliasThisTarget(
  receiver: Value | Type,
): { readonly target: Meaning; readonly sure: boolean } | undefined {
  const type = receiverType(receiver);
  if (type.form !== 'aggregate' || forwarding.has(type.symbol)) return undefined;
  const { name, sure } = aliasThisOf(type.symbol);
  if (!name) return sure ? undefined : { target: UNKNOWN, sure };
  forwarding.add(type.symbol);
  try {
    const member = specialMember(receiver.kind === 'type' ? lvalue(type) : receiver, name) ?? UNKNOWN;
    const target = valueOf(member, type.symbol.scope.open('view', { notes: null }));
    return { target: target === INVALID ? UNKNOWN : target, sure };
  } finally {
    forwarding.delete(type.symbol);
  }
}
