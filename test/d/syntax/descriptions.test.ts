import { describe, expect, test } from 'vitest';
import { dSyntax } from '../../../server/src/languages/d/syntax';
import { documentationAt } from '../../../server/src/languages/d/syntax/ddoc';
import { signatureAt } from '../../../server/src/languages/d/syntax/signature';
import { fileOf, parse } from './trees';

const atBar = (ask) => (marked) => ask(parse(marked.replace('|', '')), marked.indexOf('|'));
const docs = (marked) => atBar(documentationAt)(marked).map(({ kind, text }) => `${kind}: ${text}`);

describe('ddoc', () => {
  test.each([
    ['/// One\n/// line.\nint |a;', 'One line.'],
    ['/**\n * Stars.\n */\n@safe void |f();', 'Stars.'],
    ['/++ Plus. +/ struct |S {}', 'Plus.'],
    ['int |a; /// Trailing.\nint b;', 'Trailing.'],
    ['int a; /// Not mine.\n/// Mine.\nint |b;', 'Mine.'],
    ['enum E { a, /// Not mine.\n |b, /// Mine.\n}', 'Mine.'],
    ['/// Shared.\nvoid f();\n///\nunittest {}\n/// ditto\nvoid g();\n/** Ditto */\nvoid |h();', 'Shared.'],
    ['/// Versioned.\nversion (linux) void |f();', 'Versioned.'],
    ['/// Outer.\ntemplate map(alias f) { auto |map(R)(R r) {} }', 'Outer.'],
    ['/// Params: size = How big.\nvoid f(int |size);', 'How big.'],
    ['/// Converts _to `_x` or a_b.\nint |a;', 'Converts to `_x` or a_b.'],
    ['/// The module.\nmodule a.|b;', 'The module.'],
    [
      '/// $(B Bold), $(D f(x)), $(REF map, std,range), $(LINK2 http://a.b, a link).\nint |a;',
      'Bold, `f(x)`, `std.range.map`, a link.',
    ],
  ])('%j', (marked, text) => {
    expect(docs(marked)).toEqual([`paragraph: ${text}`]);
  });

  test.each(['// Plain.\nint |a;', '/**/ int |a;', '/// ditto\nint |a;', '/// Outer.\nvoid f() { int |a; }'])(
    'none in %j',
    (marked) => {
      expect(docs(marked)).toEqual([]);
    },
  );

  test('sections, lists and code', () => {
    const comment = `/**
      Summary.

      $(UL $(LI one) $(LI two))
      Params:
        a = first,
            continued
        b = second
      See_Also: g
      ---
      if (a)
          f($(B));
      ---
      Macros:
        X = y
    */`;
    expect(docs(`${comment} void |f(int a, int b);`)).toEqual([
      'paragraph: Summary.',
      'item: one',
      'item: two',
      'heading: Parameters',
      'item: `a`: first, continued',
      'item: `b`: second',
      'heading: See Also',
      'paragraph: g',
      'code: if (a)\n    f($(B));',
    ]);
  });

  test('a documented unit test is an example', () => {
    expect(docs('/// Adds.\nint |add();\n///\nunittest\n{\n    add();\n}')).toEqual([
      'paragraph: Adds.',
      'heading: Example',
      'code: add();',
    ]);
  });
});

describe('signatures', () => {
  test.each([
    [
      'auto |f(T)(\n  T a, // first\n  int b = 2\n) @safe\nif (is(T : int))\nin (b > 0) { }',
      'auto f(T)(T a, int b = 2) @safe if (is(T : int))',
    ],
    ['int |f() const => 1;', 'int f() const'],
    ['int |printf(const char* format, ...);', 'int printf(const char* format, ...)'],
    ['struct S { |this(this) { } }', 'this(this)'],
    ['static int a = 1, |b = 2;', 'static int b'],
    ['enum |limit = 4 * 2;', 'enum limit = 4 * 2'],
    ['final class |C(T) : Base\n{ int x; }', 'final class C(T) : Base'],
    ['template |T(A)\nif (f(A)) { }', 'template T(A) if (f(A))'],
    ['enum |E : byte { a }', 'enum E : byte'],
    ['alias |Id = int;', 'alias Id = int'],
    ['void f(ref int |a);', 'ref int a'],
  ])('%j', (marked, signature) => {
    expect(atBar(signatureAt)(marked).signature).toBe(signature);
  });

  test('each parameter has its place in the signature', () => {
    const { signature, parameters } = atBar(signatureAt)('void |f(T)(T  a,\n int[] b...);');
    expect(parameters.map(({ name, span }) => [name, signature.slice(span.start, span.end)])).toEqual([
      ['a', 'T a'],
      ['b', 'int[] b...'],
    ]);
  });
});

test('folds', () => {
  const file = fileOf(
    'import a;\nimport b;\n// one\n// two\nvoid f()\n{\n  if (a) {\n  }\n}\n// region\n/*\n*/\n// endregion\n',
  );
  const line = (offset) => file.lines.lineOf(offset) + 1;
  expect(dSyntax.folds(file).map(({ kind, start, end }) => `${kind} ${line(start)}-${line(end)}`)).toEqual([
    'imports 1-2',
    'comment 3-4',
    'block 5-9',
    'block 7-8',
    'region 10-13',
    'comment 11-12',
  ]);
});

test('selection grows from the name to the file', () => {
  const text = 'void f() { g(a.name + 1); }';
  const spans = dSyntax.enclosingSpans(fileOf(text), text.indexOf('ame'));
  expect(spans.slice(0, 3).map(({ start, end }) => text.slice(start, end))).toEqual(['name', 'a.name', 'a.name + 1']);
  expect(spans.at(-1)).toEqual({ start: 0, end: text.length });
});

test('names', () => {
  expect(['größe', '_a1', 'body', 'extension'].map(dSyntax.whyInvalidName).filter(Boolean)).toEqual([]);
  expect(['int', 'scope', '1a', 'a b', '', '__x'].filter((name) => !dSyntax.whyInvalidName(name))).toEqual([]);
});
