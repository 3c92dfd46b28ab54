import type * as ast from '../../syntax/ast';
import { NO_ARGUMENTS, type CallResolution } from '../candidates';
import { resolveDotCall } from '../dot-calls';
import { ancestorsOf } from '../hierarchy';
import type { Place } from '../lookup';
import { gapIn } from '../members';
import { instanceOf, lookUpType } from '../symbol-types';
import {
  BYTE_POINTER,
  DOUBLE,
  INT,
  OBJECT,
  sameType,
  SIZE,
  STRING,
  UNKNOWN,
  unknownFrom,
  variableNumber,
  type NumberType,
  type Type,
} from '../types';
import type { Binder } from './binder';

/** Of two numbers, the later in this list gives the result its type. */
const NUMBER_ORDER = new Map(
  'Byte Short Int UInt LongInt Long ULongInt LParam WParam Size_T ULong Int128 Float Double Float64 Float128 Double128'
    .split(' ')
    .map((name, index) => [name, index]),
);
const COMPARISONS = new Set(['=', '<>', '<', '>', '<=', '>=']);

export function balance(a: NumberType, b: NumberType): NumberType {
  const wider = (NUMBER_ORDER.get(a.name) ?? 0) >= (NUMBER_ORDER.get(b.name) ?? 0) ? a : b;
  return wider.constant && !(a.constant && b.constant) ? variableNumber(wider) : wider;
}

/** What a call gives: known when every candidate that may run gives the same. */
export function resultOf({ outcome, chosen }: CallResolution): Type | undefined {
  if (outcome !== 'resolved' && outcome !== 'undecided' && outcome !== 'ambiguous') return undefined;
  const result = chosen[0].signature?.returns;
  if (chosen.length === 1) return result;
  return result && chosen.every(({ signature }) => signature && sameType(signature.returns, result))
    ? result
    : undefined;
}

function methodResult(receiver: Type, key: string, values: readonly Type[], place: Place): Type | undefined {
  return resultOf(resolveDotCall({ receiver, key, membersOnly: true }, { ...NO_ARGUMENTS, values }, place));
}

function overloaded(receiver: Type, operator: string, values: readonly Type[], binder: Binder): Type | undefined {
  return receiver.kind === 'declared' ? methodResult(receiver, operator, values, binder.place(0)) : undefined;
}

export function binaryType(operator: ast.BinaryOperator, left: Type, right: Type, binder: Binder): Type {
  if (operator === 'and' || operator === 'or') return INT;
  const result = overloaded(left, operator, [right], binder);
  if (result) return result;
  if (COMPARISONS.has(operator)) return INT;
  if (left.kind === 'number' && right.kind === 'number') return operator === '^' ? DOUBLE : balance(left, right);
  if (left.kind === 'string' || (left.kind === 'number' && right.kind === 'string')) return STRING;
  if (left.kind === 'pointer') return right.kind === 'number' ? left : UNKNOWN;
  if (left.kind === 'array' || (left.kind === 'declared' && left.symbol.kind === 'enum')) {
    return sameType(left, right) ? left : unknownFrom(right);
  }
  return unknownFrom(left.kind === 'unknown' ? left : right);
}

export function unaryType(operator: ast.UnaryOperator, operand: Type, binder: Binder): Type {
  switch (operator) {
    case 'not':
    case 'len':
    case 'asc':
    case 'incbinlen':
      return INT;
    case 'chr':
      return STRING;
    case 'sizeof':
    case 'alignof':
    case 'fieldoffset':
      return SIZE;
    case 'stackalloc':
    case 'incbinptr':
      return BYTE_POINTER;
    case 'varptr':
      return { kind: 'pointer', target: operand };
    case '^':
      return UNKNOWN;
    default: {
      const keepsType = operand.kind === 'number' || (operand.kind === 'declared' && operand.symbol.kind === 'enum');
      return keepsType ? operand : (overloaded(operand, operator, [], binder) ?? unknownFrom(operand));
    }
  }
}

export function indexType(receiver: Type, indices: readonly Type[], binder: Binder): Type {
  const [first] = indices;
  if (receiver.kind === 'array' || receiver.kind === 'string') {
    if (indices.length === 1 && first.kind === 'declared' && first.symbol.key === 'range') return receiver;
    return receiver.kind === 'array' ? receiver.element : INT;
  }
  if (receiver.kind === 'pointer') return receiver.target;
  return overloaded(receiver, '[]', indices, binder) ?? gapIn(receiver) ?? UNKNOWN;
}

export function sliceType(receiver: Type): Type {
  return receiver.kind === 'array' || receiver.kind === 'string' ? receiver : unknownFrom(receiver);
}

export function rangeType(place: Place): Type {
  const symbol = lookUpType(place, 'range').at(0);
  return symbol ? instanceOf(symbol, [], place) : UNKNOWN;
}

/** What `EachIn` gives. */
export function elementType(collection: Type, place: Place): Type {
  if (collection.kind === 'array') return collection.element;
  if (collection.kind === 'string') return INT;
  if (collection.kind !== 'declared') return unknownFrom(collection);
  const iterable = ancestorsOf(collection).find(
    ({ symbol }) => symbol.key === 'iiterable' || symbol.key === 'iiterator',
  );
  if (iterable) return iterable.arguments.at(0) ?? UNKNOWN;
  const enumerator = methodResult(collection, 'objectenumerator', [], place);
  return enumerator ? (methodResult(enumerator, 'nextobject', [], place) ?? OBJECT) : UNKNOWN;
}
