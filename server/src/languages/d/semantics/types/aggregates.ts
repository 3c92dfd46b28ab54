// The insides of classes, structs and enums.
import { evaluate, evaluateType, evaluateValue } from '../expressions/evaluate';
import { extensionNamedBy } from '../extensions/extension';
import { asType, flatten, typeOfValue } from '../model/meaning';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { some, type Truth } from '../model/truth';
import { INT, isReference, keywordOf, qualified, UNKNOWN_TYPE, type Type } from '../model/type';
import { Attribute } from '../../syntax/ast';
import { guardTruth } from '../names/conditions';
import { indexOf } from '../names/declaration-index';
import { OUTSIDE } from '../names/found';
import { findExport } from '../names/imports';
import { mixinsOf } from '../names/mixins';
import { meaningOf, meaningOfFound } from '../names/symbol-meaning';

export function typeDeclaredBy(symbol: DSymbol | undefined): Type {
  return symbol ? asType(meaningOf(symbol)) : UNKNOWN_TYPE;
}

/** The scope of the members of an aggregate, an enum or a class extension. */
export function memberScope(owner: DSymbol): Scope {
  if (owner.inner) return owner.inner;
  const { node, scope } = owner;
  if (node.kind === 'Enum') {
    const inner = (owner.inner = scope.open('enum', { owner }));
    inner.bound = new Map(node.members.map((member) => [member.name.text, inner.symbolFor(member, node)]));
    return inner;
  }
  const members = node.kind === 'Aggregate' || node.kind === 'ClassExtension' ? node.members : undefined;
  return (owner.inner = scope.open(node.kind === 'ClassExtension' ? 'extension' : 'aggregate', { owner, members }));
}

/** A type that every module sees through `object`. */
export function runtimeType(name: string, from: Scope): Type {
  const module = from.module.findImport('object');
  return module ? asType(meaningOfFound(findExport(module, name, from))) : UNKNOWN_TYPE;
}

/** The direct bases of a class or interface, the base class first. One that Graft cannot tell is an unknown type. */
export function basesOf(symbol: DSymbol): readonly Type[] {
  const { node, scope } = symbol;
  if (symbol.bases) return symbol.bases;
  if (node.kind !== 'Aggregate' || node.keyword === 'struct' || node.keyword === 'union') return (symbol.bases = []);
  symbol.bases = [UNKNOWN_TYPE];
  const bases = flatten(node.bases.map((base) => evaluate(base, scope)))
    .filter((base) => !extensionNamedBy(base))
    .map((base) => (base.kind === 'type' && isReference(base) ? base : UNKNOWN_TYPE));
  const isRoot =
    (symbol.name === 'Object' && scope.module.name === 'object') || symbol.attributes & Attribute.ForeignLinkage;
  if (node.keyword === 'class' && !isRoot && bases.every((base) => keywordOf(base) === 'interface')) {
    bases.unshift(runtimeType('Object', scope));
  }
  return (symbol.bases = bases);
}

export interface Ancestry {
  /** The nearest first, each base class before the interfaces beside it. */
  readonly ancestors: readonly DSymbol[];
  /** False when a base is unknown. */
  readonly complete: boolean;
  readonly cyclic: boolean;
}

export function ancestryOf(symbol: DSymbol): Ancestry {
  const seen = new Set<DSymbol>();
  const pending = [...basesOf(symbol)].reverse();
  let complete = true;
  for (let base = pending.pop(); base; base = pending.pop()) {
    if (base.form !== 'aggregate' || seen.size > MAX_ANCESTORS) complete = false;
    else if (!seen.has(base.symbol)) {
      seen.add(base.symbol);
      pending.push(...basesOf(base.symbol).toReversed());
    }
  }
  const cyclic = seen.delete(symbol);
  return { ancestors: [...seen], complete: complete && !cyclic, cyclic };
}

/** A template can derive from ever new instances of itself. */
const MAX_ANCESTORS = 5000;

