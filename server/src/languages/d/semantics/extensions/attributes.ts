import { Attribute } from '../../syntax/ast';

export const SAFETY = Attribute.Safe | Attribute.Trusted | Attribute.System;
export const CALLABLE_FROM_SAFE = Attribute.Safe | Attribute.Trusted;
/** What a method promises its callers, besides safety. */
export const PROMISES = Attribute.Pure | Attribute.Nothrow | Attribute.Nogc;

const WORDS: readonly (readonly [number, string])[] = [
  [Attribute.Return, 'return'],
  [Attribute.Scope, 'scope'],
  [Attribute.Shared, 'shared'],
  [Attribute.Inout, 'inout'],
  [Attribute.Const, 'const'],
  [Attribute.Immutable, 'immutable'],
  [Attribute.Pure, 'pure'],
  [Attribute.Nothrow, 'nothrow'],
  [Attribute.Nogc, '@nogc'],
  [Attribute.Safe, '@safe'],
  [Attribute.Trusted, '@trusted'],
  [Attribute.System, '@system'],
  [Attribute.Property, '@property'],
];

/** The attributes that may follow a method's parameters, as source text. */
export function attributeWords(attributes: number): string[] {
  return WORDS.filter(([bit]) => attributes & bit).map(([, word]) => word);
}

/** An override keeps the promises of the method that it replaces without repeating them, as in a class. */
export function withInherited(own: number, overridden: number): number {
  const safety = !(own & SAFETY) && overridden & CALLABLE_FROM_SAFE ? Attribute.Safe : 0;
  return own | (overridden & PROMISES) | safety;
}
