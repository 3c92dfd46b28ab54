import type { Constant } from '../model/meaning';
import { basicType, INT, type Type } from '../model/type';
import { underlying } from './aggregates';

export interface NumberFacts {
  readonly bits: number;
  readonly signed: boolean;
  readonly family: 'bool' | 'integer' | 'character' | 'float';
}

const NUMBERS = new Map<string, NumberFacts>([
  ['bool', { bits: 1, signed: false, family: 'bool' }],
  ['byte', { bits: 8, signed: true, family: 'integer' }],
  ['ubyte', { bits: 8, signed: false, family: 'integer' }],
  ['short', { bits: 16, signed: true, family: 'integer' }],
  ['ushort', { bits: 16, signed: false, family: 'integer' }],
  ['int', { bits: 32, signed: true, family: 'integer' }],
  ['uint', { bits: 32, signed: false, family: 'integer' }],
  ['long', { bits: 64, signed: true, family: 'integer' }],
  ['ulong', { bits: 64, signed: false, family: 'integer' }],
  ['char', { bits: 8, signed: false, family: 'character' }],
  ['wchar', { bits: 16, signed: false, family: 'character' }],
  ['dchar', { bits: 32, signed: false, family: 'character' }],
  ['float', { bits: 32, signed: true, family: 'float' }],
  ['double', { bits: 64, signed: true, family: 'float' }],
  ['real', { bits: 128, signed: true, family: 'float' }],
]);

const LAST_CODE_POINT = 0x10ffffn;

/** Whether Graft models the built-in type. The complex, imaginary and 128-bit ones count as unknown. */
export function isModelled(name: string): boolean {
  return name === 'void' || NUMBERS.has(name);
}

export function numberFacts(type: Type): NumberFacts | undefined {
  return type.form === 'basic' ? NUMBERS.get(type.name) : undefined;
}

export function isIntegral(type: Type): boolean {
  const facts = numberFacts(type);
  return facts !== undefined && facts.family !== 'float';
}

export function isCharacter(type: Type): boolean {
  return numberFacts(type)?.family === 'character';
}

export function rangeOf({ bits, signed, family }: NumberFacts): { min: bigint; max: bigint } {
  if (family === 'character' && bits === 32) return { min: 0n, max: LAST_CODE_POINT };
  const size = 1n << BigInt(signed ? bits - 1 : bits);
  return { min: signed ? -size : 0n, max: size - 1n };
}

/** The constant that a value of `type` holds after a conversion, where Graft can represent it. */
export function convertConstant(value: Constant | undefined, type: Type): Constant | undefined {
  if (value === undefined) return value;
  const base = underlying(type);
  if (typeof value === 'string') return base.form === 'array' && isCharacter(base.element) ? value : undefined;
  const facts = numberFacts(base);
  if (!facts || facts.family === 'float') return undefined;
  if (facts.family === 'bool') return value === 0n ? 0n : 1n;
  return facts.signed ? BigInt.asIntN(facts.bits, value) : BigInt.asUintN(facts.bits, value);
}

/** The type of an operand after integer promotion. */
export function promoted(type: Type): Type {
  const facts = numberFacts(type);
  if (!facts || type.form !== 'basic') return type;
  return facts.bits < 32 ? INT : basicType(type.name === 'dchar' ? 'uint' : type.name);
}

/** The usual arithmetic conversions; undefined unless both are numbers. */
export function arithmeticType(left: Type, right: Type): Type | undefined {
  const [a, b] = [promoted(left), promoted(right)];
  const [first, second] = [numberFacts(a), numberFacts(b)];
  if (!first || !second) return undefined;
  if ((first.family === 'float') !== (second.family === 'float')) return first.family === 'float' ? a : b;
  if (first.bits !== second.bits) return first.bits > second.bits ? a : b;
  return first.signed ? b : a;
}
