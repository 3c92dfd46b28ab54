import { newer } from '../model/arena';
import type { Value } from '../model/meaning';
import type { DSymbol } from '../model/symbol';
import { some, type Truth } from '../model/truth';
import type { Type } from '../model/type';
import { lastingKey } from '../types/lasting-key';
import { candidatesOf } from './candidates';

/** By function and by kind of value, for one type. */
export type Verdicts = Map<string, Truth>;

/** For how many types from inside bodies the verdicts are kept. */
const MOST_LASTING_VERDICTS = 16;

/** Whether `receiver.name(...)` could call a module-level function, template or alias, given suitable other arguments. */
export function acceptsReceiver(symbol: DSymbol, receiver: Value): Truth {
  const { scope, node } = symbol;
  if (node.kind === 'Function' && node.parameters.length === 0) return 'no';
  const { type, lvalue = false, latitude, constant } = receiver;
  const verdicts = verdictsFor(type, symbol);
  const key = `${symbol.id} ${lvalue} ${latitude} ${typeof constant === 'bigint' ? constant : ''}`;
  let accepts = verdicts.get(key);
  if (accepts) return accepts;
  const first: Value = { kind: 'value', type, lvalue, latitude, constant };
  const candidates = candidatesOf({ symbol, sure: true, set: scope }, { arguments: [first], form: 'begun', scope });
  verdicts.set(key, (accepts = some(candidates, ({ fit }) => fit)));
  return accepts;
}

function verdictsFor(type: Type, { scope }: DSymbol): Verdicts {
  const byType = (newer(scope.arena, type.arena).receivers ??= new Map<Type, Verdicts>());
  let verdicts = byType.get(type);
  if (verdicts) return verdicts;
  // A pipeline's type is made anew at each keystroke, and asking hundreds of constraints about it takes long.
  const { projectArena } = scope.program;
  const key = type.arena.id > projectArena.id ? lastingKey(type, projectArena) : undefined;
  const lasting = (projectArena.lastingReceivers ??= new Map<string, Verdicts>());
  verdicts = (key === undefined ? undefined : lasting.get(key)) ?? new Map<string, Truth>();
  if (key !== undefined) lasting.set(key, verdicts);
  if (lasting.size > MOST_LASTING_VERDICTS) lasting.delete([...lasting.keys()][0]);
  byType.set(type, verdicts);
  return verdicts;
}
