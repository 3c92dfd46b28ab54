import type { Candidate } from '../../../../core/resolution';
import type { Hit, Meaning, Value } from '../model/meaning';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import type { Type } from '../model/type';
import type { Match } from '../types/match';

export interface Argument extends Value {
  /** In `name: value`. */
  readonly label?: string;
}

/** A call, as one candidate sees it. */
export interface Attempt {
  /** With the receiver first, when the candidate is a free function. */
  readonly arguments: readonly Argument[];
  /** The object of a method. */
  readonly self?: Value | Type;
  readonly templateArguments?: readonly Meaning[];
  /**
   * - `call`: with parentheses.
   * - `bare`: without. A variable is then read, not called.
   * - `begun`: more arguments may follow, so only those given have to fit.
   */
  readonly form: 'call' | 'bare' | 'begun';
  readonly scope: Scope;
}

/** One thing that a call could call, with how well it suits. */
export interface Callable extends Candidate {
  /** The declaration as it is written: a template, not its instance. */
  readonly symbol: DSymbol;
  readonly hit: Hit;
  readonly match: Match;
  readonly templateMatch: Match;
  /** The function that runs, instantiated. Undefined when it is no function, or its arguments could not be deduced. */
  readonly callee: DSymbol | undefined;
  /** The type of the parameter that each argument fills. */
  readonly parameterTypes: readonly Type[];
  /** What the call yields. */
  readonly result: () => Meaning;
}
