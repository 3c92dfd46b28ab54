import { describe, expect, test } from 'vitest';
import { blitzmaxSyntax } from '../../../server/src/languages/blitzmax/syntax';
import { documentationBefore } from '../../../server/src/languages/blitzmax/syntax/docs';
import { applyEdits } from '../../../server/src/text/edits';
import { SourceFile } from '../../../server/src/text/source-file';
import { SAMPLE } from './support';

const fileOf = (text) => new SourceFile('a.bmx', text);
const format = (text, indent = '\t') => applyEdits(text, blitzmaxSyntax.format(fileOf(text), { indent }));

describe('formatting', () => {
  test('restores the indentation of the sample', () => {
    expect(format(SAMPLE.replace(/^\t+/gm, ''))).toBe(SAMPLE);
  });

  test.each([
    ['if x then\r\nprint not y\r\nendif', 'If x Then\r\n\tprint Not y\r\nEndIf'],
    ['local do:int = a.next + len(s)', 'Local do:Int = a.next + Len(s)'],
    ['while x\n  rem\n    text\n  end rem\nwend', 'While x\n\tRem\n\t  text\n\tEnd Rem\nWend'],
    ["If x\n  ' note\n'f()\nEnd If", "If x\n\t' note\n'f()\nEnd If"],
    ['If x\nDraw(1,\n     2)\nEnd If', 'If x\n\tDraw(1,\n\t     2)\nEnd If'],
    ['?a\nIf x\n?b\nIf y\n?\nf\nEnd If', '?a\nIf x\n?b\nIf y\n?\n\tf\nEnd If'],
    ['if x\n    f\n', 'If x\n    f\n'],
  ])('%j', (text, expected) => expect(format(text)).toBe(expected));
});

describe('documentation', () => {
  const docsOf = (text) =>
    documentationBefore(text, text.indexOf('Function')).map((block) => `${block.kind}: ${block.text}`);

  test('bbdoc', () => {
    const lines = [
      'Rem',
      'bbdoc: Adds @a to',
      'a #TList.',
      'returns: <b>True</b>.',
      'about:',
      '* one',
      '{{',
      '  f()',
      '}}',
      'End Rem',
      '',
      'Function f()',
    ];
    expect(docsOf(lines.join('\r\n'))).toEqual([
      'paragraph: Adds `a` to a `TList`.',
      'paragraph: Returns: True.',
      'item: one',
      'code: f()',
    ]);
  });

  test.each([
    ["' One\n' two\nFunction f()", ['paragraph: One two']],
    ['Function f(a$ = "\'") \' Beside', ['paragraph: Beside']],
    ["' Far away\n\nFunction f()", []],
    ["'=====\nFunction f()", []],
    ['Rem\nLocal old:Int\nEnd Rem\nFunction f()', []],
  ])('comments: %j', (text, expected) => expect(docsOf(text)).toEqual(expected));
});

test('folds', () => {
  const text =
    "Import a.b\nImport c.d\n' one\n' two\nFunction f()\nIf x\ny\nElse\nz\nEnd If\nEnd Function\n?debug\ng\n?";
  const { lines } = fileOf(text);
  const folds = [...blitzmaxSyntax.folds(fileOf(text))]
    .sort((a, b) => a.start - b.start)
    .map(({ kind, start, end }) => `${kind} ${lines.lineOf(start)}-${lines.lineOf(end)}`);
  expect(folds).toEqual(['imports 0-1', 'comment 2-3', 'block 4-10', 'block 5-7', 'block 7-9', 'block 11-13']);
});

test('enclosing spans grow from the name', () => {
  const file = fileOf('x = 1\nDraw(a.size + 1)');
  const spans = blitzmaxSyntax.enclosingSpans(file, file.text.indexOf('ize')).map((span) => file.slice(span));
  expect(spans).toEqual(['size', 'a.size', 'a.size + 1', 'Draw(a.size + 1)', file.text]);
});

test('names', () => {
  const invalid = ['Player_2', 'Yield', 'From', 'next', 'Struct', '2nd', 'a b', ''].filter(
    blitzmaxSyntax.whyInvalidName,
  );
  expect(invalid).toEqual(['next', 'Struct', '2nd', 'a b', '']);
});
