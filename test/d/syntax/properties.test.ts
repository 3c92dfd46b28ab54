import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dSyntax } from '../../../server/src/languages/d/syntax';
import { documentationAt } from '../../../server/src/languages/d/syntax/ddoc';
import { signatureAt } from '../../../server/src/languages/d/syntax/signature';
import { childrenOf } from '../../../server/src/languages/d/syntax/walk';
import { changeBetween } from '../../../server/src/text/text-change';
import { seeded } from '../../support/runs';
import { fileOf, nodesOf, parse, problemsOf, SAMPLE } from './trees';

const options = seeded(200);
const timeout = 150 * options.numRuns;

const pieces = [...new Set(SAMPLE.match(/\w+|\W/g)), '/*', '/+', '//', 'q{', 'q"', 'i"$(', '=>', '..', '\0', '😀'];
const piece = fc.constantFrom(...pieces);
const edit = fc.record({
  place: fc.noBias(fc.nat()),
  removed: fc.nat(12),
  inserted: fc.array(piece, { maxLength: 3 }),
});

function edited(text, { place, removed, inserted }, from = 0, to = text.length) {
  const start = from + (place % (to - from + 1));
  return text.slice(0, start) + inserted.join('') + text.slice(start + removed);
}

const texts = {
  'any text': fc.string({ unit: 'binary', maxLength: 200, size: 'max' }),
  'any tokens': fc.array(piece, { maxLength: 80, size: 'max' }).map((list) => list.join(' ')),
  'any brackets': fc
    .array(fc.constantFrom(...'{}{}()[];\n', '\n    ', 'void f()', 'struct S', 'if (a)', 'a'), {
      maxLength: 30,
      size: 'max',
    })
    .map((list) => list.join('')),
  'a truncated program': fc.noBias(fc.nat(SAMPLE.length)).map((length) => SAMPLE.slice(0, length)),
  'a mutated program': fc
    .array(edit, { minLength: 1 })
    .map((edits) => edits.reduce((text, next) => edited(text, next), SAMPLE)),
};

test.each(Object.keys(texts))('%s gives a tree whose nodes lie inside their parents', { timeout }, (name) => {
  fc.assert(
    fc.property(texts[name], fc.noBias(fc.nat()), (text, place) => {
      const tree = parse(text);
      const misplaced = nodesOf(tree).flatMap((node) =>
        childrenOf(node)
          .filter(({ start, end }) => start < node.start || end > node.end || end < start)
          .map((child) => `${child.kind} in ${node.kind} at ${JSON.stringify(text.slice(node.start, node.end + 20))}`),
      );
      expect(misplaced).toEqual([]);
      expect(problemsOf(tree).filter(({ start, end }) => start > end || end > text.length)).toEqual([]);
      const offset = place % (text.length + 1);
      documentationAt(tree, offset);
      signatureAt(tree, offset);
      dSyntax.folds(tree.file);
    }),
    options,
  );
});

test('a tree that follows edits in place equals a fresh one', { timeout }, () => {
  let followed = 0;
  fc.assert(
    fc.property(
      fc.option(edit, { freq: 2 }),
      fc.array(fc.tuple(fc.noBias(fc.nat()), edit), { maxLength: 4 }),
      (damage, edits) => {
        let tree = parse(damage ? edited(SAMPLE, damage) : SAMPLE);
        for (const [choice, next] of edits) {
          problemsOf(tree);
          const body = tree.bodies[choice % tree.bodies.length];
          const text = edited(tree.file.text, next, body?.start, body?.end);
          const fresh = parse(text);
          if (tree.applyEdit(fileOf(text), changeBetween(tree.file.text, text))) {
            followed++;
            expect(problemsOf(tree)).toEqual(problemsOf(fresh));
            expect(JSON.stringify(tree.root)).toBe(JSON.stringify(fresh.root));
          } else tree = fresh;
        }
      },
    ),
    options,
  );
  expect(followed).toBeGreaterThan(options.numRuns / 10);
});
