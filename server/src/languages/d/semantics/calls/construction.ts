// `Type(arguments)` and `new Type(arguments)`.
import { signatureOf } from '../bodies/functions';
import { computed, INVALID, lvalue, UNKNOWN_VALUE, type Meaning, type Word } from '../model/meaning';
import { demand, doubt, noteBinding } from '../model/notes';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { isReference, type Type, type TypeOf } from '../model/type';
import { OUTSIDE } from '../names/found';
import { findInScope } from '../names/scope-members';
import { expectType, meaningOf, meaningOfFound } from '../names/symbol-meaning';
import { fieldsOf, memberScope } from '../types/aggregates';
import { convert } from '../types/conversion';
import { truthOfMatch } from '../types/match';
import { specialMember } from '../types/members';
import { convertConstant } from '../types/numbers';
import { isCopyable } from '../types/traits-of-types';
import type { Argument } from './callable';
import { callOverloads, resolveCall, resultOfCall } from './calls';

/** `word` is the name of the type in the source, which learns which constructor runs. */
export function construct(type: Type, given: readonly Argument[], scope: Scope, word?: Word): Meaning {
  if (type.form === 'unknown') return UNKNOWN_VALUE;
  if (type.form !== 'aggregate') {
    const first = given.at(0);
    demand(scope, given.length > 1 ? 'no' : first ? truthOfMatch(convert(first, type)) : 'yes');
    return { ...computed(type), constant: convertConstant(first?.constant, type) };
  }
  const operator = specialMember(lvalue(type), 'opCall');
  const constructs = !isReference(type) && constructorsOf(type).kind === 'overloads';
  if (operator?.kind === 'overloads' && (!constructs || given.length === 0)) {
    const result = callOverloads({ ...operator, receiver: type }, given, 'call', scope);
    if (result !== INVALID && !(result.kind === 'value' && result.withoutThis)) return result;
  }
  if (isReference(type)) return operator ? UNKNOWN_VALUE : INVALID;
  runConstructor(type, given, scope, word);
  return computed(type);
}

/** Unknown when the type declares none. */
export function constructorsOf({ symbol }: TypeOf<'aggregate'>): Meaning {
  const { hits, open } = findInScope(memberScope(symbol), 'this', OUTSIDE);
  const isConstructor = ({ node, needsThis }: DSymbol): boolean =>
    node.kind === 'Function' && node.form === 'constructor' && needsThis;
  return meaningOfFound({ hits: hits.filter((hit) => isConstructor(hit.symbol)), open });
}

export function runConstructor(type: TypeOf<'aggregate'>, given: readonly Argument[], scope: Scope, word?: Word): void {
  if (given.length === 0 && !isReference(type))
    return scope.notes?.isTrial ? demand(scope, isCopyable(type)) : undefined;
  const constructors = constructorsOf(type);
  if (constructors.kind !== 'overloads') {
    if (!isReference(type)) expectFields(type, given);
    return doubt(scope);
  }
  // A struct can always be copied, and one with no constructor but a copy constructor still has its literal.
  const onlyCopies = constructors.hits.every(({ symbol }) =>
    signatureOf(symbol)
      .parameters.slice(0, 1)
      .every((first) => first.type.variants === type.variants),
  );
  const copies =
    !isReference(type) && (onlyCopies || (given.length === 1 && truthOfMatch(convert(given[0], type)) !== 'no'));
  const construction = resolveCall({ ...constructors, open: constructors.open || copies }, given, 'call', scope);
  // Constructors that differ in their qualifiers alone are chosen by rules that Graft does not follow.
  if (construction.outcome === 'ambiguous') return doubt(scope);
  const result = resultOfCall(constructors, construction, given, scope);
  demand(scope, result === INVALID ? 'no' : construction.outcome === 'resolved' ? 'yes' : 'unknown');
  const binding = word && scope.notes?.bindings?.get(word);
  if (binding) noteBinding(word, { ...binding, construction });
}

function expectFields({ symbol }: TypeOf<'aggregate'>, given: readonly Argument[]): void {
  if (!given.some((argument) => argument.symbol?.isGenericLambda)) return;
  fieldsOf(symbol)?.forEach((field, index) => {
    const meaning = meaningOf(field);
    if (index < given.length && meaning.kind === 'value') expectType(given[index], meaning.type);
  });
}
