import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits, offsetMover } from '../../server/src/text/edits';
import { decode, encode } from '../../server/src/text/encoding';
import { layoutOf } from '../../server/src/text/layout';
import { LineMap } from '../../server/src/text/line-map';
import { isInside, normalizePath, parentPath, relativePath, resolvePath } from '../../server/src/text/paths';
import { SourceFile } from '../../server/src/text/source-file';
import { changeBetween, editsBetween } from '../../server/src/text/text-change';
import { seeded } from '../support/runs';

describe('decoding', () => {
  test.each(['utf8', 'utf8-bom', 'utf16le', 'utf16be'])('%s gives back its text and its bytes', (encoding) => {
    expect(decode(encode('Größe 😀\r\n', encoding))).toEqual({ text: 'Größe 😀\r\n', encoding });
  });

  test('bytes that are no UTF-8 are Latin-1', () => {
    expect(decode(Uint8Array.of(0x47, 0xf6, 0xdf))).toEqual({ text: 'Göß', encoding: 'latin1' });
  });
});

describe('lines', () => {
  const lines = new LineMap('a\r\nbc\rd\n\n😀e');

  test('end at LF, CRLF and CR', () => {
    expect(Array.from({ length: lines.count }, (_, line) => lines.textOf(line))).toEqual(['a', 'bc', 'd', '', '😀e']);
  });

  test('count UTF-16 units', () => expect(lines.positionAt(11)).toEqual({ line: 4, character: 2 }));

  test('take a position past an end as that end', () => {
    expect(lines.offsetAt({ line: 0, character: 9 })).toBe(1);
    expect(lines.offsetAt({ line: 9, character: 0 })).toBe(12);
  });
});

describe('edits', () => {
  const edits = [
    { start: 4, end: 6, newText: '' },
    { start: 1, end: 1, newText: 'XY' },
  ];

  test('apply in any order', () => expect(applyEdits('abcdefg', edits)).toBe('aXYbcdg'));
  test('move offsets', () => expect([0, 1, 5, 6].map(offsetMover(edits))).toEqual([0, 3, 6, 6]));
  test('must not overlap', () =>
    expect(() => applyEdits('abcdefg', [...edits, { start: 5, end: 7, newText: '' }])).toThrow('overlap'));

  test('a difference turns one text into the other, and holds nothing that stayed at its edges', () => {
    const piece = fc
      .tuple(fc.constantFrom('a', 'b\n', 'ab'), fc.constantFrom(0, 1, 3, 2500))
      .map(([text, n]) => text.repeat(n));
    const property = fc.property(piece, piece, piece, piece, (head, removed, added, tail) => {
      const [before, after] = [head + removed + tail, head + added + tail];
      const { start, oldEnd, newEnd } = changeBetween(before, after);
      expect(before.slice(0, start) + after.slice(start, newEnd) + before.slice(oldEnd)).toBe(after);
      expect(oldEnd - start).toBeLessThanOrEqual(removed.length);
      expect(applyEdits(before, editsBetween(before, after))).toBe(after);
    });
    fc.assert(property, seeded(200));
  });
});

test('a layout follows the file', () => {
  expect(layoutOf(new SourceFile('/a', '/**\r\n * a\r\n */\r\n  b'), '\t')).toEqual({ newline: '\r\n', indent: '  ' });
  expect(layoutOf(new SourceFile('/a', ''), '\t')).toEqual({ newline: '\n', indent: '\t' });
});

describe('paths', () => {
  test.each([
    ['C:\\Games\\..\\a b\\', 'c:/a b'],
    ['C:', 'c:/'],
    ['\\\\server\\share\\a', '//server/share/a'],
    ['/a//b/./c/', '/a/b/c'],
  ])('%s is %s', (given, normal) => expect(normalizePath(given)).toBe(normal));

  test('a root is its own parent', () =>
    expect(['/', '/a', 'c:/', 'c:/a'].map(parentPath)).toEqual(['/', '/', 'c:/', 'c:/']));
  test('a backslash separates', () => expect(resolvePath('c:/a', '..\\b\\c.bmx')).toBe('c:/b/c.bmx'));
  test('a longer name is not inside', () =>
    expect([isInside('/a', '/ab'), isInside('/', '/a')]).toEqual([false, true]));
  test('another drive has no relative path', () => {
    expect([relativePath('c:/a', 'c:/b/c'), relativePath('c:/a', 'd:/b')]).toEqual(['../b/c', 'd:/b']);
  });
});
