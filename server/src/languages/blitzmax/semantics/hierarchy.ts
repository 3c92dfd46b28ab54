import type { Fit } from '../../../core/resolution';
import { placeOf } from './lookup';
import { resolveType } from './symbol-types';
import type { TypeSymbol } from './symbols';
import {
  isOpen,
  sameDeclaration,
  sameType,
  substituteInstance,
  substitutionOf,
  UNKNOWN,
  unknownFrom,
  type DeclaredType,
  type Type,
  type UnknownType,
} from './types';

export interface Hierarchy {
  /** The type itself, its base types, then its interfaces, each group the nearest first. `Object` is left out. */
  readonly ancestors: readonly DeclaredType[];
  /** Set when some ancestor is unknown, includes members from another file, or lies in a cycle. */
  readonly gap: UnknownType | undefined;
  /** The type is among its own ancestors. */
  readonly cyclic: boolean;
}

/** What a type names after `Extends` and `Implements`. */
export function supertypesOf(symbol: TypeSymbol): readonly Type[] {
  const { epoch } = symbol.file.program;
  if (symbol.supertypes?.epoch !== epoch) {
    const { node } = symbol;
    const written = node.kind === 'TypeDeclaration' ? [...node.bases, ...node.interfaces] : [];
    symbol.supertypes = { epoch, value: written.map((base) => resolveType(base, placeOf(symbol))) };
  }
  return symbol.supertypes.value;
}

export function hierarchyOf(symbol: TypeSymbol): Hierarchy {
  const { epoch } = symbol.file.program;
  if (symbol.hierarchy?.epoch !== epoch) symbol.hierarchy = { epoch, value: climb(symbol) };
  return symbol.hierarchy.value;
}

function climb(start: TypeSymbol): Hierarchy {
  const found = [start.self];
  const seen = new Set([start]);
  let gap: UnknownType | undefined;
  let cyclic = false;
  for (const type of found) {
    const { node } = type.symbol;
    if (node.kind === 'TypeDeclaration' && node.includesMembers) gap ??= UNKNOWN;
    for (const base of supertypesOf(type.symbol)) {
      if (base.kind === 'declared') {
        cyclic ||= base.symbol === start;
        if (!seen.has(base.symbol)) found.push(substituteInstance(base, substitutionOf(type)));
        else if (base.symbol.kind !== 'interface') gap ??= UNKNOWN;
        seen.add(base.symbol);
      } else if (base.kind !== 'object') gap ??= unknownFrom(base);
    }
  }
  const isInterface = ({ symbol }: DeclaredType): boolean => symbol !== start && symbol.kind === 'interface';
  const ancestors = [...found.filter((type) => !isInterface(type)), ...found.filter(isInterface)];
  return { ancestors, gap: gap ?? (cyclic ? UNKNOWN : undefined), cyclic };
}

/** The ancestors of one instance, with its type arguments put in. */
export function ancestorsOf(type: DeclaredType): readonly DeclaredType[] {
  const { ancestors } = hierarchyOf(type.symbol);
  const substitution = type === type.symbol.self ? undefined : substitutionOf(type);
  return substitution ? ancestors.map((ancestor) => substituteInstance(ancestor, substitution)) : ancestors;
}

/** How many ancestors come before `base`; -1 when it is none of them. */
export function rankOfAncestor(derived: TypeSymbol, base: TypeSymbol): number {
  return hierarchyOf(derived).ancestors.findIndex(({ symbol }) => sameDeclaration(symbol, base));
}

/** Whether its values are objects, as against numbers, structs, enums and pointers. */
export function isReference(type: Type): boolean {
  if (type.kind === 'declared') return type.symbol.kind === 'class' || type.symbol.kind === 'interface';
  return type.kind === 'string' || type.kind === 'object' || type.kind === 'array';
}

export function matchExactly(a: Type, b: Type): Fit {
  if (sameType(a, b)) return 'yes';
  if (a.kind === 'declared' && b.kind === 'declared' && !sameDeclaration(a.symbol, b.symbol)) return 'no';
  return isOpen(a) || isOpen(b) ? 'unknown' : 'no';
}

/** Whether a value of type `from` is one of type `to`, with no conversion. */
export function isSubtype(from: Type, to: Type): Fit {
  if (sameType(from, to)) return 'yes';
  if (from.kind === 'unknown' || from.kind === 'parameter' || to.kind === 'parameter') return 'unknown';
  switch (to.kind) {
    case 'unknown':
      return from.kind === 'declared' && hierarchyOf(from.symbol).gap ? 'unknown' : to.name ? 'no' : 'unknown';
    case 'object':
      return isReference(from) ? 'yes' : 'no';
    case 'declared': {
      if (from.kind !== 'declared') return 'no';
      const rank = rankOfAncestor(from.symbol, to.symbol);
      if (rank < 0) return hierarchyOf(from.symbol).gap ? 'unknown' : 'no';
      return to.arguments.length === 0 ? 'yes' : matchExactly(ancestorsOf(from)[rank], to);
    }
    case 'array':
      if (from.kind !== 'array' || from.rank !== to.rank) return 'no';
      return isSubtype(from.element, to.element);
    default:
      return from.kind === to.kind ? matchExactly(from, to) : 'no';
  }
}
