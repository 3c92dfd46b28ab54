// The types that the compiler gives to operations on numbers.
import type { BinaryOperator } from '../../syntax/ast';
import { DOUBLE, INT, INT_CONSTANT, LONG, ULONG, variableNumber, type NumberType } from '../types';

/** Of two numbers, the later in this list gives the result its type. */
const NUMBER_ORDER = new Map(
  'Byte Short Int UInt LongInt Long ULongInt LParam WParam Size_T ULong Int128 Float Double Float64 Float128 Double128'
    .split(' ')
    .map((name, index) => [name, index]),
);
const BITWISE: ReadonlySet<BinaryOperator> = new Set(['&', '|', '~', 'shl', 'shr', 'sar']);

const isWhole = ({ name }: NumberType): boolean => !name.startsWith('Float') && !name.startsWith('Double');

export function balance(a: NumberType, b: NumberType): NumberType {
  const [lesser, wider] = (NUMBER_ORDER.get(a.name) ?? 0) >= (NUMBER_ORDER.get(b.name) ?? 0) ? [b, a] : [a, b];
  if (wider === LONG && lesser.name === 'UInt') return ULONG;
  return wider.constant && !lesser.constant ? variableNumber(wider) : wider;
}

/** The type in which a number's bits are worked on. */
export function complementType(operand: NumberType): NumberType {
  if (operand.constant) return INT_CONSTANT;
  if (operand.name === 'Byte' || operand.name === 'Short' || operand.name === 'Float') return INT;
  return operand === DOUBLE ? LONG : operand;
}

export function arithmeticType(operator: BinaryOperator, left: NumberType, right: NumberType): NumberType {
  if (operator === '^') return isWhole(left) && isWhole(right) ? LONG : DOUBLE;
  // The left side alone decides.
  if (BITWISE.has(operator)) return complementType(right.constant ? left : variableNumber(left));
  return balance(left, right);
}
