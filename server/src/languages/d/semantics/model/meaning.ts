import type { Origin } from '../../../../core/resolution';
import type { Identifier, Name } from '../../syntax/ast';
import type { Instance } from '../templates/instance';
import type { DModule } from './module';
import type { Scope } from './scope';
import type { DSymbol } from './symbol';
import type { Truth } from './truth';
import { BOOL, SIZE_T, STRING, UNKNOWN_TYPE, type Type } from './type';

export type Word = Name | Identifier;

/** Integers, characters and booleans are all `bigint`. */
export type Constant = bigint | string;

export interface Value {
  readonly kind: 'value';
  readonly type: Type;
  readonly lvalue?: boolean;
  readonly constant?: Constant;
  /** The variable or lambda that it names. */
  readonly symbol?: DSymbol;
  /**
   * Why it may convert where its type alone would not:
   * - `literal`: a string literal without a suffix.
   * - `computed`: the compiler may know its range or its length, or that nothing else refers to it.
   * - `returned`: only the last of these.
   */
  readonly latitude?: 'literal' | 'computed' | 'returned';
  /** Of an array literal. */
  readonly elements?: readonly Value[];
  /** Comes from a field or method that was named without an object. */
  readonly withoutThis?: boolean;
  /** For `super`: the class or class extension that it is written in. */
  readonly superOf?: DSymbol;
  /** For a condition: the scope with the names that its `is` expressions declare. */
  readonly declares?: Scope;
}

/** One declaration that a name leads to. */
export interface Hit {
  readonly symbol: DSymbol;
  /** False when it exists only under a condition that Graft cannot decide. */
  readonly sure: boolean;
  /** Where the name was found. Functions overload only within one set; matches from two sets conflict. */
  readonly set: Scope;
  /** The alias that was written, if the name is one. */
  readonly via?: DSymbol;
  /** How a dot reaches it. The receiver is the first argument of a `function`, and the `this` of the others. */
  readonly origin?: Origin;
  /** For a class extension's method: it is declared in the caller's module. */
  readonly own?: boolean;
}

/** Functions and templates, before a call or template arguments choose among them. */
export interface Overloads {
  readonly kind: 'overloads';
  readonly hits: readonly Hit[];
  /** Whether there may be more than Graft can see. */
  readonly open: boolean;
  readonly receiver?: Value | Type;
  readonly templateArguments?: readonly Meaning[];
  /** Set when they are free functions, and the receiver may have a member of this name that Graft cannot see. */
  readonly mayBeMember?: boolean;
  /** The name in the source, which learns what a call chooses. */
  readonly word?: Word;
}

/** A package, a module, or both. */
export interface Package {
  readonly kind: 'package';
  readonly name: string;
  readonly module: DModule | undefined;
}

/** A template instance without an eponymous member, or a named mixin. */
export interface Namespace {
  readonly kind: 'namespace';
  readonly scope: Scope;
  readonly instance?: Instance;
  readonly receiver?: Value | Type;
}

export interface Sequence {
  readonly kind: 'sequence';
  readonly items: readonly Meaning[];
}

/** What an expression stands for. `unknown` may be anything; `invalid` certainly does not compile. */
export type Meaning =
  | Value
  | Type
  | Overloads
  | Package
  | Namespace
  | Sequence
  | { readonly kind: 'unknown' }
  | { readonly kind: 'invalid' };

export const UNKNOWN: Meaning = { kind: 'unknown' };
export const INVALID: Meaning = { kind: 'invalid' };

export function rvalue(type: Type): Value {
  return { kind: 'value', type };
}

export function lvalue(type: Type): Value {
  return { kind: 'value', type, lvalue: true };
}

export function computed(type: Type): Value {
  return { kind: 'value', type, latitude: 'computed' };
}

export function constant(type: Type, value: Constant | undefined): Value {
  return { kind: 'value', type, constant: value };
}

export function sizeValue(size: number): Value {
  return constant(SIZE_T, BigInt(size));
}

export function stringValue(text: string | undefined): Value {
  return { kind: 'value', type: STRING, constant: text, latitude: 'literal' };
}

export const UNKNOWN_VALUE = rvalue(UNKNOWN_TYPE);

const BOOLEANS: Record<Truth, Value> = { yes: constant(BOOL, 1n), no: constant(BOOL, 0n), unknown: rvalue(BOOL) };

export function booleanValue(holds: Truth): Value {
  return BOOLEANS[holds];
}

export function constantOf(meaning: Meaning): Constant | undefined {
  return meaning.kind === 'value' ? meaning.constant : undefined;
}

export function truthOf(meaning: Meaning): Truth {
  const value = constantOf(meaning);
  return typeof value !== 'bigint' ? 'unknown' : value === 0n ? 'no' : 'yes';
}

/** Sequences do not nest. */
export function flatten(items: readonly Meaning[]): readonly Meaning[] {
  if (!items.some((item) => item.kind === 'sequence')) return items;
  return items.flatMap((item) => (item.kind === 'sequence' ? item.items : item));
}

export function sequenceOf(items: readonly Meaning[]): Meaning {
  if (items.includes(INVALID)) return INVALID;
  // An unknown item may be a sequence itself, so not even the length is known.
  return items.includes(UNKNOWN) ? UNKNOWN : { kind: 'sequence', items: flatten(items) };
}

export function asType(meaning: Meaning): Type {
  if (meaning.kind === 'sequence' && meaning.items.length === 1) return asType(meaning.items[0]);
  return meaning.kind === 'type' ? meaning : UNKNOWN_TYPE;
}

export function asValue(meaning: Meaning): Value {
  return meaning.kind === 'value' ? meaning : UNKNOWN_VALUE;
}

export function typeOfValue(meaning: Meaning): Type {
  return meaning.kind === 'value' ? meaning.type : UNKNOWN_TYPE;
}

export function receiverType(receiver: Value | Type): Type {
  return receiver.kind === 'type' ? receiver : receiver.type;
}

/** Whether Graft lacks part of what the compiler would know about its type. */
export function isVague(meaning: Meaning): boolean {
  if (meaning.kind === 'value') return meaning.type.dependent;
  return meaning.kind === 'type' ? meaning.dependent : meaning.kind === 'unknown';
}
