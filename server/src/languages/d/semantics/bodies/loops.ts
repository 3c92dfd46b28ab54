// The types of the variables of a `foreach`.
import type { Foreach } from '../../syntax/ast';
import { matchSelf } from '../calls/arguments';
import { callOverloads, valueOf } from '../calls/calls';
import { evaluateType, evaluateValue } from '../expressions/evaluate';
import { lvalue, typeOfValue, type Meaning, type Overloads, type Value } from '../model/meaning';
import type { Scope } from '../model/scope';
import {
  basicType,
  calledType,
  isArray,
  SIZE_T,
  UNKNOWN_TYPE,
  unqualified,
  type Signature,
  type Type,
} from '../model/type';
import { lockstepRanges } from '../templates/library-templates';
import { underlying } from '../types/aggregates';
import { commonType } from '../types/conversion';
import { aliasThisTarget, MAX_ALIAS_THIS_STEPS, specialMember } from '../types/members';
import { isCharacter } from '../types/numbers';
import { sameButQualifiers } from '../types/relations';
import { signatureOf } from './functions';

type LoopTypes = readonly Type[] | 'unknown' | 'invalid';

export function loopTypes(loop: Foreach, scope: Scope): LoopTypes {
  const { source, variables } = loop;
  if (source.kind !== 'Interval') return typesOver(evaluateValue(source, scope), loop, scope);
  const [lower, upper] = [evaluateValue(source.lower, scope), evaluateValue(source.upper, scope)];
  const type = lower.kind === 'value' && upper.kind === 'value' ? commonType(lower, upper) : undefined;
  return type && variables.length === 1 ? [unqualified(type)] : 'unknown';
}

function typesOver(source: Meaning, loop: Foreach, scope: Scope, steps = 0): LoopTypes {
  const { variables, reverse } = loop;
  const count = variables.length;
  if (source.kind !== 'value' || steps > MAX_ALIAS_THIS_STEPS) return 'unknown';
  const type = underlying(source.type);
  if (isArray(type) || type.form === 'map') {
    return count > 2 ? 'invalid' : [type.form === 'map' ? type.key : SIZE_T, type.element].slice(2 - count);
  }
  if (type.form === 'delegate') return bodyParameters(type.signature, count) ?? 'unknown';
  if (type.form !== 'aggregate') return type.form === 'unknown' || type.form === 'pointer' ? 'unknown' : 'invalid';

  const walked = lockstepRanges(type.symbol)?.map((range) => elementType(lvalue(range), scope));
  if (walked) return count > walked.length + 1 || count < walked.length ? 'unknown' : [SIZE_T, ...walked].slice(-count);

  const apply = specialMember(source, reverse ? 'opApplyReverse' : 'opApply');
  if (apply?.kind === 'overloads')
    return appliedTypes(
      apply,
      source,
      variables.map((variable) => variable.type && evaluateType(variable.type, scope)),
    );
  const front = specialMember(source, reverse ? 'back' : 'front');
  if (front && front.kind !== 'unknown') return elementTypes(valueOf(front, scope), count);
  if (apply) return 'unknown';
  const slice = specialMember(source, 'opSlice') ?? specialMember(source, 'opIndex');
  const sliced =
    slice?.kind === 'overloads' ? callOverloads(slice, [], 'call', scope.open('view', { notes: null })) : undefined;
  const next = sliced?.kind === 'value' ? sliced : aliasThisTarget(source)?.target;
  return next ? typesOver(next, loop, scope, steps + 1) : 'invalid';
}

/** What `front` gives. */
export function elementType(range: Value, scope: Scope): Type {
  const type = underlying(range.type);
  // Strings are decoded as they are read.
  if (isArray(type)) return isCharacter(type.element) ? basicType('dchar') : type.element;
  const front = specialMember(range, 'front', 'all');
  return front ? typeOfValue(valueOf(front, scope.open('view', { notes: null }))) : UNKNOWN_TYPE;
}

/** A range of tuples can be unpacked into several variables. */
function elementTypes(front: Meaning, count: number): LoopTypes {
  if (count === 1) return [typeOfValue(front)];
  let parts: Meaning | undefined = front;
  // A tuple with named fields stands for the one without.
  for (let step = 0; parts?.kind === 'value' && step < MAX_ALIAS_THIS_STEPS; step++)
    parts = aliasThisTarget(parts)?.target;
  return parts?.kind === 'sequence' && parts.items.length === count ? parts.items.map(typeOfValue) : 'unknown';
}

function bodyParameters({ parameters }: Signature, count: number): readonly Type[] | undefined {
  const body = calledType(parameters.at(0)?.type ?? UNKNOWN_TYPE)?.signature.parameters;
  return body?.length === count ? body.map(({ type }) => type) : undefined;
}

/** The types that are written on loop variables choose among the overloads. */
function appliedTypes({ hits }: Overloads, source: Value, written: readonly (Type | undefined)[]): LoopTypes {
  const offers = hits.flatMap(({ symbol }) => {
    const types = symbol.templateParameters ? undefined : bodyParameters(signatureOf(symbol), written.length);
    const suits = types?.every((type, index) => sameButQualifiers(type, written[index] ?? type) !== 'no');
    const { level } = matchSelf(symbol, source);
    return types && suits && level > 0 ? [{ types, level }] : [];
  });
  const best = offers.filter(({ level }) => offers.every((other) => other.level <= level));
  const alike = best.every(({ types }) => types.every((type, index) => type === best[0].types[index]));
  return best.length > 0 && alike ? best[0].types : 'unknown';
}
