import { describe, expect, test } from 'vitest';
import { Attribute } from '../../../server/src/languages/d/syntax/ast';
import { integerValue, literalTypeName, stringValue } from '../../../server/src/languages/d/syntax/literals';
import { parseExpressionText } from '../../../server/src/languages/d/syntax/parser';
import { nodesOf, parse, problemsOf, SAMPLE, shapeOf } from './trees';

const inBody = (statements) => `void f() {\n${statements}\n}`;

test('the whole grammar parses without an error, and without reading any body', () => {
  const tree = parse(SAMPLE);
  expect(tree.bodies.filter((body) => body.parsed)).toEqual([]);
  expect(problemsOf(tree)).toEqual([]);
  expect(problemsOf(parse(SAMPLE.replaceAll('\n', '\r\n')))).toEqual([]);
});

test.each([
  ['a + b * c - d', '-(+(a *(b c)) d)'],
  ['-a ^^ b', '-(^^(a b))'],
  ['a = b ? c : d ? e : f', '=(a Ternary(b c Ternary(d e f)))'],
  ['a !is b && c !in d', '&&(!is(a b) !in(c d))'],
  ['a.map!f.array', 'Member(TemplateInstance(Member(a map) f) array)'],
  ['1.tag', 'Member(1 tag)'],
  ['a[1..2]', 'Index(a Interval(1 2))'],
  ['f!(int*, a * b)', 'TemplateInstance(f PointerType(int) *(a b))'],
  ['(a) => a', 'FunctionLiteral(Parameter(a) a)'],
  ['cast(int) a.b', 'Cast(int Member(a b))'],
  ['x.(a.b.name)(1)', 'Call(QualifiedMember(x a b name) ArgumentList(1))'],
  ['i"a $(b.c)"', 'Interpolation(Member(b c))'],
])('the expression %s', (text, shape) => {
  expect(shapeOf(text, parseExpressionText(text))).toBe(shape);
});

test.each([
  ['a * b;', 'VariableDeclaration'],
  ['a * b + c;', 'ExpressionStatement'],
  ['a[b] c;', 'VariableDeclaration'],
  ['a[b] = c;', 'ExpressionStatement'],
  ['a!b c(int d) { }', 'Function'],
  ['const(a).b();', 'ExpressionStatement'],
  ['mixin("a");', 'MixinDeclaration'],
  ['mixin("a") = 1;', 'ExpressionStatement'],
  ['int body, delete;', 'VariableDeclaration'],
  ['extension extension;', 'VariableDeclaration'],
])('the statement %s is a %s', (statement, kind) => {
  const tree = parse(inBody(statement));
  expect(problemsOf(tree)).toEqual([]);
  expect(tree.block(tree.bodies[0]).statements.map((node) => node.kind)).toEqual([kind]);
});

test('a page of documentation holds no code', () => {
  expect(problemsOf(parse("Ddoc\nIt's prose {"))).toEqual([]);
});

test('labels and blocks pass their attributes on, within their own scope', () => {
  const tree = parse('@safe private: int a; public static { @system int b; } struct S { int c; } int d;');
  const variables = nodesOf(tree).filter((node) => node.kind === 'VariableDeclaration');
  expect(variables.map(({ visibility, attributes }) => [visibility, attributes])).toEqual([
    ['private', Attribute.Safe],
    ['public', Attribute.System | Attribute.Static],
    [undefined, 0],
    ['private', Attribute.Safe],
  ]);
});

test.each([
  ['1', 'int', 1n],
  ['0x8000_0000', 'uint', 2n ** 31n],
  ['2147483648', 'long', 2n ** 31n],
  ['0b11uL', 'ulong', 3n],
  ['0xF', 'int', 15n],
  ['1f', 'float', undefined],
  ['1e3', 'double', undefined],
  ["'\\n'", 'char', 10n],
  ["'é'", 'wchar', 233n],
  ['"a\\tb"d', 'dstring', 'a\tb'],
  ['q"(a)"', 'string', 'a'],
  ['`\\n`', 'string', '\\n'],
])('the literal %s is a %s', (text, type, value) => {
  const literal = parseExpressionText(text);
  expect([literalTypeName(literal), integerValue(literal) ?? stringValue(literal)]).toEqual([type, value]);
});

