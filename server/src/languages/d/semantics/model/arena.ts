import type { Verdicts } from '../calls/receivers';
import type { Instance } from '../templates/instance';
import type { DSymbol } from './symbol';

import type { Type } from './type';

let lastId = 0;

/** A number that no other symbol, type or arena has, from which cache keys are made. */
export function nextId(): number {
  return ++lastId;
}

/**
 * Cached results that share a lifetime: those of the libraries, of the project, or of one look at one body.
 * A result lives in the newest arena of all that it is made from, so dropping an arena never leaves one stale.
 */
export class Arena {
  readonly id = nextId();
  types: Map<string, Type> | undefined;
  instances: Map<string, Instance> | undefined;
  /** Lambdas with untyped parameters, by the types that they were given. */
  lambdas: Map<string, DSymbol> | undefined;
  /** Whether a function accepts a receiver. */
  receivers: Map<Type, Verdicts> | undefined;
  /** The same for types of newer arenas, by their `lastingKey`. */
  lastingReceivers: Map<string, Verdicts> | undefined;
}

/** Holds what is made of built-in types alone. */
export const BUILT_IN_ARENA = new Arena();

export function newer(a: Arena, b: Arena): Arena {
  return a.id >= b.id ? a : b;
}
