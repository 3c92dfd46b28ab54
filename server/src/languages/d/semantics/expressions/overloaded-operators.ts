import { callOverloads } from '../calls/calls';
import { INVALID, stringValue, UNKNOWN_VALUE, type Meaning, type Value } from '../model/meaning';
import { demand, Notes } from '../model/notes';
import type { Scope } from '../model/scope';
import { aliasThisTarget, specialMember } from '../types/members';

/** Calls the member that implements an operator. Undefined when there is none that suits. */
export function callOperator(
  object: Value,
  member: string,
  given: readonly Value[],
  scope: Scope,
  operator?: string,
): Meaning | undefined {
  const overloads = specialMember(object, member);
  if (!overloads) return undefined;
  if (overloads.kind !== 'overloads') return UNKNOWN_VALUE;
  const templateArguments = operator === undefined ? overloads.templateArguments : [stringValue(operator)];
  // A failure here is no failure yet: another rewrite may follow.
  const notes = scope.notes?.isTrial ? new Notes(true) : null;
  const result = callOverloads({ ...overloads, templateArguments }, given, 'call', scope.open('view', { notes }));
  if (result === INVALID || notes?.verdict === 'no') return undefined;
  if (notes) demand(scope, notes.verdict);
  return result;
}

/** Tries an operation again on what `alias this` makes of an object. Undefined when its type has none. */
export function throughAliasThis(object: Value, scope: Scope, retry: (target: Value) => Meaning): Meaning | undefined {
  const forward = aliasThisTarget(object);
  if (!forward) return undefined;
  const { target, sure } = forward;
  const { budget } = scope.program;
  if (target.kind !== 'value' || !sure || target.type === object.type || !budget.enter()) return UNKNOWN_VALUE;
  try {
    return retry(target);
  } finally {
    budget.leave();
  }
}
