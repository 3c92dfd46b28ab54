// Graft instantiates the standard library's own source. The exceptions are here: a few templates that everyday code
// depends on, and that are written with compile-time execution, which Graft does not do.
import {
  asType,
  constantOf,
  booleanValue,
  flatten,
  sequenceOf,
  truthOf,
  UNKNOWN,
  type Meaning,
} from '../model/meaning';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { every, some } from '../model/truth';
import type { Type } from '../model/type';
import { OUTSIDE } from '../names/found';
import { findInScope } from '../names/scope-members';
import { meaningOf, meaningOfFound } from '../names/symbol-meaning';
import { enumMembersOf } from '../types/aggregates';
import type { Instance } from './instance';
import { instantiate } from './instantiation';

type Loop = (items: readonly Meaning[], apply: (item: Meaning) => Meaning) => Meaning;

/** These are `static foreach` loops that reassign an alias, or stop at the first hit. */
const LOOPS: ReadonlyMap<string, Loop> = new Map<string, Loop>([
  ['staticMap', (items, apply) => sequenceOf(items.map(apply))],
  ['allSatisfy', (items, apply) => booleanValue(every(items, (item) => truthOf(apply(item))))],
  ['anySatisfy', (items, apply) => booleanValue(some(items, (item) => truthOf(apply(item))))],
  [
    'Filter',
    (items, apply) => {
      const kept = items.map((item) => truthOf(apply(item)));
      return kept.includes('unknown') ? UNKNOWN : sequenceOf(items.filter((_, index) => kept[index] === 'yes'));
    },
  ],
]);

const HOMES = new Set(['std.meta', 'core.internal.traits']);

export function loopingTemplate({ template, arguments: values, scope }: Instance): Meaning | undefined {
  if (template.name === 'EnumMembers' && scope.module.name === 'std.traits') {
    const members = enumMembersOf(asType(values[0]));
    return members ? sequenceOf(members.map(meaningOf)) : UNKNOWN;
  }
  const loop = LOOPS.get(template.name);
  if (!loop || !HOMES.has(scope.module.name) || template.scope.kind !== 'module') return undefined;
  const [applied, ...items] = flatten(values);
  if (applied?.kind !== 'overloads' || items.includes(UNKNOWN)) return UNKNOWN;
  return loop(items, (item) => instantiate(applied, [item], scope));
}

/** The named fields of `Tuple!(int, "x")`, which a function writes as text. Undefined for the members of any other scope. */
export function tupleFieldsText({ owner, module, parent }: Scope): string | undefined {
  if (owner?.name !== 'Tuple' || module.name !== 'std.typecons' || !parent?.instance || parent.dependent)
    return undefined;
  let field = -1;
  const declarations = flatten(parent.instance.arguments).map((spec) => {
    if (spec.kind === 'type') return `Types[${++field}] _${field};`;
    const name = constantOf(spec);
    return name ? `Types[${field}] ${name};` : '';
  });
  return declarations.join(' ');
}

/** `zip` writes its result as text. Whichever variant it picks has the members and the elements of this one. */
export function zipResult({ name, scope, instance }: DSymbol): Type | undefined {
  if (name !== 'zip' || scope.module.name !== 'std.range' || !instance) return undefined;
  const shortest = meaningOfFound(findInScope(scope.module.scope, 'ZipShortest', OUTSIDE));
  return shortest.kind === 'overloads' ? asType(instantiate(shortest, flatten(instance.arguments), scope)) : undefined;
}

/** `SetFunctionAttributes` writes its type as text. Graft does not compare the attributes that it changes. */
export function keepsFirstArgument({ name, scope }: DSymbol): boolean {
  return name === 'SetFunctionAttributes' && scope.module.name === 'std.traits';
}
