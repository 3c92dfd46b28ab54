// `__traits(...)`. One that is not listed here is unknown.
import type { Expression, Name, Traits } from '../../syntax/ast';
import { tryEvaluating } from '../bodies/trials';
import {
  booleanValue,
  constantOf,
  flatten,
  INVALID,
  receiverType,
  sequenceOf,
  stringValue,
  UNKNOWN,
  type Meaning,
} from '../model/meaning';
import { Notes } from '../model/notes';
import type { Scope } from '../model/scope';
import { every, truth, type Truth } from '../model/truth';
import { ArgumentKey } from '../templates/instance';
import { enumMembersOf } from '../types/aggregates';
import { findMember } from '../types/members';
import { sameType } from '../types/relations';
import { TYPE_TRAITS } from '../types/traits-of-types';
import { evaluate, evaluateValue } from './evaluate';
import { evaluateMember } from './member-access';

type Trait = (given: readonly Meaning[], node: Traits, scope: Scope) => Meaning;

const OTHER_TRAITS: ReadonlyMap<string, Trait> = new Map<string, Trait>([
  ['hasMember', (given, node, scope) => booleanValue(hasMember(given, node, scope))],
  ['getMember', getMember],
  ['isSame', ([a, b], _node, scope) => booleanValue(b ? isSame(a, b, scope) : 'unknown')],
  ['isTemplate', ([item]) => booleanValue(isTemplate(item))],
  ['allMembers', ([item]) => namesOfEnum(item)],
  ['identifier', () => stringValue(undefined)],
]);

export function evaluateTraits(node: Traits, scope: Scope): Meaning {
  const trait = node.name.text;
  if (trait === 'compiles') return booleanValue(every(node.arguments, (argument) => compiles(argument, scope)));
  const ofType = TYPE_TRAITS.get(trait);
  if (!ofType && !OTHER_TRAITS.has(trait)) return /^(is|has)[A-Z]/.test(trait) ? booleanValue('unknown') : UNKNOWN;
  const given = flatten(node.arguments.map((argument) => evaluate(argument, scope)));
  if (given.includes(INVALID)) return INVALID;
  if (!ofType) return given.length > 0 ? (OTHER_TRAITS.get(trait)?.(given, node, scope) ?? UNKNOWN) : UNKNOWN;
  return booleanValue(
    every(given, (item) => (item.kind === 'type' || item.kind === 'value' ? ofType(receiverType(item)) : 'unknown')),
  );
}

function compiles(node: Expression, scope: Scope): Truth {
  const trial = tryEvaluating(node, scope);
  if (trial.meaning.kind !== 'overloads' || trial.compiles !== 'yes') return trial.compiles;
  const called = tryEvaluating(node, scope, evaluateValue).compiles;
  // A dot call is always made. Whether any other function that is only named gets called depends on more.
  return called === 'yes' || trial.meaning.hits.some(({ origin }) => origin === 'function') ? called : 'unknown';
}

function memberName(given: readonly Meaning[], { start, end }: Traits): Name | undefined {
  const text = given.length === 2 ? constantOf(given[1]) : undefined;
  return typeof text === 'string' ? { kind: 'Name', text, start, end } : undefined;
}

function getMember(given: readonly Meaning[], node: Traits, scope: Scope): Meaning {
  const name = memberName(given, node);
  const meaning = name ? evaluateMember(given[0], name, scope.open('view', { notes: null })) : UNKNOWN;
  // It may reach members that a dot may not.
  return meaning === INVALID && hasMember(given, node, scope) !== 'no' ? UNKNOWN : meaning;
}

function hasMember(given: readonly Meaning[], node: Traits, scope: Scope): Truth {
  const name = memberName(given, node);
  const [object] = given;
  if (!name || (object.kind !== 'type' && object.kind !== 'value')) return 'unknown';
  const type = receiverType(object);
  if (findMember(type, name.text, scope).barred) return 'yes';
  const notes = new Notes(true);
  const member = evaluateMember(type, name, scope.open('view', { notes }));
  return member === INVALID ? 'no' : member === UNKNOWN ? 'unknown' : notes.verdict;
}

/** What any other type has is not listed, as the compiler adds members of its own. */
function namesOfEnum(item: Meaning): Meaning {
  const members = item.kind === 'type' ? enumMembersOf(item) : undefined;
  return members ? sequenceOf(members.map(({ name }) => stringValue(name))) : UNKNOWN;
}

function isSame(a: Meaning, b: Meaning, scope: Scope): Truth {
  if (a.kind === 'type' && b.kind === 'type') return sameType(a, b);
  const [first, second] = [a, b].map((meaning) => {
    const key = new ArgumentKey(scope.arena);
    key.add(meaning);
    return key;
  });
  if (first.dependent || second.dependent) return 'unknown';
  // Lambdas are compared by what they compute.
  return first.text === second.text ? 'yes' : a.kind === 'type' || b.kind === 'type' ? 'no' : 'unknown';
}

function isTemplate(item: Meaning): Truth {
  if (item.kind !== 'overloads') return item.kind === 'unknown' ? 'unknown' : 'no';
  return item.templateArguments
    ? 'unknown'
    : truth(item.hits.some(({ symbol }) => symbol.templateParameters || symbol.isGenericLambda));
}
