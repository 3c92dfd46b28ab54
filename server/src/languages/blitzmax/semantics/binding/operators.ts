import type { Span } from '../../../../text/span';
import type * as ast from '../../syntax/ast';
import { NO_ARGUMENTS, type CallResolution } from '../candidates';
import { resolveDotCall } from '../dot-calls';
import { ancestorsOf } from '../hierarchy';
import type { Place } from '../lookup';
import { gapIn } from '../members';
import { instanceOf, lookUpType } from '../symbol-types';
import { BYTE_POINTER, INT, OBJECT, sameType, SIZE, STRING, UNKNOWN, unknownFrom, type Type } from '../types';
import type { Binder, Role } from './binder';
import { arithmeticType, complementType } from './number-types';

const COMPARISONS = new Set(['=', '<>', '<', '>', '<=', '>=']);

/** What a call gives: known when every candidate that may run gives the same. */
export function resultOf({ outcome, chosen }: CallResolution): Type | undefined {
  if (outcome !== 'resolved' && outcome !== 'undecided' && outcome !== 'ambiguous') return undefined;
  const result = chosen[0].signature?.returns;
  if (chosen.length === 1) return result;
  return result && chosen.every(({ signature }) => signature && sameType(signature.returns, result))
    ? result
    : undefined;
}

function resolveMethod(receiver: Type, key: string, values: readonly Type[], place: Place): CallResolution {
  return resolveDotCall({ receiver, key, membersOnly: true }, { ...NO_ARGUMENTS, values }, place);
}

function methodResult(receiver: Type, key: string, values: readonly Type[], place: Place): Type | undefined {
  return resultOf(resolveMethod(receiver, key, values, place));
}

/** Binds an operator that a type may declare as a method. It is written in `gap`, among blanks. */
function overloaded(receiver: Type, key: string, values: readonly Type[], gap: Span, binder: Binder): Type | undefined {
  const resolution = resolveMethod(receiver, key, values, binder.place(0));
  if (binder.record && resolution.chosen.length > 0) {
    const written = /[^\s.]+/.exec(binder.file.part.file.source.slice(gap));
    const start = gap.start + (written?.index ?? 0);
    const targets = resolution.chosen.map(({ symbol }) => symbol);
    if (written) binder.keyword({ start, end: start + written[0].length }, 'call', targets);
  }
  return resultOf(resolution);
}

const between = (left: Span, right: Span): Span => ({ start: left.end, end: right.start });

/** `target :+ value` and its like. */
export function bindCompoundOperator(node: ast.Assignment, target: Type, value: Type, binder: Binder): void {
  if (target.kind !== 'declared') return;
  overloaded(target, `:${node.operator}`, [value], between(node.target, node.value), binder);
}

export function binaryType(node: ast.Binary, left: Type, right: Type, binder: Binder): Type {
  const { operator } = node;
  if (operator === 'and' || operator === 'or') return INT;
  const result =
    left.kind === 'declared' && overloaded(left, operator, [right], between(node.left, node.right), binder);
  if (result) return result;
  if (COMPARISONS.has(operator)) return INT;
  if (left.kind === 'number' && right.kind === 'number') return arithmeticType(operator, left, right);
  if (left.kind === 'string' || (left.kind === 'number' && right.kind === 'string')) return STRING;
  if (left.kind === 'pointer') return right.kind === 'number' ? left : right.kind === 'pointer' ? INT : UNKNOWN;
  if (left.kind === 'array' || (left.kind === 'declared' && left.symbol.kind === 'enum')) {
    return sameType(left, right) ? left : unknownFrom(right);
  }
  return unknownFrom(left.kind === 'unknown' ? left : right);
}

export function unaryType(node: ast.Unary, operand: Type, binder: Binder): Type {
  const { operator } = node;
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
      if (operand.kind === 'number') return operator === '~' ? complementType(operand) : operand;
      if (operand.kind !== 'declared') return unknownFrom(operand);
      if (operand.symbol.kind === 'enum') return operand;
      return overloaded(operand, operator, [], { start: node.start, end: node.operand.start }, binder) ?? UNKNOWN;
    }
  }
}

export function indexType(node: ast.Index, receiver: Type, indices: readonly Type[], role: Role, binder: Binder): Type {
  const [first] = indices;
  if (receiver.kind === 'array' || receiver.kind === 'string') {
    if (indices.length === 1 && first.kind === 'declared' && first.symbol.key === 'range') return receiver;
    return receiver.kind === 'array' ? receiver.element : INT;
  }
  if (receiver.kind === 'pointer') return receiver.target;
  if (receiver.kind !== 'declared') return gapIn(receiver) ?? UNKNOWN;
  // The closing bracket stands for the operator, since a cursor before the opening one is on the receiver.
  const bracket = { start: Math.max(node.end - 1, node.indices.at(-1)?.end ?? 0), end: node.end };
  const result =
    role === 'write'
      ? overloaded(receiver, '[]=', [...indices, UNKNOWN], bracket, binder) && UNKNOWN
      : overloaded(receiver, '[]', indices, bracket, binder);
  return result ?? gapIn(receiver) ?? UNKNOWN;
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
