// Template arguments from the arguments of a call.
import { Attribute, type FunctionDeclaration, type Parameter } from '../../syntax/ast';
import { evaluate, evaluateValue } from '../expressions/evaluate';
import { sizeValue, asValue, receiverType, sequenceOf, UNKNOWN, type Value } from '../model/meaning';
import {
  arrayOf,
  isArray,
  isBasic,
  QUALIFIERS,
  staticArrayOf,
  UNKNOWN_TYPE,
  unqualified,
  VOID,
  type Type,
} from '../model/type';
import type { Deduction } from '../templates/deduction';
import { convert } from '../types/conversion';
import { truthOfMatch } from '../types/match';
import { inParameterOrder } from './arguments';
import type { Argument, Attempt } from './callable';

/** False when the arguments certainly do not suit the function's parameters. */
export function deduceFromCall(
  deduction: Deduction,
  { parameters, variadic }: FunctionDeclaration,
  attempt: Attempt,
): boolean {
  const self = deduction.parameters.findIndex(({ form }) => form === 'this');
  if (self >= 0 && attempt.self && !deduction.values[self]) deduction.give(self, receiverType(attempt.self));
  const given = inParameterOrder(attempt.arguments, () => parameters.map(({ name }) => name?.text));
  // Names may point past a sequence, whose length is not known yet.
  if (given !== attempt.arguments && deduction.parameters.some(({ form }) => form === 'sequence'))
    return (deduction.approximate = true);
  if (!given) return false;

  const begun = attempt.form === 'begun';
  let next = 0;
  for (const [position, parameter] of parameters.entries()) {
    const { type: pattern } = parameter;
    const index = deduction.indexOf(pattern);
    if (index >= 0 && deduction.parameters[index].form === 'sequence') {
      // A sequence of an enclosing template may stand for any number of the other parameters.
      deduction.approximate ||= parameters.some((other) => namesOuterSequence(deduction, other));
      const needed = parameters.slice(position + 1).filter((later) => !later.defaultValue && !later.variadic).length;
      const rest = given.slice(next, begun ? undefined : Math.max(next, given.length - needed));
      if (!begun || rest.length > 0) next += deduceSequence(deduction, index, parameter, rest);
    } else if (parameter.variadic) {
      return deduceRest(deduction, parameter, given.slice(next));
    } else {
      const argument = given[next++];
      if (argument && !deduceArgument(deduction, parameter, argument)) return false;
      // A default value decides a type that nothing else has.
      const isOpen = !argument && index >= 0 && !deduction.values[index] && !deduction.parameters[index].defaultValue;
      if (isOpen && parameter.defaultValue) {
        const value = evaluateValue(parameter.defaultValue, deduction.scope.open('view', { notes: null }));
        deduceArgument(deduction, parameter, asValue(value));
      }
    }
  }
  // Only a parameter that is itself a sequence, such as `Parameters!F`, can take more.
  return (
    next >= given.length ||
    variadic ||
    parameters.some(({ type }) => type && type.kind !== 'BasicType' && deduction.indexOf(type) < 0)
  );
}

function namesOuterSequence(deduction: Deduction, { type }: Parameter): boolean {
  if (type?.kind !== 'Identifier' || deduction.indexOf(type) >= 0 || !deduction.scope.enclosing('template'))
    return false;
  return evaluate(type, deduction.scope.open('view', { notes: null })).kind === 'sequence';
}

/** Gives the number of arguments that the sequence takes. */
function deduceSequence(
  deduction: Deduction,
  index: number,
  parameter: Parameter,
  rest: readonly (Argument | undefined)[],
): number {
  const known = deduction.values[index];
  if (known === UNKNOWN) return rest.length;
  const fixed = known?.kind === 'sequence' ? known.items : [];
  const added = rest
    .slice(fixed.length)
    .map((argument) => (argument ? deducedType(argument, parameter) : UNKNOWN_TYPE));
  deduction.give(index, sequenceOf([...fixed, ...added]));
  return Math.max(rest.length, fixed.length);
}

function deduceRest(deduction: Deduction, parameter: Parameter, rest: readonly (Argument | undefined)[]): boolean {
  const { type: pattern } = parameter;
  const [first] = rest;
  if (!pattern || !first) return true;
  if (pattern.kind !== 'Index') return deduceArgument(deduction, parameter, first);
  if (rest.length === 1 && isArray(first.type) && deduceArgument(deduction, parameter, first)) return true;
  // `T[length] rest...` is as long as the arguments are many.
  const length = deduction.indexOf(pattern.indices.at(0));
  if (length >= 0 && !deduction.values[length]) deduction.give(length, sizeValue(rest.length));
  return rest.every(
    (argument) => !argument || deduceArgument(deduction, { ...parameter, type: pattern.object }, argument),
  );
}

function deduceArgument(deduction: Deduction, parameter: Parameter, argument: Value): boolean {
  const { type: pattern, attributes } = parameter;
  if (!pattern) return true;
  if (argument.symbol?.isGenericLambda) return deduction.leaveUnknown(pattern);
  const written = (attributes & QUALIFIERS) | (attributes & Attribute.In ? Attribute.Const : 0);
  const isBare = pattern.kind === 'Identifier';
  let type = isBare ? deducedType(argument, parameter) : argument.type;
  if (pattern.kind === 'Index' && type.form === 'array') {
    if (argument.elements?.length === 0 && isBasic(type.element, VOID)) return (deduction.approximate = true);
    // A literal or a slice whose length the compiler knows may be taken as a static array.
    const length = argument.elements && BigInt(argument.elements.length);
    if (pattern.indices.length === 1 && argument.latitude) type = staticArrayOf(type.element, length);
    else if (argument.elements) return deduction.unify(pattern.object, type.element, written, 'loose');
  }
  // A constant adapts to what an earlier argument has decided.
  const decided = isBare && argument.constant !== undefined ? deduction.values[deduction.indexOf(pattern)] : undefined;
  if (decided?.kind === 'type' && truthOfMatch(convert(argument, decided)) === 'yes') return true;
  const isReferenced = attributes & (Attribute.Ref | Attribute.Out) && !(attributes & Attribute.Auto);
  return deduction.unify(pattern, type, written, isBare && !isReferenced ? 'loose' : 'firm');
}

/** An array or a pointer that is passed by value sheds its outermost qualifiers. */
function deducedType({ type, lvalue, symbol }: Value, { attributes }: Parameter): Type {
  if (symbol?.isGenericLambda) return UNKNOWN_TYPE;
  if (attributes & (Attribute.Ref | Attribute.Out) && lvalue) return type;
  return type.form === 'array' ? arrayOf(type.element) : type.form === 'pointer' ? unqualified(type) : type;
}
