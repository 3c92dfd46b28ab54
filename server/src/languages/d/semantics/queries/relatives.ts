// How declarations are tied to each other.
import type { CodeSymbol } from '../../../../core/symbols';
import { Attribute } from '../../syntax/ast';
import { functionNodeOf, resultOf, typeOfFunction } from '../bodies/functions';
import { extensionBases, isExtension } from '../extensions/extension';
import { overriddenVersions } from '../extensions/versions';
import { DModule } from '../model/module';
import { DSymbol } from '../model/symbol';
import type { Type } from '../model/type';
import { indexOf, type Guard } from '../names/declaration-index';
import { OUTSIDE } from '../names/found';
import { findInScope } from '../names/scope-members';
import { meaningOf } from '../names/symbol-meaning';
import { ancestryOf, basesOf, memberScope } from '../types/aggregates';
import { sameParameters } from '../types/relations';
import { innerScopeOf } from './outline';

export function typeDeclarationOf(symbol: DSymbol): CodeSymbol | undefined {
  const meaning = functionNodeOf(symbol) && !symbol.templateParameters ? resultOf(symbol) : meaningOf(symbol);
  let type: Type | undefined = meaning.kind === 'value' ? meaning.type : meaning.kind === 'type' ? meaning : undefined;
  while (type && 'element' in type) type = type.element;
  return type && 'symbol' in type && type.symbol.path ? type.symbol : undefined;
}

export function supertypesOf(symbol: DSymbol): DSymbol[] {
  const type = symbol.node.kind === 'Aggregate' || isExtension(symbol) ? innerScopeOf(symbol)?.owner : undefined;
  if (!type) return [];
  const bases = basesOf(type).flatMap((base) => (base.form === 'aggregate' ? base.symbol : []));
  return [...bases, ...extensionBases(type).map((base) => base.symbol)];
}

/** The nearest method of each base that a method replaces. */
export function overriddenBy(method: DSymbol): DSymbol[] {
  const { owner } = method;
  if (!owner || !isVirtual(method)) return [...overriddenVersions(method)];
  const found = basesOf(owner).flatMap((base) => {
    for (const ancestor of base.form === 'aggregate' ? [base.symbol, ...ancestryOf(base.symbol).ancestors] : []) {
      const { hits } = findInScope(memberScope(ancestor), method.name, OUTSIDE);
      const same = hits
        .map(({ symbol }) => symbol)
        .filter((other) => isVirtual(other) && takesSameParameters(method, other));
      if (same.length > 0) return same;
    }
    return [];
  });
  return [...new Set([...overriddenVersions(method), ...found])];
}

export function isVirtual(symbol: DSymbol): boolean {
  const { node, needsThis, templateParameters, instance, visibility } = symbol;
  return (
    node.kind === 'Function' &&
    node.form === 'function' &&
    needsThis &&
    !templateParameters &&
    !instance &&
    visibility !== 'private'
  );
}

export function takesSameParameters(a: DSymbol, b: DSymbol): boolean {
  const [first, second] = [typeOfFunction(a, 'function'), typeOfFunction(b, 'function')];
  return first.form === 'function' && second.form === 'function' && sameParameters(first, second) !== 'no';
}

/** The declarations of one name in other conditional branches, a template's eponymous members, and prototypes. */
export function twinsOf(symbol: DSymbol): DSymbol[] {
  const { scope } = symbol;
  const isEponymous =
    scope.kind === 'template' && scope.owner?.name === symbol.name && symbol.kind !== 'type-parameter';
  const outermost = isEponymous && scope.owner ? scope.owner : symbol;
  const entries = indexOf(outermost.scope).names.get(symbol.name) ?? [];
  const own = entries.find(({ node }) => node === outermost.node);
  const siblings = entries
    .map(({ node, declaration, guard }) => ({ guard, other: outermost.scope.symbolFor(node, declaration) }))
    .filter(
      ({ guard, other }) =>
        own &&
        other.node !== own.node &&
        other.node.kind !== 'ImportBinding' &&
        areTwins(outermost, own.guard, other, guard),
    )
    .map(({ other }) => other);
  const family = [outermost, ...siblings].flatMap((member) => [member, ...eponymousMembers(member)]);
  return family.filter(({ node }) => node !== symbol.node);
}

function areTwins(a: DSymbol, aGuard: Guard | undefined, b: DSymbol, bGuard: Guard | undefined): boolean {
  const conditional = aGuard !== undefined && bGuard !== undefined && aGuard !== bGuard;
  if (a.node.kind !== 'Function' || b.node.kind !== 'Function') return conditional;
  if (conditional) return aGuard.node === bGuard.node || a.node.parameters.length === b.node.parameters.length;
  return !a.node.body !== !b.node.body && !a.templateParameters && !b.templateParameters && takesSameParameters(a, b);
}

function eponymousMembers(symbol: DSymbol): DSymbol[] {
  const inner = symbol.node.kind === 'Template' ? innerScopeOf(symbol) : undefined;
  return inner
    ? (indexOf(inner).names.get(symbol.name) ?? []).map(({ node, declaration }) => inner.symbolFor(node, declaration))
    : [];
}

/** Members that the compiler or `foreach` look up by name. */
const PROTOCOL_MEMBERS = new Set(['front', 'back', 'empty', 'popFront', 'popBack', 'save', 'toString', 'toHash']);

export function whyNameIsFixed(symbol: CodeSymbol): string | undefined {
  if (symbol instanceof DModule) return 'A module is named after its file.';
  if (!(symbol instanceof DSymbol)) return undefined;
  const { name, kind, attributes, scope, owner } = symbol;
  if (kind === 'constructor') return 'A constructor or destructor has no name of its own.';
  if (kind === 'operator') return `The compiler looks up '${name}' to implement an operator.`;
  if (kind === 'function' && name === 'main' && scope.kind === 'module') return "The program starts at 'main'.";
  if (owner && PROTOCOL_MEMBERS.has(name) && kind === 'method')
    return `The compiler and the standard library look up '${name}' by name.`;
  const isLinked =
    (kind === 'function' || kind === 'variable') && attributes & (Attribute.ForeignLinkage | Attribute.Extern);
  return isLinked ? `The linker knows '${name}' by this name.` : undefined;
}