/** Whether a class or interface is `base` or derives from it. */
export function derivesFrom(symbol: DSymbol, base: DSymbol): Truth {
  if (symbol === base) return 'yes';
  const { ancestors, complete } = ancestryOf(symbol);
  if (ancestors.includes(base)) return 'yes';
  const mayBeBase = (other: DSymbol): Truth =>
    other.node === base.node && (other.scope.dependent || base.scope.dependent) ? 'unknown' : 'no';
  return complete ? some([symbol, ...ancestors], mayBeBase) : 'unknown';
}

export function enumBase(symbol: DSymbol): Type {
  const { node } = symbol;
  if (symbol.result || node.kind !== 'Enum') return symbol.result ?? UNKNOWN_TYPE;
  symbol.result = UNKNOWN_TYPE;
  const first = node.members.at(0)?.value;
  const base = node.baseType
    ? evaluateType(node.baseType, symbol.scope)
    : first
      ? typeOfValue(evaluateValue(first, symbol.scope))
      : INT;
  for (let inner = base; inner.form === 'enum'; inner = enumBase(inner.symbol))
    if (inner.symbol === symbol) return UNKNOWN_TYPE;
  return (symbol.result = base);
}

/** Undefined for a type that is no enum. */
export function enumMembersOf(type: Type): DSymbol[] | undefined {
  return type.form === 'enum' ? [...(memberScope(type.symbol).bound?.values() ?? [])] : undefined;
}

/** The type itself, or for an enum what it is based on in the end. */
export function underlying(type: Type): Type {
  let base = type;
  while (base.form === 'enum') base = qualified(enumBase(base.symbol), base.qualifiers);
  return base;
}

/** The name in a type's `alias name this`, and whether Graft is sure of it or of there being none. */
export function aliasThisOf(symbol: DSymbol): { readonly name: string | undefined; readonly sure: boolean } {
  const own = aliasThisIn(memberScope(symbol));
  if (own.name || basesOf(symbol).length === 0) return own;
  const { ancestors, complete } = ancestryOf(symbol);
  const inherited = ancestors.map((ancestor) => aliasThisIn(memberScope(ancestor)));
  return (
    inherited.find(({ name }) => name) ?? {
      name: undefined,
      sure: complete && own.sure && inherited.every(({ sure }) => sure),
    }
  );
}

function aliasThisIn(scope: Scope): ReturnType<typeof aliasThisOf> {
  const index = indexOf(scope);
  for (const { node, guard } of index.directives) {
    if (node.kind !== 'AliasThis') continue;
    const presence = guardTruth(guard, scope, OUTSIDE);
    if (presence !== 'no') return { name: node.name.text, sure: presence === 'yes' };
  }
  let known = true;
  for (const { inner, sure } of index.mixins.length > 0 ? mixinsOf(scope, OUTSIDE) : []) {
    const mixed = inner && aliasThisIn(inner);
    if (mixed?.name) return { name: mixed.name, sure: sure && mixed.sure };
    known &&= mixed?.sure ?? false;
  }
  return { name: undefined, sure: known };
}

/** How far to follow fields into their own fields. In wrong code, a struct may hold itself. */
export const MAX_FIELD_DEPTH = 8;

/** The fields of an aggregate in order, without inherited ones; undefined when Graft cannot list them all. */
export function fieldsOf(symbol: DSymbol): DSymbol[] | undefined {
  const scope = memberScope(symbol);
  const index = indexOf(scope);
  if (index.mixins.length > 0 && mixinsOf(scope, OUTSIDE).length > 0) return undefined;
  const fields: DSymbol[] = [];
  for (const { node, declaration, guard } of [...index.names.values()].flat()) {
    if (node.kind !== 'Variable' || node.templateParameters) continue;
    const field = scope.symbolFor(node, declaration);
    const presence = field.needsThis ? guardTruth(guard, scope, OUTSIDE) : 'no';
    if (presence === 'unknown') return undefined;
    if (presence === 'yes') fields.push(field);
  }
  return fields.sort((a, b) => a.node.start - b.node.start);
}
