import type { Assignment } from '../../syntax/ast';
import { resolveCall, resultOfCall, valueOf } from '../calls/calls';
import { asValue, INVALID, lvalue, UNKNOWN_VALUE, type Meaning, type Value } from '../model/meaning';
import { doubt, demand } from '../model/notes';
import type { Scope } from '../model/scope';
import { both, truth, type Truth } from '../model/truth';
import { isArray, keywordOf, READ_ONLY } from '../model/type';
import { expectType } from '../names/symbol-meaning';
import { underlying } from '../types/aggregates';
import { convert } from '../types/conversion';
import { truthOfMatch } from '../types/match';
import { specialMember } from '../types/members';
import { numberFacts } from '../types/numbers';
import { evaluate, evaluateValue } from './evaluate';
import { callOperator } from './overloaded-operators';

export function evaluateAssignment({ operator, left, right }: Assignment, scope: Scope): Meaning {
  // `a[i] = x` may be `opIndexAssign` and `a[] = x` fills a slice, so neither is an assignment to `a[...]`.
  if (left.kind === 'Index' && scope.notes?.isTrial) {
    const isSlice = left.indices.length === 0 || left.indices[0].kind === 'Interval';
    const { type } = asValue(evaluateValue(left.object, scope));
    if (isArray(type) && type.element.qualifiers & READ_ONLY && type.element.form === 'basic') return INVALID;
    if (isSlice || !('element' in type)) return UNKNOWN_VALUE;
  }
  const place = evaluate(left, scope);
  const given = asValue(evaluateValue(right, scope));
  if (place.kind === 'overloads' && operator === '=') {
    // `name = value` calls a setter, or else assigns to what a getter returns.
    const setter = resolveCall(place, [given], 'call', scope);
    const fails = ({ outcome }: typeof setter): boolean => outcome === 'no-fit' || outcome === 'unknown';
    if (!fails(setter) || fails(resolveCall(place, [], 'bare', scope)))
      return resultOfCall(place, setter, [given], scope);
  }
  const target = valueOf(place, scope);
  if (target.kind !== 'value') return target === INVALID ? target : UNKNOWN_VALUE;
  expectType(given, operator !== '=' && target.type.form === 'array' ? target.type.element : target.type);
  const overloaded =
    operator === '='
      ? callOperator(target, 'opAssign', [given], scope)
      : callOperator(target, 'opOpAssign', [given], scope, operator.slice(0, -1));
  if (overloaded) return overloaded;
  if (scope.notes?.isTrial && operator === '=' && specialMember(target, 'opAssign')) doubt(scope);
  if (scope.notes?.isTrial) demand(scope, canAssign(operator, target, given));
  return lvalue(target.type);
}

function canAssign(operator: string, target: Value, value: Value): Truth {
  const type = underlying(target.type);
  if (type.dependent || (keywordOf(type) === 'struct' && !target.lvalue)) return 'unknown';
  const writable = truth((target.lvalue ?? false) && !(type.qualifiers & READ_ONLY));
  const converts = truthOfMatch(convert(value, target.type));
  if (operator === '=')
    return both(
      writable,
      converts === 'no' && (type.form === 'aggregate' || type.form === 'static-array') ? 'unknown' : converts,
    );
  const appends = isArray(type) && (converts === 'yes' || truthOfMatch(convert(value, type.element)) === 'yes');
  const works = operator === '~=' ? appends : numberFacts(type) && numberFacts(underlying(value.type));
  return both(writable, works ? 'yes' : 'unknown');
}
