import { newer } from '../model/arena';
import type { Value } from '../model/meaning';
import type { DSymbol } from '../model/symbol';
import { some, type Truth } from '../model/truth';
import { candidatesOf } from './candidates';

/** Whether `receiver.name(...)` could call a module-level function, template or alias, given suitable other arguments. */
export function acceptsReceiver(symbol: DSymbol, receiver: Value): Truth {
  const { scope, node } = symbol;
  if (node.kind === 'Function' && node.parameters.length === 0) return 'no';
  const { type, lvalue = false, latitude, constant } = receiver;
  const cache = (newer(scope.arena, type.arena).receivers ??= new Map<string, Truth>());
  const key = `${symbol.id} ${type.id} ${lvalue} ${latitude} ${typeof constant === 'bigint' ? constant : ''}`;
  let accepts = cache.get(key);
  if (accepts) return accepts;
  const first: Value = { kind: 'value', type, lvalue, latitude, constant };
  const candidates = candidatesOf({ symbol, sure: true, set: scope }, { arguments: [first], form: 'begun', scope });
  cache.set(key, (accepts = some(candidates, ({ fit }) => fit)));
  return accepts;
}
