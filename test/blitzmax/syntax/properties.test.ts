import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blitzmaxSyntax } from '../../../server/src/languages/blitzmax/syntax';
import { applyBodyEdit } from '../../../server/src/languages/blitzmax/syntax/body-edit';
import { forEachChild, walk } from '../../../server/src/languages/blitzmax/syntax/children';
import { parseBody } from '../../../server/src/languages/blitzmax/syntax/parse';
import { Scanner } from '../../../server/src/languages/blitzmax/syntax/scanner';
import { isWord, Token } from '../../../server/src/languages/blitzmax/syntax/tokens';
import { applyEdits } from '../../../server/src/text/edits';
import { SourceFile } from '../../../server/src/text/source-file';
import { encloses } from '../../../server/src/text/span';
import { changeBetween } from '../../../server/src/text/text-change';
import { seeded } from '../../support/runs';
import { parseAll, SAMPLE } from './support';

const piece = fc.constantFrom(
  ...new Set(SAMPLE.match(/End \w+|\w+|[^\w]/g)),
  '\n',
  '\n',
  '\r',
  '..',
  '"""',
  '\n?x\n',
  'é',
);
const edit = fc.record({ at: fc.nat(SAMPLE.length), removed: fc.nat(12), added: fc.array(piece, { maxLength: 3 }) });
const edits = fc.array(edit, { minLength: 1, maxLength: 6 });
const edited = (text, { at, removed, added }) => text.slice(0, at) + added.join('') + text.slice(at + removed);

const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(piece, { size: 'medium' }).map((pieces) => pieces.join(' ')),
  fc.nat(SAMPLE.length).map((length) => SAMPLE.slice(0, length)),
  edits.map((list) => list.reduce(edited, SAMPLE)),
);

test('any text gives a tree whose nodes lie inside their parents', () => {
  const property = fc.property(anyText, (text) => {
    const { tree, errors } = parseAll(text);
    const strays = errors.filter((error) => error.start > error.end || !encloses(tree, error));
    walk(tree, (node) => {
      forEachChild(node, (child) => {
        if (child.start > child.end || !encloses(node, child))
          strays.push(`${child.kind} in ${node.kind} at ${child.start}`);
      });
    });
    expect(strays).toEqual([]);
  });
  fc.assert(property, seeded(600));
});

test('an edit made in place equals a fresh parse', () => {
  let inPlace = 0;
  const property = fc.property(edits, (list) => {
    const { tree } = parseAll(SAMPLE);
    for (const step of list) {
      const text = edited(tree.text, step);
      if (!applyBodyEdit(tree, text, changeBetween(tree.text, text))) continue;
      inPlace++;
      for (const body of tree.bodies) parseBody(tree, body);
      expect(tree).toEqual(parseAll(text).tree);
    }
  });
  fc.assert(property, seeded(200));
  expect(inPlace).toBeGreaterThan(50);
});

test('a new line at the end of a body is an edit in place', () => {
  const { tree } = parseAll(SAMPLE);
  const text = SAMPLE.replace('Shl 2\n', 'Shl 2\n\t\t\n');
  expect(applyBodyEdit(tree, text, changeBetween(SAMPLE, text))).toBe(tree.bodies[1]);
});

function tokensOf(text) {
  const tokens = [];
  const scanner = new Scanner(text, 0, text.length);
  while (scanner.next() !== Token.EndOfText) {
    const source = text.slice(scanner.start, scanner.end);
    tokens.push(isWord(scanner.token) ? source.toLowerCase() : source);
  }
  return tokens;
}

test('formatting keeps every token, and is stable', () => {
  const format = (text) => applyEdits(text, blitzmaxSyntax.format(new SourceFile('a.bmx', text), { indent: '  ' }));
  const property = fc.property(anyText, (text) => {
    const formatted = format(text);
    expect(tokensOf(formatted)).toEqual(tokensOf(text));
    expect(format(formatted)).toBe(formatted);
  });
  fc.assert(property, seeded(300));
});
