import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { derivesFrom } from '../types/aggregates';

/** Whether code in `from` may use a symbol. When in doubt, it may. */
export function isVisible(symbol: DSymbol, from: Scope): boolean {
  const { visibility } = symbol;
  const { module } = symbol.scope;
  if (visibility === 'public' || visibility === 'export' || module === from.module) return true;
  if (visibility === 'private') return false;
  // `package(name)` may open it to any package around its own.
  if (visibility === 'package') return module.name.split('.')[0] === from.module.name.split('.')[0];

  const { owner } = symbol;
  for (let scope = from.enclosing('aggregate'); scope && owner; scope = scope.parent?.enclosing('aggregate')) {
    if (scope.owner && derivesFrom(scope.owner, owner) !== 'no') return true;
  }
  return false;
}

/** False for a `package` symbol outside its own package, which only a wide enough `package(name)` opens. */
export function isSurelyVisible({ visibility, scope: { module } }: DSymbol, from: Scope): boolean {
  if (visibility !== 'package') return true;
  return `${from.module.name}.`.startsWith(module.name.slice(0, module.name.lastIndexOf('.') + 1));
}
