// Graft instantiates the standard library's own source. The exceptions are here: a few templates that everyday code
// depends on, and that are written with compile-time execution, which Graft does not do.
import { resultOf, specializeLambda } from '../bodies/functions';
import {
  asType,
  constant,
  rvalue,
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
import { calledType, INT, UNKNOWN_TYPE, type Type } from '../model/type';
import { OUTSIDE } from '../names/found';
import { findInScope } from '../names/scope-members';
import { meaningOf, meaningOfFound } from '../names/symbol-meaning';
import { enumMembersOf } from '../types/aggregates';
import { commonType } from '../types/conversion';
import { sameType } from '../types/relations';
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
  if (template.name === 'staticIndexOf' && scope.module.name === 'std.meta') return indexOfType(flatten(values));
  const loop = LOOPS.get(template.name);
  if (!loop || !HOMES.has(scope.module.name) || template.scope.kind !== 'module') return undefined;
  const [applied, ...items] = flatten(values);
  if (applied?.kind !== 'overloads' || items.includes(UNKNOWN)) return UNKNOWN;
  return loop(items, (item) => instantiate(applied, [item], scope));
}

function indexOfType([wanted, ...items]: readonly Meaning[]): Meaning {
  if (wanted?.kind !== 'type') return UNKNOWN;
  const same = items.map((item) => (item.kind === 'type' ? sameType(item, wanted) : 'unknown'));
  const index = same.findIndex((holds) => holds !== 'no');
  return same[index] === 'unknown' ? UNKNOWN : constant(INT, BigInt(index));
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

/** The result of a function whose body Graft cannot follow. */
export function libraryResult(callee: DSymbol): Type | undefined {
  return zipResult(callee) ?? matchResult(callee);
}

const MATCHERS = new Set(['std.sumtype.match', 'std.sumtype.tryMatch', 'std.variant.visit', 'std.variant.tryVisit']);

/** A match returns what its handlers have in common. */
function matchResult({ name, scope }: DSymbol): Type | undefined {
  const handlers = MATCHERS.has(`${scope.module.name}.${name}`) ? scope.parent?.instance?.arguments : undefined;
  const results = flatten(handlers ?? []).map(handlerResult);
  return results.length > 0 ? results.reduce((a, b) => commonType(rvalue(a), rvalue(b)) ?? UNKNOWN_TYPE) : undefined;
}

function handlerResult(handler: Meaning): Type {
  if (handler.kind === 'value') return calledType(handler.type)?.result ?? UNKNOWN_TYPE;
  const lambda = handler.kind === 'overloads' ? handler.hits[0].symbol : undefined;
  if (lambda?.node.kind !== 'FunctionLiteral') return UNKNOWN_TYPE;
  const anyTypes = lambda.node.parameters.map(() => UNKNOWN_TYPE);
  return resultOf(specializeLambda(lambda, anyTypes) ?? lambda);
}

/** `zip` writes its result as text. Whichever variant it picks has the members and the elements of this one. */
function zipResult({ name, scope, instance }: DSymbol): Type | undefined {
  if (name !== 'zip' || scope.module.name !== 'std.range' || !instance) return undefined;
  const shortest = meaningOfFound(findInScope(scope.module.scope, 'ZipShortest', OUTSIDE));
  return shortest.kind === 'overloads' ? asType(instantiate(shortest, flatten(instance.arguments), scope)) : undefined;
}

/** `write` and its like print any value, by a loop over their arguments. */
export function printsAnything({ name, scope }: DSymbol): boolean {
  return scope.module.name === 'std.stdio' && (name === 'write' || name === 'writeln');
}

/** What a template means where that needs no instance. */
export function withoutInstance(
  { name, scope }: DSymbol,
  [first]: readonly Meaning[],
  from: Scope,
): Meaning | undefined {
  // It writes its type as text. Graft does not compare the attributes that it changes.
  if (name === 'SetFunctionAttributes' && scope.module.name === 'std.traits') return first;
  if (name !== 'imported' || scope.module.name !== 'object' || !first) return undefined;
  // The module is one of those that the user of the template can import, which the runtime itself cannot.
  const moduleName = constantOf(first);
  const module = typeof moduleName === 'string' ? from.module.findImport(moduleName) : undefined;
  return module ? { kind: 'package', name: module.name, module } : UNKNOWN;
}

/** The ranges that a `lockstep` walks. It writes its `opApply` as text. */
export function lockstepRanges({ name, scope, instance }: DSymbol): Type[] | undefined {
  return name === 'Lockstep' && scope.module.name === 'std.range' && instance
    ? flatten(instance.arguments).map(asType)
    : undefined;
}
