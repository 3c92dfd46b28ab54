import { expect, test } from 'vitest';
import { chooseCandidate } from '../../server/src/core/resolution';

const candidate = (origin) => (name, more) => ({
  symbol: { name },
  origin,
  fit: 'yes',
  accessible: true,
  own: false,
  distance: 0,
  ...more,
});
const [member, extension] = ['member', 'extension'].map(candidate);

function choose(candidates, rules) {
  const compare = (a, b) => (a.distance === b.distance ? 'tie' : a.distance < b.distance ? 'better' : 'worse');
  const { outcome, chosen } = chooseCandidate(candidates, { clash: 'ambiguous', complete: true, compare, ...rules });
  return [outcome, ...chosen.map(({ symbol }) => symbol.name)].join(' ');
}

const CLOSEST = { clash: 'closest' };
const MAYBE = { fit: 'unknown' };

test.each([
  ['a member and an extension clash', [member('m'), extension('e', { distance: -1 })], {}, 'ambiguous m e'],
  ['the nearer extension wins', [extension('far', { distance: 1 }), extension('near')], {}, 'resolved near'],
  ['equal extensions clash', [extension('a', { own: true }), extension('b')], {}, 'ambiguous a b'],
  ['a member that does not fit takes no part', [member('m', { fit: 'no' }), extension('e')], {}, 'resolved e'],
  ['a private member takes no part', [member('m', { accessible: false }), extension('e')], {}, 'resolved e'],
  ['a hidden function takes no part', [member('m', { fit: 'no' }), extension('e', { hidden: true })], {}, 'no-fit m'],
  ['a doubtful fit is no clash', [member('m', MAYBE), extension('e')], {}, 'undecided e m'],
  [
    'a doubtful third could settle a tie',
    [extension('a'), extension('b'), extension('c', { ...MAYBE, distance: -1 })],
    {},
    'undecided a b c',
  ],
  ['a doubtful equal cannot', [extension('a'), extension('b'), extension('c', MAYBE)], {}, 'ambiguous a b c'],
  ['closest: the member wins', [member('m'), extension('e', { own: true })], CLOSEST, 'resolved m'],
  ["closest: the unit's own wins", [extension('a', { own: true, distance: 1 }), extension('b')], CLOSEST, 'resolved a'],
  ['closest: imports still tie', [extension('a'), extension('b')], CLOSEST, 'ambiguous a b'],
  ['only a private one', [member('m', { accessible: false })], {}, 'inaccessible m'],
  ['none at all', [], {}, 'no-such-name'],
  ['none that Graft can see', [member('m', { fit: 'no' })], { complete: false }, 'unknown m'],
])('%s', (_, candidates, rules, expected) => expect(choose(candidates, rules)).toBe(expected));
