import { EVERY_BRANCH, type Target } from '../project/targets';
import { ancestorsOf, hierarchyOf, isReference, rankOfAncestor } from './hierarchy';
import type { Place } from './lookup';
import type { BuiltIn } from './program';
import { boundsOf, signatureOf, typeOfVariable } from './symbol-types';
import type { MemberSymbol, RoutineSymbol, TypeSymbol } from './symbols';
import {
  sameParameters,
  substitute,
  substituteSignature,
  substitutionOf,
  UNKNOWN,
  unknownFrom,
  type DeclaredType,
  type FunctionType,
  type Type,
  type UnknownType,
} from './types';
import type { View } from './view';

/** A real member, with the instance of the type that declares it. */
export interface Member {
  readonly symbol: MemberSymbol;
  readonly holder: DeclaredType;
}

export interface NamedMembers {
  readonly members: readonly Member[];
  readonly symbols: readonly MemberSymbol[];
}

const NONE: readonly never[] = [];
/** Names that a type lacks are remembered too, and typing makes up new ones without end. */
const MOST_LOOKUPS = 2000;
const NO_MEMBERS: NamedMembers = { members: NONE, symbols: NONE };

/** In another `?` branch, a type may have another declaration. */
function declarationIn(view: View, type: DeclaredType): DeclaredType {
  const { symbol } = type;
  if (symbol.conditions.length === 0 || view.target.admits(symbol.conditions)) return type;
  const twin = view.named(symbol.key).find((other) => other.category === 'type');
  return twin?.category === 'type' ? { ...type, symbol: twin } : type;
}

/** The declarations whose members a type has, the nearest first. */
export function holdersOf(type: Type, view: View): readonly DeclaredType[] {
  const builtIn = (name: BuiltIn, ...given: Type[]): DeclaredType[] => {
    const symbol = view.program.builtIn(name);
    return symbol ? [given.length > 0 ? { kind: 'declared', symbol, arguments: given } : symbol.self] : [];
  };
  switch (type.kind) {
    case 'declared': {
      const ancestors = ancestorsOf(declarationIn(view, type));
      if (type.symbol.kind === 'enum') return [...ancestors, ...builtIn('enum', type)];
      return isReference(type) ? [...ancestors, ...builtIn('object')] : ancestors;
    }
    case 'object':
      return builtIn('object');
    case 'string':
    case 'array':
      return [...builtIn(type.kind), ...builtIn('object')];
    case 'parameter':
      return boundsOf(type.symbol).flatMap((bound) => (bound.kind === 'parameter' ? NONE : holdersOf(bound, view)));
    case 'pointer':
      return type.target.kind === 'declared' ? holdersOf(type.target, view) : NONE;
    case 'static':
      return holdersOf(type.type, view);
    default:
      return NONE;
  }
}

/** Set when the type may have members that Graft cannot see. */
export function gapIn(type: Type): UnknownType | undefined {
  switch (type.kind) {
    case 'declared':
      return hierarchyOf(type.symbol).gap;
    case 'static':
      return gapIn(type.type);
    case 'pointer':
      return gapIn(type.target);
    case 'unknown':
      return unknownFrom(type);
    // A routine that is named without parentheses may be called all the same.
    case 'function':
    case 'parameter':
    case 'null':
      return UNKNOWN;
    default:
      return undefined;
  }
}

export function memberSignature(symbol: RoutineSymbol, holder: DeclaredType): FunctionType {
  return substituteSignature(signatureOf(symbol), substitutionOf(holder));
}

export function memberType({ symbol, holder }: Member): Type {
  if (symbol.category === 'type') return { kind: 'static', type: symbol.self };
  if (symbol.category === 'routine') return memberSignature(symbol, holder);
  return substitute(typeOfVariable(symbol), substitutionOf(holder));
}

/** Whether a nearer member stands in the place of a farther one of its name. */
export function replaces(near: Member, far: Member): boolean {
  if (near.symbol.category !== 'routine' || far.symbol.category !== 'routine') {
    return near.symbol.category === far.symbol.category;
  }
  const nearSignature = memberSignature(near.symbol, near.holder);
  return sameParameters(nearSignature.parameters, memberSignature(far.symbol, far.holder).parameters);
}

function collect(holders: readonly DeclaredType[], key: string, target: Target): readonly Member[] {
  let members: Member[] | undefined;
  for (const holder of holders) {
    for (const symbol of holder.symbol.membersNamed(key) ?? NONE) {
      // A type of an inactive branch shows all of its members.
      if (!target.admits(symbol.conditions) && target.admits(holder.symbol.conditions)) continue;
      const member = { symbol, holder };
      if (!members) members = [member];
      else if (!members.some((near) => replaces(near, member))) members.push(member);
    }
  }
  return members ?? NONE;
}

/** The declaration that holds all of a type's members just as they are written, if there is one. */
function plainHolder(type: Type, { program }: View): TypeSymbol | undefined {
  if (type.kind === 'declared') return type === type.symbol.self ? type.symbol : undefined;
  if (type.kind === 'string' || type.kind === 'array' || type.kind === 'object') return program.builtIn(type.kind);
  return undefined;
}

function namedMembers(members: readonly Member[]): NamedMembers {
  return members.length === 0 ? NO_MEMBERS : { members, symbols: members.map(({ symbol }) => symbol) };
}

/** A type's members of one name, declared or inherited, without those that are overridden. Accessible or not. */
export function lookUpMembers(type: Type, key: string, view: View): NamedMembers {
  const holder = view.isActive ? plainHolder(type.kind === 'static' ? type.type : type, view) : undefined;
  if (!holder) return namedMembers(collect(holdersOf(type, view), key, view.target));
  const { epoch } = view.program;
  if (holder.lookups?.epoch !== epoch || holder.lookups.value.size > MOST_LOOKUPS)
    holder.lookups = { epoch, value: new Map() };
  const known = holder.lookups.value;
  let found = known.get(key);
  if (!found) known.set(key, (found = namedMembers(collect(holdersOf(type, view), key, view.target))));
  return found;
}

export function findMembers(type: Type, key: string, view: View): readonly Member[] {
  return lookUpMembers(type, key, view).members;
}

/** What a module's type declares under a name for other targets only. See `View.namedForOtherTargets`. */
export function membersForOtherTargets(type: Type, key: string, view: View): readonly Member[] {
  return collect(holdersOf(type, view), key, EVERY_BRANCH).filter(({ symbol }) => view.isOfOtherModule(symbol));
}

/** Every member of a type, declared or inherited, without those that are overridden. */
export function allMembers(type: Type, view: View): Member[] {
  const holders = holdersOf(type, view);
  const keys = new Set(holders.flatMap((holder) => holder.symbol.members.map(({ key }) => key)));
  keys.delete('');
  return [...keys].flatMap((key) => collect(holders, key, view.target));
}

/** Private and protected members are open to their whole unit, and protected ones to derived types too. */
export function isAccessible(member: MemberSymbol, { view, scope }: Place): boolean {
  const { visibility, owner } = member;
  if (visibility === 'public' || !owner || member.unit === view.unit) return true;
  // The compiler makes each instance of a generic type inside the unit that uses it.
  if (owner.self.arguments.length > 0) return true;
  if (visibility === 'private') return false;
  if (visibility === 'internal' && view.sharesModuleWith(member.unit)) return true;
  for (let type = scope?.type; type; type = type.scope?.type) {
    if (rankOfAncestor(type, owner) >= 0 || hierarchyOf(type).gap) return true;
  }
  return false;
}
