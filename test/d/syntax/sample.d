#!/usr/bin/env rdmd
/// Every construct of the grammar, old and new. It parses, and need not compile.
deprecated("use another") module shop.sample;

import std.stdio, io = std.file : slurp = readText, write;
public static import core.time;
version = Fast;

enum Colour : ubyte { red = 1, @("hidden") green, deprecated blue, }
enum { int first = 1, second }
enum opaque;
enum limit = 1_000UL, half = 0x1.8p-1, hex = 0xFF, bits = 0b1010, small = .5e-3f;
enum bool isSmall(T) = T.sizeof < 4;
immutable texts = ["a\"}", `b\`, r"c\", q"(d(e))", q"/f/", q{ { g } }, x"0A", "h"w, "i" "j"];
enum letter = '\'', brace = '}', entity = '\&amp;', poem = q"END
  } "
END";
/+ outer /+ inner } +/ still +/

alias Callback = extern (C) nothrow void function(int, char*);
alias twice = x => x * 2, Pair(T) = T[2];
alias const(char)* Text, Other;
alias int Compare(int, int);
extern (C++, shop.native) { int count(const(char)* text, ...); }
extern (C++, class) struct Handle;
align(4) union Bits { uint all; struct { uint low : 4, high : 28; } }
private __gshared int[string] table = ["a": 1];
Point origin = { x: 0, 0 };
void delegate() later = { writeln("done"); };

interface Shape(T : double = double, alias name, int size = 2, Rest...) if (is(T U : U[], V) || is(T == struct))
{
    T area() const in { assert(true); } out (result) { assert(result > 0); }
}

final class Circle : Base, Shape!(double, "circle")
{
    alias radius this;
    invariant (radius >= 0, "negative");
    invariant { assert(this !is null); }
    this(this T)(double radius) pure @safe in (radius > 0) out (; true) do { super(radius); }
    ~this() { }
    shared static this() { }
protected:
    @property override double area() const => radius ^^ 2 * PI;
    void old() in { } body { delete next; }
    mixin Counted!int counted;
    mixin("int generated;");
    mixin("int") typed;
}

struct Point { int x, y; @disable this(this); @disable new(); }
mixin template Counted(T) { static if (is(T == int)) T count; else static if (true) { long count; } else: }
template Reverse(Items...) { alias Result = Items[0 .. 0]; static foreach (i, Item; Items) Result = Item; }
pragma(msg, "compiling");
static assert(__traits(compiles, { int x; }), "no");

extension Backup : Node { void backup(string folder) { this.(shop.Backup.backup)(folder); } }

auto ref run(T)(auto ref T value, scope lazy int[] rest = null...) @nogc if (isSmall!T)
{
    int[3] fixed = void;
    Point* pointer = new Point(x: 1, y: 2);
    const(int)[] view = fixed[0 .. $];
    auto (left, right) = pair;
    auto object = new class (1) Base { override void run() { } };
    auto text = i"sum $(left + right) of $(items.join("}"))";
    outer: foreach_reverse (ref const index, Point point; points)
        for (int i = 0, j; i < 1.max; i++, j--) { if (i in table) continue outer; else break; }
    foreach (i; 0..10) while (auto line = next()) do i >>>= 1; while (i !in table);
    final switch (value) { case 1, 2: goto case 3; case 3: .. case 9: goto default; default: return; }
    try throw new Exception("x"); catch (Exception error) { } catch { } finally { }
    scope (exit) .writeln(cast(const) value, cast(int*) &value, typeid(int), int.max, (int*).sizeof);
    with (point) synchronized (object) x = y ? 1 : z ? 2 : 3;
    version (linux) { } else debug (Trace) writeln(__LINE__);
    asm nothrow { mov EAX, 1; }
    int nested(int a) { return a; }
    typeof(return) result = items.filter!(a => a > 0).map!"a * 2".fold!((ref a, b) @safe { return a + b; });
    return function int(int a) => -a;
}

immutable table = [0x1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17];

unittest { assert(import("data.txt").extension == ""); }
