import { isReference, isSubtype, rankOfAncestor } from './hierarchy';
import { INT, isOpen, sameType, type NumberType, type Type } from './types';

/**
 * What it costs to pass a value as another type: the lower, the better the match. The steps are far enough apart that
 * no sum of lesser ones reaches the next.
 */
export const COSTS = {
  exact: 0,
  toBase: 15,
  toObject: 60,
  loose: 100,
  toText: 10_000,
  /** It loses information. Legacy BlitzMax allows it, and NG does with a warning or not at all. */
  lossy: 1_000_000,
  impossible: Infinity,
} as const;

/** Undefined when the types are too little known to tell. */
export type Cost = number | undefined;

const FROM_UINT = 'Int WParam ULong ULongInt Long LongInt LParam Float Double';

/** The types that each number type widens to, the best first, as the compiler ranks them on a 64-bit machine. */
const WIDENINGS = new Map(
  Object.entries({
    Byte: `Short UInt ${FROM_UINT}`,
    Short: `UInt ${FROM_UINT}`,
    Int: 'Long LongInt LParam Float Double',
    UInt: FROM_UINT,
    Long: 'Double Float Float64',
    ULong: 'Double Float64',
    LongInt: 'Long LParam Float Double',
    ULongInt: 'ULong Float Double',
    Size_T: 'WParam ULong ULongInt Long LongInt LParam Float Double Float64',
    WParam: 'Size_T ULong Long Float Double',
    LParam: 'Long Float Double',
    Float: 'Double',
  }).map(([name, wider]) => [name, wider.split(' ')]),
);

function numberCost(from: NumberType, to: NumberType): number {
  const rank = WIDENINGS.get(from.name)?.indexOf(to.name) ?? -1;
  if (rank >= 0) return rank + 1;
  return from.constant && from.name === 'Int' ? COSTS.loose : COSTS.lossy;
}

function subtypeCost(from: Type, to: Type): number {
  if (from.kind === 'array' && to.kind === 'array') return subtypeCost(from.element, to.element);
  if (from.kind !== 'declared' || to.kind !== 'declared') return COSTS.toObject;
  return Math.min(COSTS.toBase + rankOfAncestor(from.symbol, to.symbol), COSTS.toObject - 1);
}

function pointerCost(from: Type): Cost {
  if (from.kind === 'number') return COSTS.lossy;
  return from.kind === 'declared' && !isReference(from) ? undefined : COSTS.loose;
}

/** With `handles`, objects and integers convert to each other, as legacy BlitzMax allows short of SuperStrict. */
export function conversionCost(from: Type, to: Type, handles: boolean): Cost {
  if (sameType(from, to)) return COSTS.exact;
  if (from.kind === 'null') return COSTS.loose;
  if (from.kind === 'unknown' || from.kind === 'parameter' || from.kind === 'static' || from.kind === 'void') {
    return undefined;
  }
  if (to.kind === 'unknown' || to.kind === 'parameter') return undefined;
  if (to.kind === 'pointer') return pointerCost(from);
  switch (from.kind) {
    case 'number':
      if (to.kind === 'number') return numberCost(from, to);
      if (to.kind === 'string') return COSTS.toText;
      return to.kind === 'function' || (handles && from.name === INT.name && isReference(to) && to.kind !== 'array')
        ? COSTS.lossy
        : COSTS.impossible;
    case 'pointer':
      // A pointer stands in for a `Var`, for a function and for a C string.
      return to.kind === 'function' ? COSTS.loose : COSTS.lossy;
    case 'function':
      // It may be a call without parentheses, or one of several overloads.
      return to.kind === 'function' && !isOpen(from) && sameType({ ...from, closure: to.closure }, to) ? 1 : undefined;
  }
  const fit = isSubtype(from, to);
  if (fit !== 'no') return fit === 'yes' ? subtypeCost(from, to) : undefined;
  if (from.kind === 'array' && to.kind === 'array') {
    if (isOpen(to) || (from.element.kind === 'pointer' && to.element.kind === 'pointer')) return undefined;
    // The constants of an array literal take the type that is asked for.
    if (from.element.kind === 'number' && from.element.constant && to.element.kind === 'number') return COSTS.lossy;
  }
  return handles && to === INT && from.kind !== 'string' ? COSTS.lossy : COSTS.impossible;
}
