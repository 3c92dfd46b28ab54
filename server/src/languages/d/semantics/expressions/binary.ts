import { Attribute, type Binary } from '../../syntax/ast';
import { valueOf } from '../calls/calls';
import {
  booleanValue,
  computed,
  INVALID,
  rvalue,
  truthOf,
  UNKNOWN_VALUE,
  type Constant,
  type Meaning,
  type Value,
} from '../model/meaning';
import { demand, doubt } from '../model/notes';
import type { Scope } from '../model/scope';
import { both, either, truth, type Truth } from '../model/truth';
import {
  UNKNOWN_TYPE,
  arrayOf,
  basicType,
  BOOL,
  isArray,
  isBasic,
  isReference,
  NULL_TYPE,
  pointerTo,
  unqualified,
  VOID,
  withQualifiers,
  type Type,
} from '../model/type';
import { underlying } from '../types/aggregates';
import { commonType, convert } from '../types/conversion';
import { NO_MATCH } from '../types/match';
import { arithmeticType, convertConstant, isCharacter, isIntegral, numberFacts, promoted } from '../types/numbers';
import { sameButQualifiers } from '../types/relations';
import { evaluateValue } from './evaluate';
import { foldArithmetic, foldComparison, isComparison } from './folding';
import { callOperator, throughAliasThis } from './overloaded-operators';

/** Longer constants are not worth keeping, and a template could double one without end. */
const MAX_CONSTANT_LENGTH = 100_000;

export function evaluateBinary(operand: Meaning, node: Binary, scope: Scope): Meaning {
  const { operator } = node;
  const left = valueOf(operand, scope);
  if (left === INVALID) return left;
  if (operator === '&&' || operator === '||') return logicalValue(left, node, scope);
  const right = evaluateValue(node.right, scope);
  if (right === INVALID || operator === ',') return right;
  if (left.kind === 'value' && right.kind === 'value') return applyBinary(operator, left, right, scope);
  doubt(scope);
  return isComparison(operator) || operator === '!in' ? booleanValue('unknown') : UNKNOWN_VALUE;
}

function logicalValue(left: Meaning, { operator, right: node }: Binary, scope: Scope): Meaning {
  const first = truthOf(left);
  const declared = left.kind === 'value' ? left.declares : undefined;
  if (first === truth(operator === '||')) return declared ? left : booleanValue(first);
  const right = evaluateValue(node, declared ?? scope);
  // The right side may compile only where the left one lets it be reached.
  if (right === INVALID && first !== 'unknown') return right;
  const value = booleanValue((operator === '&&' ? both : either)(first, truthOf(right)));
  const declares = (right.kind === 'value' ? right.declares : undefined) ?? declared;
  return declares ? { ...value, declares } : value;
}

function applyBinary(operator: string, left: Value, right: Value, scope: Scope): Meaning {
  if (isComparison(operator)) {
    if (scope.notes?.isTrial) demand(scope, areComparable(operator, left, right, scope));
    return booleanValue(foldComparison(operator, left.constant, right.constant));
  }
  if (operator === '!in') return applyBinary('in', left, right, scope) === INVALID ? INVALID : booleanValue('unknown');
  const [first, second] = [underlying(left.type), underlying(right.type)];
  if (operator === 'in' && second.form === 'map') return rvalue(pointerTo(second.element));
  if (first.form === 'unknown' || second.form === 'unknown') return UNKNOWN_VALUE;
  if (first.form === 'aggregate' || second.form === 'aggregate') {
    const overloaded =
      callOperator(left, 'opBinary', [right], scope, operator) ??
      callOperator(right, 'opBinaryRight', [left], scope, operator);
    if (overloaded) return overloaded;
  }
  const builtIn =
    operator === '~' ? concatenate(left, right) : operator === 'in' ? undefined : calculate(operator, left, right);
  return (
    builtIn ??
    throughAliasThis(left, scope, (target) => applyBinary(operator, target, right, scope)) ??
    throughAliasThis(right, scope, (target) => applyBinary(operator, left, target, scope)) ??
    INVALID
  );
}

