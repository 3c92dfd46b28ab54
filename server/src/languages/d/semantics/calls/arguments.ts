// Whether arguments suit a list of parameters.
import { Attribute } from '../../syntax/ast';
import { rvalue } from '../model/meaning';
import type { DSymbol } from '../model/symbol';
import { isArray, isBasic, READ_ONLY, VOID, type ParameterType, type Signature, type Type } from '../model/type';
import { underlying } from '../types/aggregates';
import { convert } from '../types/conversion';
import {
  CONVERTS,
  EXACT,
  MAY_CONVERT,
  MAY_MATCH,
  NO_MATCH,
  provided,
  QUALIFIES,
  weaker,
  type Match,
} from '../types/match';
import { aliasThisTarget, thisQualifiers } from '../types/members';
import { hasInout, inoutBinding, qualifiersConvert, viewableAs } from '../types/relations';
import type { Argument, Attempt } from './callable';

export interface ArgumentMatch {
  readonly match: Match;
  readonly parameterTypes: readonly Type[];
  /** What `inout` stands for in this call. */
  readonly inout: number | undefined;
}

const MISMATCH: ArgumentMatch = { match: NO_MATCH, parameterTypes: [], inout: undefined };

/** Puts named arguments in their parameters' places. Undefined when a name is wrong or a place is taken twice. */
export function inParameterOrder(
  given: readonly Argument[],
  names: () => readonly (string | undefined)[],
): readonly (Argument | undefined)[] | undefined {
  if (!given.some(({ label }) => label)) return given;
  const ordered: (Argument | undefined)[] = [];
  let place = -1;
  for (const argument of given) {
    place = argument.label ? names().indexOf(argument.label) : place + 1;
    if (place < 0 || ordered[place]) return undefined;
    ordered[place] = argument;
  }
  return Array.from(ordered);
}

export function matchArguments(
  { parameters, variadic }: Signature,
  attempt: Pick<Attempt, 'arguments' | 'form'>,
): ArgumentMatch {
  const given = inParameterOrder(attempt.arguments, () => parameters.map(({ name }) => name));
  if (!given) return variadic === 'unknown' ? { ...MISMATCH, match: MAY_MATCH } : MISMATCH;
  if (given.length > parameters.length && variadic === 'no') return MISMATCH;
  const parameterTypes: Type[] = [];
  let match =
    variadic === 'unknown' && (attempt.form !== 'begun' || given.length > parameters.length) ? MAY_MATCH : EXACT;
  let inout: number | undefined;
  for (let index = 0; index < parameters.length && match !== NO_MATCH; index++) {
    const parameter = parameters[index];
    const argument = given[index];
    if (variadic === 'typed' && index === parameters.length - 1) {
      match = weaker(match, matchRest(given.slice(index), parameter, parameterTypes));
    } else if (argument) {
      match = weaker(match, matchArgument(argument, parameter));
      parameterTypes.push(parameter.type);
      const bound = hasInout(parameter.type) ? boundInout(parameter.type, argument) : undefined;
      if (bound !== undefined) inout = inout === undefined || inout === bound ? bound : Attribute.Const;
    } else if (!parameter.optional && attempt.form !== 'begun') return MISMATCH;
  }
  if (variadic !== 'unknown' && given.length > parameters.length) match = weaker(match, CONVERTS);
  return { match, parameterTypes, inout };
}

function boundInout(parameter: Type, argument: Argument): number {
  const forwarded = 'element' in parameter ? aliasThisTarget(argument)?.target : undefined;
  return inoutBinding(parameter, forwarded?.kind === 'value' ? forwarded.type : underlying(argument.type)) ?? 0;
}

function matchArgument(argument: Argument, { type, attributes }: ParameterType): Match {
  if (attributes & Attribute.Lazy && isBasic(type, VOID)) return CONVERTS;
  const byReference = attributes & (Attribute.Ref | Attribute.Out) && !(attributes & Attribute.Auto);
  const match = convert(argument, type);
  if (!byReference || match === NO_MATCH || argument.type.form === 'unknown') return match;
  const forward = argument.type.variants === type.variants ? undefined : aliasThisTarget(argument);
  const target = forward?.sure ? forward.target : undefined;
  if (target?.kind === 'value' && target.lvalue && viewableAs(target.type, type) === 'yes') return match;
  // `alias this` may yield a reference in more steps, and a slice or a string literal can stand for a static array.
  const mayAdapt = forward !== undefined || type.form === 'static-array';
  if (!argument.lvalue) return mayAdapt ? provided(match, 'unknown') : NO_MATCH;
  const fits = argument.type === type ? 'yes' : viewableAs(argument.type, type);
  const lenient =
    mayAdapt || argument.type.form === 'enum' || (type.qualifiers & READ_ONLY && type.form === 'aggregate');
  return provided(match, fits === 'no' && lenient ? 'unknown' : fits);
}

/** `T[] rest...` takes one array, or any number of elements. */
function matchRest(rest: readonly (Argument | undefined)[], parameter: ParameterType, parameterTypes: Type[]): Match {
  const { type } = parameter;
  const whole = rest.length === 1 && rest[0] ? matchArgument(rest[0], parameter) : NO_MATCH;
  if (whole !== NO_MATCH) {
    parameterTypes.push(type);
    return whole;
  }
  if (!isArray(type)) return MAY_CONVERT;
  let match = type.element.form === 'delegate' || type.form === 'static-array' ? MAY_CONVERT : EXACT;
  for (const argument of rest) {
    parameterTypes.push(type.element);
    // An array of delegates also takes the values that they would return.
    if (type.element.form !== 'delegate')
      match = weaker(match, convert(argument ?? rvalue(type.element), type.element));
  }
  return match;
}

/** Whether a method may be called on an object with these qualifiers. */
export function matchSelf(method: DSymbol, self: Attempt['self']): Match {
  if (self?.kind !== 'value' || !method.needsThis || method.kind === 'constructor') return EXACT;
  const wanted = thisQualifiers(method);
  const { qualifiers } = self.type;
  if (qualifiers === wanted) return EXACT;
  if (qualifiersConvert(qualifiers, wanted)) return QUALIFIES;
  // A template with a `this` parameter adapts to its object, and `shared` has rules of its own.
  const adapts = method.instance?.template.templateParameters?.some(({ form }) => form === 'this') ?? false;
  return adapts || (qualifiers | wanted) & Attribute.Shared ? MAY_CONVERT : NO_MATCH;
}
