import { describe, expect, test } from 'vitest';
import { openProject } from '../../support/project';

/** The line of the declaration that each anchor leads to. */
function expectLines(source, table) {
  const project = openProject({ 'app.d': source });
  const lines = Object.keys(table).map((anchor) => [anchor, project.definitions('app.d', anchor).join()]);
  expect(Object.fromEntries(lines)).toEqual(
    Object.fromEntries(Object.entries(table).map(([anchor, line]) => [anchor, `app.d:${line}`])),
  );
}

describe('a name', () => {
  test('is found through every statement that opens a scope', () => {
    expectLines(
      `struct Item { int size; }
      struct Bag { int opApply(int delegate(string, ref Item)); int opApply(int delegate(int, bool)); }
      struct Items { Item front; bool empty; void popFront(); }
      void visit(void delegate(Item) action);
      void each(alias action)(Item[] items) { foreach (item; items) action(item); }
      void main() {
        foreach (string key, a; Bag()) a.size++;
        foreach (b; Items()) b.size++;
        with (Item()) size--;
        if (auto c = new Item) c.size++;
        visit((d) { d.size++; });
        [Item()].each!(e => e.size);
        Item made = { size: 1 };
        again: goto again;
      }`,
      {
        'a.|size': 1,
        'b.|size': 1,
        '|size--': 1,
        'c.|size': 1,
        'd.|size': 1,
        'e.|size': 1,
        '|size: 1': 1,
        'goto |again': 14,
      },
    );
  });

  test('in a method prefers a module-level declaration to a member behind alias this', () => {
    expectLines(
      `struct Inner { int near; int far; }
      int near;
      struct Outer { Inner inner; alias inner this; int sum() { return near + far * 2; } }`,
      { '|near +': 2, '|far *': 1 },
    );
  });

  test('in a branch means what that branch declares', () => {
    expectLines(
      `version (none) {
        int value;
        int left() { return value + 1; }
      } else {
        long value;
      }
      auto outside() { return value + 2; }`,
      { '|value + 1': 2, '|value + 2': 5 },
    );
  });

  test('in a string that is compiled is reported as unresolved, and in another string not at all', () => {
    const project = openProject({ 'app.d': 'int count; void f() { mixin("count++;"); auto text = "count!"; }' });
    const at = (anchor) => {
      const { analysis, path, offset } = project.at('app.d', anchor);
      return analysis.occurrenceAt(path, offset);
    };
    expect(at('|count++')).toMatchObject({ targets: [] });
    expect(at('|count!')).toBeUndefined();
  });
});

describe('an edit', () => {
  const sources = {
    'lib.d': 'struct A { int a; } struct B { int b; }\nauto make() { return A(); }\nint plain() { return 1; }',
    'app.d': 'import lib;\nint use() { return make().a + plain(); }',
  };

  test('inside a plain body checks no other file', () => {
    const project = openProject(sources);
    project.problems();
    project.work.length = 0;
    project.edit('lib.d', 'return 1', 'return 12');
    expect(project.problems()).toEqual([]);
    expect(project.work.filter((work) => work.endsWith('app.d') || work.startsWith('parse-declarations'))).toEqual([]);
  });

  test('inside a body that infers its result reaches the callers', () => {
    const project = openProject(sources);
    expect(project.problems()).toEqual([]);
    project.edit('lib.d', 'return A()', 'return B()');
    expect(project.problems()).toEqual(['app.d:2:unknown-member']);
  });
});

describe('bounded work', () => {
  const codes = (source) =>
    openProject({ 'app.d': source })
      .diagnostics('app.d')
      .map(({ code, severity }) => `${code} ${severity ?? ''}`.trim());

  test.each([
    ['deepens', 'template Deep(T) { alias Deep = Deep!(T[]); } Deep!int value;'],
    ['branches', 'template Wide(int n) { enum Wide = Wide!(2 * n) + Wide!(2 * n + 1); } enum value = Wide!1;'],
  ])('a template that %s without end is given up, and that is said', (_, source) => {
    expect(codes(source)).toEqual(['limit-exceeded information']);
  });

  test.each([
    'alias A = B; alias B = A; A value; auto x = value.y;',
    'auto f() { return g(); } auto g() { return f(); } auto x = f().y;',
    'auto grow(T)(T value) { return grow([value]); } auto x = grow(1).y;',
    'struct A { B b(); alias b this; } struct B { A a(); alias a this; } auto x = A() + B();',
    'mixin template M() { mixin M; mixin M; } struct S { mixin M; } auto x = S().y;',
    'class C(T) : C!(T[]) {} auto x = new C!int().y;',
  ])('%s ends with no error', (source) => {
    expect(codes(source).filter((code) => code !== 'limit-exceeded information')).toEqual([]);
  });

  test('a chain of 20,000 calls is checked to its end', () => {
    expect(codes(`int next(int n); void f() { 1${'.next()'.repeat(20_000)}.wrong; }`)).toEqual(['unknown-member']);
  });

  test('names are found among many imports, and behind the public imports of some', () => {
    const names = Array.from({ length: 300 }, (_, index) => `m${index}`);
    const project = openProject({
      ...Object.fromEntries(names.map((name) => [`${name}.d`, `int of_${name}(int n);`])),
      'm7.d': 'public import inner; int of_m8(int n); int hidden(int n); mixin("int mixed(int n);");',
      'inner.d': 'int deep(int n); int hidden(int n);',
      'app.d': [
        `import ${names.join(', ')};`,
        `auto a = 1.${names
          .slice(9)
          .map((name) => `of_${name}`)
          .join('.')}.deep.hidden.mixed;`,
        'auto b = 1.of_m8;',
        'auto c = 1.absent;',
      ].join('\n'),
    });
    expect(project.problems()).toEqual(['app.d:3:ambiguous-call', 'app.d:4:unknown-member']);
  });

  test('a name is found at the end of 3,000 public imports', () => {
    const chain = Array.from({ length: 3000 }, (_, index) => [`m${index}.d`, `public import m${(index + 1) % 3000};`]);
    const project = openProject({
      ...Object.fromEntries(chain),
      'm2999.d': 'public import m0; int far(int n);',
      'app.d': 'import m0; auto x = 1.far;',
    });
    expect(project.definitions('app.d', '1.|far')).toEqual(['m2999.d:1']);
  }, 120_000);
});
