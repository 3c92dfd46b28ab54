// A few templates of the standard library are written as `static foreach` loops that reassign an alias or stop at the
// first hit. Graft does not run such loops, and constraints depend on these, so they are evaluated directly.
import { booleanValue, flatten, sequenceOf, truthOf, UNKNOWN, type Meaning } from '../model/meaning';
import { every, some } from '../model/truth';
import type { Instance } from './instance';
import { instantiate } from './instantiation';

type Loop = (items: readonly Meaning[], apply: (item: Meaning) => Meaning) => Meaning;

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
  const loop = LOOPS.get(template.name);
  if (!loop || !HOMES.has(scope.module.name) || template.scope.kind !== 'module') return undefined;
  const [applied, ...items] = flatten(values);
  if (applied?.kind !== 'overloads' || items.includes(UNKNOWN)) return UNKNOWN;
  return loop(items, (item) => instantiate(applied, [item], scope));
}
