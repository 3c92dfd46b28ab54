// The properties that the compiler gives to types and values.
import { Attribute } from '../../syntax/ast';
import {
  computed,
  constant,
  lvalue,
  receiverType,
  rvalue,
  sequenceOf,
  stringValue,
  UNKNOWN,
  UNKNOWN_VALUE,
} from '../model/meaning';
import type { Meaning, Value } from '../model/meaning';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import {
  BOOL,
  functionType,
  INT,
  isArray,
  isReference,
  NULL_TYPE,
  pointerTo,
  qualified,
  SIZE_T,
  unqualified,
  VOID,
  type Type,
} from '../model/type';
import { meaningOf } from '../names/symbol-meaning';
import { fieldsOf, runtimeType, typeDeclaredBy, underlying } from './aggregates';
import { throughReceiver } from './members';
import { numberFacts, rangeOf } from './numbers';

const POINTER_BYTES = 8n;
const UNIVERSAL = ['init', 'sizeof', 'alignof', 'mangleof', 'stringof'];
const FLOAT_VALUES = ['nan', 'infinity', 'epsilon', 'max', 'min_normal', 're', 'im'];
const FLOAT_COUNTS = ['dig', 'mant_dig', 'max_10_exp', 'max_exp', 'min_10_exp', 'min_exp'];
const SPECIFIC = [
  'length',
  'ptr',
  'funcptr',
  'remove',
  'min',
  'tupleof',
  'classinfo',
  ...FLOAT_VALUES,
  ...FLOAT_COUNTS,
];

/** The names that `builtInProperty` may answer to, as far as they are worth suggesting. */
export const PROPERTY_NAMES: readonly string[] = [...SPECIFIC, ...UNIVERSAL];

/** Members that the compiler generates for some types, by rules that Graft does not follow. */
const GENERATED = new Set([
  '__ctor',
  '__dtor',
  '__xdtor',
  '__postblit',
  '__xpostblit',
  '__vptr',
  '__monitor',
  'opAssign',
  'outer',
]);

export function isUniversalProperty(name: string): boolean {
  return UNIVERSAL.includes(name);
}

export function builtInProperty(receiver: Value | Type, name: string, scope: Scope): Meaning | undefined {
  const type = receiverType(receiver);
  switch (name) {
    case 'init':
      return type.form === 'function' ? undefined : computed(type);
    case 'sizeof':
      return { ...computed(SIZE_T), constant: sizeOf(type) };
    case 'alignof':
      return computed(SIZE_T);
    case 'offsetof':
      return receiver.kind === 'value' ? computed(SIZE_T) : undefined;
    case 'mangleof':
    case 'stringof':
      return stringValue(undefined);
    default:
  }
  if (type.form === 'enum' && (name === 'min' || name === 'max')) return computed(type);
  const base = underlying(type);
  if (isArray(base)) return arrayProperty(receiver, base, name);
  switch (base.form) {
    case 'basic':
      return base === NULL_TYPE ? undefined : numberProperty(base, name);
    case 'map':
      if (name === 'length') return rvalue(SIZE_T);
      return name === 'remove' ? removeFunction(base.key) : undefined;
    case 'delegate':
      return name === 'ptr' ? lvalue(pointerTo(VOID)) : name === 'funcptr' ? UNKNOWN_VALUE : undefined;
    case 'pointer':
      return base.element.form === 'pointer' ? undefined : builtInProperty(lvalue(base.element), name, scope);
    case 'aggregate': {
      if (name === 'classinfo' && isReference(base)) return rvalue(runtimeType('TypeInfo_Class', scope));
      if (name === 'outer' && isNestedInClass(base.symbol))
        return lvalue(qualified(typeDeclaredBy(base.symbol.owner), base.qualifiers));
      if (name !== 'tupleof') return GENERATED.has(name) ? UNKNOWN : undefined;
      const fields = fieldsOf(base.symbol);
      return fields ? throughReceiver(sequenceOf(fields.map(meaningOf)), receiver) : UNKNOWN;
    }
    default:
      return undefined;
  }
}

function isNestedInClass({ kind, owner, attributes }: DSymbol): boolean {
  return kind === 'class' && owner?.kind === 'class' && !(attributes & Attribute.Static);
}

function arrayProperty(
  receiver: Value | Type,
  type: Extract<Type, { form: 'array' | 'static-array' }>,
  name: string,
): Meaning | undefined {
  if (name === 'ptr') return rvalue(pointerTo(type.element));
  if (name === 'tupleof' && type.form === 'static-array') return UNKNOWN;
  if (name !== 'length') return undefined;
  if (type.form === 'static-array') return { ...computed(SIZE_T), constant: type.length };
  if (receiver.kind === 'type') return { ...rvalue(SIZE_T), withoutThis: true };
  const { constant: text, elements, latitude } = receiver;
  const isAscii = typeof text === 'string' && !/[^\0-\x7f]/.test(text);
  const length = isAscii ? text.length : elements?.length;
  if (length !== undefined) return constant(SIZE_T, BigInt(length));
  return { kind: 'value', type: SIZE_T, lvalue: receiver.lvalue, latitude: latitude && 'computed' };
}

function numberProperty(type: Type, name: string): Meaning | undefined {
  const facts = numberFacts(type);
  if (facts?.family === 'float') {
    return FLOAT_VALUES.includes(name)
      ? rvalue(unqualified(type))
      : FLOAT_COUNTS.includes(name)
        ? computed(INT)
        : undefined;
  }
  return facts && (name === 'min' || name === 'max') ? constant(type, rangeOf(facts)[name]) : undefined;
}

function removeFunction(key: Type): Value {
  const parameter = { type: qualified(key, Attribute.Const), attributes: 0, name: 'key', optional: false };
  return rvalue(functionType('delegate', { parameters: [parameter], variadic: 'no' }, BOOL, 0));
}

function sizeOf(type: Type): bigint | undefined {
  const base = underlying(type);
  const facts = numberFacts(base);
  if (facts) return BigInt(Math.ceil(facts.bits / 8));
  if (base.form === 'pointer' || base.form === 'map' || isReference(base)) return POINTER_BYTES;
  if (base.form === 'array' || base.form === 'delegate') return 2n * POINTER_BYTES;
  if (base.form !== 'static-array' || base.length === undefined) return undefined;
  const element = sizeOf(base.element);
  return element === undefined ? undefined : element * base.length;
}
