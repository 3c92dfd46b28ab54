import { describe, expect, test } from 'vitest';
import { answers, hasLibrary, typesOf } from './support';

const expectTypes = (declarations, table) => expect(answers(typesOf, declarations, table)).toEqual(table);

describe('the type of an expression', () => {
  test('follows literals and operators', () => {
    expectTypes('byte small; const(int)[] numbers; int[string] table; int* pointer; int[3] fixed;', {
      '1 + 2L': 'long',
      'small + small': 'int',
      '1 / 2.0f': 'float',
      'small > 0 ? 1 : 2.5': 'double',
      '"a" ~ \'b\'': 'string',
      '[1, 2.0]': 'double[]',
      '["a": 1]': 'int[string]',
      'numbers[0]': 'const(int)',
      'numbers[1 .. $]': 'const(int)[]',
      '"a" in table': 'int*',
      '*(pointer + 1)': 'int',
      'fixed[]': 'int[]',
      'fixed.length': 'ulong',
      'new int[4]': 'int[]',
      'cast(immutable) numbers': 'immutable(int[])',
    });
  });

  test('follows members, qualifiers and alias this', () => {
    const declarations = `
      class Base { int[] items; inout(int)[] all() inout { return items; } }
      class Left : Base {} class Right : Base {}
      struct Metres { double value; alias value this; }
      struct Money { Money opBinary(string op : "+")(Money other); bool opIndex(int at); char opCall(); }
      auto pick(bool first) { if (first) return new Left; return new Right; }
      auto make() { struct Hidden { short part; } return Hidden(); }
      const Left fixed; Metres length; Money money; Money* purse;`;
    expectTypes(declarations, {
      'fixed.items': 'const(int[])',
      'fixed.all': 'const(int)[]',
      'new Left().all()': 'int[]',
      'pick(true)': 'Base',
      'make.part': 'short',
      'length * 2': 'double',
      'length.nan': 'double',
      'money + money': 'Money',
      'money[1]': 'bool',
      'money()': 'char',
      'purse.opCall': 'char',
    });
  });

  test('follows templates', () => {
    const declarations = `
      T first(T)(T[] items); V at(K, V)(V[K] table, K key); T larger(T)(T a, T b);
      auto last(Args...)(Args args) { return args[$ - 1]; }
      struct Box(T) { T content; static if (is(T == int)) bool isNumber; Box!(T[]) many(); }
      T opened(T)(Box!T box);
      template Element(T : T[]) { alias Element = T; }
      template Element(T) { alias Element = void*; }
      template twice(alias f) { auto twice(T)(T value) { return f(f(value)); } }
      mixin template Named(T) { T name; }
      struct Person { mixin Named!(char[]); }
      auto run(string code)(int a) { return mixin(code); }`;
    expectTypes(declarations, {
      '[1.5].first': 'double',
      '["a": 1L].at("a")': 'long',
      'larger(1, 2.0)': 'double',
      "last(1, 2.0, 'c')": 'char',
      'Box!int().isNumber': 'bool',
      'Box!int().many.many.opened': 'int[][]',
      'Element!(short[]).init': 'short',
      'Element!int.init': 'void*',
      '1.twice!(n => [n])': 'int[][]',
      'Person().name': 'char[]',
      'run!"a * 0.5"(1)': 'double',
    });
  });

  test('follows overloads as the compiler ranks them', () => {
    const declarations = `
      class Base {} class Middle : Base {} class Leaf : Middle {}
      byte near(Base b); short near(Middle m);
      byte exact(long n); short exact(T)(T n);
      byte plain(int n); short plain(T)(T n);
      byte passed(int n); short passed(ref int n);
      byte chosen(T)(T n) if (is(T : long)); short chosen(T)(T n) if (!is(T : long));
      int variable;`;
    expectTypes(declarations, {
      'new Leaf().near': 'short',
      '1.exact': 'byte',
      '1.plain': 'byte',
      '1.passed': 'byte',
      'variable.passed': 'short',
      '1.chosen': 'byte',
      '1.5.chosen': 'short',
    });
  });

  test('finds the right one among very many overloads', () => {
    const others = Array.from({ length: 40 }, (_, n) => `class C${n} {} byte pick(C${n} c);`).join(' ');
    const declarations = `${others}
      class Leaf : C7 {} interface Face {} class Faced : Face {} short pick(Face f);
      struct Point {} int pick(const Point p); struct Boxed { Point point; alias point this; }
      struct Other {} long pick(T : Other)(T t);`;
    expectTypes(declarations, {
      'new Leaf().pick': 'byte',
      'pick(new Faced)': 'short',
      'Point().pick': 'int',
      'Boxed().pick': 'int',
      'Other().pick': 'long',
    });
  });

  test.skipIf(!hasLibrary)('keeps the element type through the standard library', () => {
    const declarations = `
      import std.algorithm, std.array, std.conv, std.range, std.regex, std.stdio, std.string, std.sumtype, std.traits, std.typecons;
      enum Colour { red } struct Item { string name; int size; } Item[] items; int[string] table;`;
    expectTypes(declarations, {
      'items.filter!(i => i.size > 0).map!(i => i.name).array': 'string[]',
      'items.map!"a.size".sum': 'int',
      'items.sort!((a, b) => a.size < b.size).front': 'Item',
      'items.retro.take(2).chain(items).front': 'Item',
      'items.enumerate.front.value': 'Item',
      'zip(items, [1.5]).front[1]': 'double',
      'items.map!(i => tuple(i.name, i)).assocArray': 'Item[string]',
      'items.map!(i => i.size).fold!((a, b) => a + b)(0)': 'int',
      'iota(3).map!(to!string).join(",")': 'string',
      '[EnumMembers!Colour].front': 'Colour',
      '[__traits(allMembers, Colour)].front': 'string',
      'typeid(Item)': 'TypeInfo_Struct',
      'SumType!(Item, int)(1).match!((Item i) => 0.5, _ => 0)': 'double',
      'items.tee!(i => i.name.writeln).front': 'Item',
      'table.byKey.array': 'string[]',
      '"a,b".splitter(",").front.strip': 'string',
      '"text".front': 'dchar',
      '"text".matchFirst("t")[0]': 'string',
      'File("a").byLine.front': 'char[]',
      'tuple(1, "a")[1]': 'string',
      'nullable(Item()).get': 'Item',
    });
  });
});
