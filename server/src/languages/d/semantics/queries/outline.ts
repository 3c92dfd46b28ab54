import type { OutlineEntry } from '../../../../core/symbols';
import { Arena } from '../model/arena';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { indexOf } from '../names/declaration-index';
import { genericInstance } from '../templates/instance';
import { memberScope } from '../types/aggregates';

const UNLISTED = new Set(['Import', 'ImportBinding', 'Name', 'Parameter']);

/** The declarations of a scope, in every branch. */
export function outlineOf(scope: Scope): OutlineEntry[] {
  const declared = [...indexOf(scope).names.values()].flat().filter(({ node }) => !UNLISTED.has(node.kind));
  const symbols =
    scope.kind === 'enum'
      ? [...(scope.bound?.values() ?? [])]
      : declared.map(({ node, declaration }) => scope.symbolFor(node, declaration));
  return symbols
    .sort((a, b) => a.node.start - b.node.start)
    .map((symbol) => {
      const inner = innerScopeOf(symbol);
      return { symbol, children: inner ? outlineOf(inner) : [] };
    });
}

/** The members of a type or a template as they are written. */
export function innerScopeOf(symbol: DSymbol): Scope | undefined {
  const { kind } = symbol.node;
  if (kind !== 'Aggregate' && kind !== 'Enum' && kind !== 'ClassExtension' && kind !== 'Template') return undefined;
  if (!symbol.templateParameters) return memberScope(symbol);
  const instance = genericInstance(symbol, new Arena());
  return instance.symbol ? memberScope(instance.symbol) : instance.scope;
}