describe('a mistake is reported once, on its line, and the code after it survives', () => {
  const after = '\nint last(int a)\n{\n    return a;\n}\n';
  test.each([
    ['void f()\n{\n    x.\n    int kept;\n}', 3, "Expected a name after '.'."],
    ['void f()\n{\n    x.\n}\nint kept;', 3, "Expected a name after '.'."],
    ['void f()\n{\n    foo(a, \n    int kept = 1;\n}', 3, "Expected ')' after ','."],
    ['void f()\n{\n    foo(a b, c);\n    int kept;\n}', 3, "Expected ')', but found 'b'."],
    ['void f()\n{\n    x.name\n    g(1);\n    int kept;\n}', 3, "Expected ';' after 'name'."],
    ['void f()\n{\n    auto a = 1 +;\n    int kept;\n}', 3, "Expected an expression, but found ';'."],
    ['void f()\n{\n    if (a {\n        int kept;\n    }\n}', 3, "Expected ')', but found '{'."],
    ['void f()\n{\n    if (a) {\n        g();\n    int kept;\n}', 3, "This '{' is never closed."],
    ['void f()\n{\n    int kept;\n', 2, "This '{' is never closed."],
    ['class C\n{\n    void f()\n    {\n        g();\n\n    int kept;\n}', 4, "This '{' is never closed."],
    ['void f()\n{\n    if (a)\n        g();\n    }\n    int kept;\n}', 3, "Expected '{' after this line."],
    ['void f()\n    g();\n    int kept;\n}', 1, "Expected '{' after this line."],
    ['void f()\n{\n    g();\n    }\n    int kept;\n}', 4, "This '}' closes nothing."],
    ['void f()\n{\n    g("open);\n    int kept;\n    g("next");\n}', 3, 'This string is never closed.'],
    ['int a\nint kept;', 1, "Expected ';' after 'a'."],
    ['Item\nItem kept;', 1, "Expected a name after 'Item'."],
    ['import std.\nint kept;', 1, "Expected a name after '.'."],
    ['void f(int a, {\n    int kept;\n}', 1, "Expected a type, but found '{'."],
    ['class C : {\n    int kept;\n}', 1, "Expected a type, but found '{'."],
    ['int kept[3];', 1, "Array brackets belong to the type, as in 'int[3] values'."],
    ['class C {\n  extension E : C { int kept; }\n}', 2, 'A class extension can only be declared at module level.'],
  ])('%j', (text, line, message) => {
    const tree = parse(text + after);
    expect(problemsOf(tree).map((problem) => [tree.file.lines.lineOf(problem.start) + 1, problem.message])).toEqual([
      [line, message],
    ]);
    expect(nodesOf(tree).some((node) => node.kind === 'Variable' && node.name.text === 'kept')).toBe(true);
    expect(tree.root.members.at(-1).name.text).toBe('last');
  });
});

test('a stray brace straight after a body is reported, and the body ends', () => {
  const tree = parse('void f()\n{\n    g();\n}}\n');
  expect(problemsOf(tree).map(({ start }) => tree.file.lines.lineOf(start) + 1)).toEqual([4]);
});

describe('size', () => {
  test.each([
    ['sum', `x = ${'a + '.repeat(20_000)}a;`],
    ['call chain', `a${'.f()'.repeat(20_000)};`],
    ['else-if chain', `${'if (a) b(); else '.repeat(20_000)}c();`],
    ['static if chain', `${'static if (a) b(); else '.repeat(20_000)}c();`],
    ['conditional chain', `x = ${'a ? b : '.repeat(20_000)}c;`],
  ])('a %s of 20,000 terms is ordinary code', (_, statement) => {
    const tree = parse(inBody(statement));
    expect(problemsOf(tree)).toEqual([]);
    expect(nodesOf(tree).length).toBeGreaterThan(40_000);
  });

  test.each(['(', '[', '{', '-', 'a => ', 'if (a) ', 'const(', 'f!(', 'struct S {', 'version (A) ', 'is(a : typeof('])(
    'endless nesting of %s exceeds the limit',
    (opener) => {
      const text = inBody(`${opener.repeat(10_000)}${opener.endsWith('{') ? '}'.repeat(10_000) : ''}`);
      expect(problemsOf(parse(text)).map(({ code }) => code)).toEqual(['limit-exceeded']);
    },
  );
});