function areComparable(operator: string, left: Value, right: Value, scope: Scope): Truth {
  const [first, second] = [underlying(left.type), underlying(right.type)];
  if (numberFacts(first) && numberFacts(second)) return 'yes';
  if (first.dependent || second.dependent) return 'unknown';
  if (isArray(first) && isArray(second)) {
    if (isBasic(first.element, VOID) || isBasic(second.element, VOID)) return 'unknown';
    return areComparable(operator, rvalue(first.element), rvalue(second.element), scope);
  }
  if (first.form === 'aggregate' || second.form === 'aggregate') {
    const ordering = operator.startsWith('<') || operator.startsWith('>');
    const member = ordering ? 'opCmp' : 'opEquals';
    if (
      !operator.endsWith('is') &&
      (callOperator(left, member, [right], scope) ?? callOperator(right, member, [left], scope))
    )
      return 'yes';
    const generated =
      !ordering && (first.variants === second.variants || (isReference(first) && isBasic(second, NULL_TYPE)));
    if (generated) return 'yes';
    const isPlain = (value: Value): boolean =>
      !isReference(value.type) && throughAliasThis(value, scope, () => UNKNOWN_VALUE) === undefined;
    return isPlain(left) && isPlain(right) ? 'no' : 'unknown';
  }
  const common = commonType(left, right);
  return !common ? 'no' : common.dependent ? 'unknown' : 'yes';
}

function calculate(operator: string, left: Value, right: Value): Meaning | undefined {
  const [first, second] = [underlying(left.type), underlying(right.type)];
  if (first.form === 'pointer' && second.form === 'pointer')
    return operator === '-' ? computed(basicType('long')) : undefined;
  if (first.form === 'pointer' && isIntegral(second)) return rvalue(unqualified(first));
  if (second.form === 'pointer' && isIntegral(first)) return rvalue(unqualified(second));
  // `a[] + b[]` works element by element.
  if (isArray(first) || isArray(second)) return UNKNOWN_VALUE;
  const common = arithmeticType(first, second);
  if (!common) return undefined;
  const sameType = left.type.variants === right.type.variants;
  const keepsType = sameType && (left.type.form === 'enum' || (isBasic(first, BOOL) && '&|^'.includes(operator)));
  const isShift = operator.startsWith('<<') || operator.startsWith('>>');
  const type = isShift ? promoted(first) : keepsType ? unqualified(left.type) : common;
  return {
    kind: 'value',
    type,
    latitude: 'computed',
    constant: convertConstant(foldArithmetic(operator, left.constant, right.constant), type),
  };
}

function concatenate(left: Value, right: Value): Value | undefined {
  const [first, second] = [underlying(left.type), underlying(right.type)];
  const element = joinedElement(left, first, right, second) ?? joinedElement(right, second, left, first);
  if (!element) return isArray(first) && isArray(second) ? UNKNOWN_VALUE : undefined;
  const [a, b] = [asText(left.constant, first), asText(right.constant, second)];
  const text = a !== undefined && b !== undefined && a.length + b.length <= MAX_CONSTANT_LENGTH ? a + b : undefined;
  const isLiteral = text !== undefined || (left.latitude === 'literal' && right.latitude === 'literal');
  return { kind: 'value', type: arrayOf(element), constant: text, latitude: isLiteral ? 'literal' : 'computed' };
}

/** The element type of `array ~ other`. */
function joinedElement(value: Value, array: Type, other: Value, otherType: Type): Type | undefined {
  if (!isArray(array) || (value.elements?.length === 0 && isArray(otherType))) return undefined;
  const { element } = array;
  if (isArray(otherType) && sameButQualifiers(element, otherType.element) === 'yes') {
    if (element === otherType.element) return element;
    // Numbers, and elements that are arrays themselves, shed their outermost qualifiers.
    if (element.form === 'basic') return unqualified(element);
    if ('element' in element) return commonType(rvalue(unqualified(element)), rvalue(unqualified(otherType.element)));
    return other.elements ? element : value.elements ? otherType.element : withQualifiers(element, Attribute.Const);
  }
  // A literal of numbers takes on the type of the number that it is joined with.
  if (value.elements && numberFacts(otherType) && other.type.variants !== element.variants) return UNKNOWN_TYPE;
  return convert(other, element) !== NO_MATCH || convert(other, arrayOf(element)) !== NO_MATCH ? element : undefined;
}

function asText(value: Constant | undefined, type: Type): string | undefined {
  if (typeof value !== 'bigint') return value;
  return isCharacter(type) && value < 0x80n ? String.fromCharCode(Number(value)) : undefined;
}
