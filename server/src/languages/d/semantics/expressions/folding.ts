// Operators on constants.
import type { Constant } from '../model/meaning';
import { truth, type Truth } from '../model/truth';

const MAX_SHIFT = 64n;

const COMPARISONS = new Map<string, (a: Constant, b: Constant) => boolean>([
  ['==', (a, b) => a === b],
  ['is', (a, b) => a === b],
  ['!=', (a, b) => a !== b],
  ['!is', (a, b) => a !== b],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
]);

const ARITHMETIC = new Map<string, (a: bigint, b: bigint) => bigint | undefined>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => (b === 0n ? undefined : a / b)],
  ['%', (a, b) => (b === 0n ? undefined : a % b)],
  ['&', (a, b) => a & b],
  ['|', (a, b) => a | b],
  ['^', (a, b) => a ^ b],
  ['<<', (a, b) => (b >= 0n && b < MAX_SHIFT ? a << b : undefined)],
  ['>>', (a, b) => (b >= 0n && b < MAX_SHIFT ? a >> b : undefined)],
  ['>>>', (a, b) => (a >= 0n && b >= 0n && b < MAX_SHIFT ? a >> b : undefined)],
  ['^^', (a, b) => (b >= 0n && b < MAX_SHIFT ? a ** b : undefined)],
]);

export function isComparison(operator: string): boolean {
  return COMPARISONS.has(operator);
}

export function foldComparison(operator: string, a: Constant | undefined, b: Constant | undefined): Truth {
  const holds = COMPARISONS.get(operator);
  return holds && a !== undefined && b !== undefined && typeof a === typeof b ? truth(holds(a, b)) : 'unknown';
}

export function foldArithmetic(operator: string, a: Constant | undefined, b: Constant | undefined): bigint | undefined {
  return typeof a === 'bigint' && typeof b === 'bigint' ? ARITHMETIC.get(operator)?.(a, b) : undefined;
}
