import { describe, expect, test } from 'vitest';
import { answers, hasLibrary, truthsOf } from './support';

const expectTruths = (declarations, table) => expect(answers(truthsOf, declarations, table)).toEqual(table);

describe('a compile-time condition', () => {
  test('is true, false or unknown', () => {
    const declarations = `
      class Base {} class Derived : Base { int size; } struct Box(T) {} enum Colour : ubyte { red, green = 4, blue }
      bool decide() { return true; }
      enum hasSize(T) = is(typeof(T.init.size) : long);
      template factorial(int n) { static if (n < 2) enum factorial = 1; else enum factorial = n * factorial!(n - 1); }`;
    expectTruths(declarations, {
      'is(Derived : Base)': 'yes',
      'is(Base : Derived)': 'no',
      'is(const(int)[] : int[])': 'no',
      'is(int[3] == T[n], T, int n) && n == 3': 'yes',
      'is(Box!char == Box!T, T) && is(T == char)': 'yes',
      'is(Colour B == enum) && B.sizeof == 1': 'yes',
      'is(Missing)': 'no',
      'Colour.blue == 5': 'yes',
      'hasSize!Derived': 'yes',
      'hasSize!Base': 'no',
      'factorial!5 == 120': 'yes',
      '__traits(hasMember, Derived, "size")': 'yes',
      '__traits(compiles, { int n; n.size; })': 'no',
      '__traits(compiles, () @safe { int n; })': 'unknown',
      'decide()': 'unknown',
      'decide() && false': 'no',
      'decide() || true': 'yes',
    });
  });

  test.skipIf(!hasLibrary)("is worked out from the standard library's source", () => {
    const declarations = `
      import std.algorithm, std.meta, std.range, std.stdio, std.traits, std.typecons;
      struct Counter { int front; bool empty; void popFront() {} }
      struct Ones { int front; enum empty = false; void popFront() {} }
      struct Wrapper { int[] data; alias data this; Wrapper save() @property { return this; } }`;
    expectTruths(declarations, {
      'isInputRange!Counter': 'yes',
      'isForwardRange!Counter': 'no',
      'isInfinite!Counter': 'no',
      'isInfinite!Ones': 'yes',
      'isInputRange!int': 'no',
      'isOutputRange!(int[], int)': 'yes',
      'isOutputRange!(string, dchar)': 'no',
      'hasLvalueElements!(typeof([1].map!(n => n + 1)))': 'no',
      'staticIndexOf!(char, int, char) == 1': 'yes',
      'is(typeof(writeln(1)))': 'yes',
      'isTuple!int': 'no',
      'isRandomAccessRange!(string[])': 'yes',
      'isRandomAccessRange!string': 'no',
      'isRandomAccessRange!Wrapper': 'yes',
      'hasAssignableElements!(const(int)[])': 'no',
      'is(ElementType!string == dchar)': 'yes',
      'isSomeString!(const(wchar)[])': 'yes',
      'isSomeString!(char[4])': 'no',
      'isIntegral!char': 'no',
      'isNumeric!(const double)': 'yes',
    });
  });
});
