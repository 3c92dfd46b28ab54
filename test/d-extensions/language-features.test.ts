// Each program checks itself with `assert`, and says when it has reached its end.
import { describe, expect, test } from 'vitest';
import { COMPILERS, isMissing, run } from './compilers';

const LIBRARY = `module fs;
interface Named { string title(); }
class Node
{
    enum Kind { plain, special }
    string name = "node";
    int count;
    int[] data = [1, 2];
    mixin("int generated = 7;");
    int twice(int n) const { return 2 * n; }
    static int create() { return 5; }
}
class File : Node, Named { string title() { return "title"; } }
final class Link : File {}
class Socket {}
class Box(T) : Node { T item; }
`;

const main = (imports, body) => `import fs, ${imports};
import core.stdc.stdio : puts;
void main() { ${body}
puts("done"); }
`;

const PROGRAMS = {
  'attributes, which an override inherits': {
    'ext.d': `module ext; import fs;
      @safe:
      extension Base : Node
      {
          int strict() const pure nothrow @nogc { return count + 1; }
          inout(int)[] items() inout { return data; }
          int frozen() immutable { return 1; }
          int common() shared { return 2; }
          int loose() @system { return *cast(int*) &count; }
          @property int size() { return count; }
          @property void size(int value) { count = value; }
          const nothrow { int grouped() { return 3; } }
        private:
        pure:
          int labelled() { return 4; }
      }
      int viaLabel(Node node) pure { return node.labelled; }`,
    'more.d': `module more; import fs, ext;
      extension Derived : Base, File
      {
          override int strict() const { return 10; }
          override int loose() @safe { return 11; }
          override int grouped() const { return 12; }
      }
      int careful(const Node node) @safe pure nothrow @nogc { return node.strict(); }
      int promised(File file) @safe { return file.loose(); }`,
    'app.d': main(
      'ext, more',
      `assert(careful(new Node) == 1 && careful(new Link) == 10 && promised(new File) == 11);
      Node node = new File;
      int[] items = node.items;
      static assert(is(typeof((cast(const) node).items()) == const(int)[]));
      node.size = 6;
      assert(items == [1, 2] && node.size == 6 && node.grouped == 12 && viaLabel(node) == 4);
      assert((new immutable Node).frozen == 1 && (new shared Node).common == 2);
      static assert(!__traits(compiles, () @safe => node.loose()));`,
    ),
  },

  'every kind of parameter and result': {
    'ext.d': `module ext; import fs;
      struct Unique { int value; @disable this(this); }
      extension Base : Node
      {
          void swap(ref int a, out int b) { b = a; a = 0; }
          int maybe(bool use, lazy int value) { return use ? value + value : 0; }
          int total(int[] values...) { int sum; foreach (value; values) sum += value; return sum; }
          string greet(string who = "you", // a comment
                       string end = "!
") { return who ~ end; }
          size_t line(size_t at = __LINE__) { return at; }
          int take(Unique unique, int, in char[] text, scope int delegate() more) { return unique.value + more(); }
          ref int counter() { return count; }
          auto inferred(int n) { return n + 0.5; }
          Node self() { return this; }
          Named named() { return null; }
          Kind kind(Kind given = Kind.special) { return given; }
          int checked(int n) in (n > count) out (result; result > count) { return n; }
          int pick(int) { return 1; }
          int pick(ref int) { return 2; }
          int pick(string) { return 3; }
      }
      extension Derived : Base, File
      {
          override string greet(string who = "file", string end = "?") { return "<" ~ super.greet(who, end); }
          override double inferred(int n) { return n; }
          override File self() { return this; }
          override File named() { return this; }
          override int pick(string) { return 4; }
          int pick(double) { return 5; }
      }`,
    'app.d': main(
      'ext',
      `auto file = new File;
      Node node = file;
      int a = 1, b, calls;
      node.swap(a, b);
      assert(a == 0 && b == 1 && node.maybe(false, ++calls) == 0 && node.maybe(true, ++calls) == 3);
      assert(node.total() == 0 && node.total(1, 2, 3) == 6 && node.line == __LINE__);
      assert(node.greet == "<you!\\n" && file.greet == "<file?");
      assert(node.take(Unique(3), 0, "", () => b) == 4);
      node.counter++;
      assert(node.count == 1 && node.inferred(1) == 1 && new Node().inferred(1) == 1.5);
      File same = file.self;
      assert(same is file && node.named.title == "title" && file.named is file);
      assert(node.kind == Node.Kind.special && node.checked(2) == 2);
      assert([file.pick(1), file.pick(a), file.pick(""), file.pick(0.5), node.pick("")] == [1, 2, 4, 5, 4]);`,
    ),
  },

  'names in a method': {
    'other.d': 'module other; int count = 100; int generated = 100; int helper(int n) { return n; }',
    'ext.d': `module ext; import fs, other;
      extension Base : Node
      {
          int helper() { return 1; }
          string shadowed(string name) { return name ~ this.name; }
          int members() { int data = 1; return count + generated + twice(data) + create() + helper + .helper(.count); }
          int delegate() later() { int nested() { return helper() + this.count; } return () => nested() + count; }
          int inner()
          {
              struct Local { int count = 3; int get() { return this.count; } }
              typeof(this) same = this;
              return Local().get + mixin("generated") + (same is this);
          }
      }
      extension Middle : Base, File { int added() { return helper + 10; } }
      extension Last : Middle, Link
      {
          override int helper() { return super.helper + 1; }
          override int added() { return super.added() + 100; }
      }`,
    'app.d': main(
      'ext',
      `auto node = new Node;
      assert(node.shadowed("a ") == "a node" && node.members == 115 && node.inner == 11);
      auto later = node.later();
      node.count = 2;
      File link = new Link;
      assert(later() == 5 && new File().added == 11 && link.added == 112);`,
    ),
  },

  'an extension as an ancestor': {
    'ext.d': `module ext; import fs;
      extension Base : Node
      {
          string who() const nothrow @safe { return "node"; }
          string who(int) { return "number"; }
          string kept() { return "kept"; }
      }
      extension Derived : Base, File { override string who() const { return "file"; } }`,
    'classes.d': `module classes; import fs, ext;
      class Special : File, Derived
      {
          private string secret = "secret";
          override string who() const { return secret ~ super.who(); }
          string both() { return kept() ~ who(1); }
      }
      class Plain : Special {}
      class Deeper : Special { override string who() const { return "deeper" ~ super.who(); } }
      class Wrapper(T) : Node, Base { override string who() const { return T.stringof; } }
      class Outer { class Inner : Node, Base { override { string kept() { return "inner"; } string toString() { return "text"; } } } }
      abstract class Vague : Node, Base { abstract override string kept(); }
      class Definite : Vague { override string kept() { return "definite"; } }
      extension ForPlain : Derived, Plain { override string who() const { return "plain"; } }
      extension ForBox : Base, Box!int { override string who() const { return "box"; } }
      Node local() { static class Local : Node, Base { override string kept() { return "local"; } } return new Local; }
      Node anonymous(string text) { return new class Node, Base { override string kept() { return text; } }; }`,
    'app.d': main(
      'ext, classes',
      `Node[] nodes = [new Special, new Deeper, new Wrapper!int, new Wrapper!char, new Plain, new Box!int, new Box!char];
      foreach (i, name; ["secretfile", "deepersecretfile", "int", "char", "plain", "box", "node"]) assert(nodes[i].who == name);
      Special plain = new Plain;
      assert(plain.who == "plain" && plain.who(1) == "number" && plain.both == "keptnumber");
      auto outer = new Outer;
      Node inner = outer.new Inner, definite = new Definite;
      assert(inner.kept == "inner" && inner.toString == "text" && definite.kept == "definite");
      assert(local().kept == "local" && anonymous("free").kept == "free");`,
    ),
  },

  'calls from templates, lambdas and string mixins': {
    'ext.d': `module ext; import fs;
      import std.algorithm : count, map, sum;
      extension Base : Node { int weight() { return 1; } int map() { return 3; } }
      extension Derived : Base, File { override int weight() { return 2; } }
      extension Other : Socket { int weight() { return 5; } }
      int all(T)(T[] items) { return items.map!(item => item.weight).sum; }`,
    'hiding.d': `module hiding; import fs, std.algorithm.searching;
      extension Finding : Node { bool canFind(int n) { return data.canFind(n) && .canFind(data, n); } }
      bool has(T)(T items) { return items.canFind(2); }`,
    'app.d': `${main(
      'ext, hiding',
      `Node node = new File;
      assert(weigh(node) == 2 && weigh(new Socket) == 5 && all([node, new Node]) == 3 && node.map == 3);
      assert(mixin("node.weight()") == 2 && ((Node given) => given.weight)(node) == 2 && new Scale().of(node) == 2);
      assert(has([2]) && has(node));`,
    )}
      int weigh(T)(T thing) { return thing.weight(); }
      mixin template Weighing() { int of(Node node) { return node.weight + node.(Base.weight) - 2; } }
      class Scale { mixin Weighing; }`,
  },

  'every form of import': {
    'pack/ext.d': `module pack.ext; import fs;
      extension Base : Node { int one() { return 1; } int two() { return 2; } }
      extension Other : Socket { int one() { return 11; } }`,
    'pack/package.d': 'module pack; public import pack.ext;',
    'derived.d':
      'module derived; import fs, pack.ext; extension More : Base, File { override int one() { return 3; } }',
    'a.d': 'module a; import fs, pack.ext : one; int viaMethod(Node n) { return n.one + new Socket().one; }',
    'b.d': `module b; import fs; import pack.ext : Base;
      int viaExtension(Node n) { return n.one + generic(n); } int generic(T)(T n) { return n.two; }`,
    'c.d': 'module c; import fs; import pack.ext : uno = one; int renamed(Node n) { return n.uno; }',
    'd.d': `module d; import fs; static import pack.ext; import short_ = pack.ext;
      int qualified(Node n) { return n.(pack.ext.Base.one) + n.(short_.Base.two)(); }
      extension Far : pack.ext.Base, Link { override int two() { return 20; } }`,
    'e.d': `module e; import fs, derived;
      int inherited(File f) { return f.one + f.two + generic(f); } int generic(T)(T f) { return f.two; }`,
    'f.d': 'module f; import fs; int scoped(Node n) { import pack; return n.two; }',
    'app.d': main(
      'a, b, c, d, e, f',
      `auto n = new Node;
      assert([viaMethod(n), viaExtension(n), renamed(n), qualified(n), scoped(n)] == [12, 3, 1, 3, 2]);
      assert(inherited(new Link) == 43);`,
    ),
  },

  'methods that share a name with something else': {
    'first.d': `module first; import fs;
      extension One : Node { int tag() { return 1; } int twice(string) { return 2; } }
      int tag(string) { return 3; }`,
    'second.d': `module second; import fs, first, free;
      extension Two : File { int tag() { return 4; } int plain() { return 5; } }
      int fromHome(File file) { return file.(One.tag) + plain(file) + (cast(Node) file).tag; }`,
    'free.d': 'module free; import fs; int plain(Node) { return 6; }',
    'app.d': main(
      'first, second, free',
      `auto file = new File;
      Node node = file;
      assert(node.tag == 1 && file.(Two.tag)() == 4 && file.(first.One.tag) == 1 && "".tag == 3);
      assert(node.twice("") == 2 && node.twice(4) == 8 && file.(fs.Node.twice)(1) == 2);
      assert(plain(file) == 6 && node.plain == 6 && file.(free.plain)() == 6 && file.(Two.plain) == 5);
      assert(fromHome(file) == 8);`,
    ),
  },

  'classes and receivers that do not cooperate': {
    'odd.d': `module odd; import fs;
      class Dynamic { int opDispatch(string name, Arguments...)(Arguments) { return 0; } }
      class Secretive : Node { private int limit = 1; int twice(string) { return 0; } }
      struct Handle { Node node; alias node this; }`,
    'ext.d': `module ext; import fs, odd;
      int limit = 5;
      extension ForDynamic : Dynamic { int one() { return 1; } int plus(int n) { return one + one() + n; } }
      extension ForSecretive : Secretive { int peek() { return limit; } }
      extension Base : Node { protected int guarded() { return 1; } typeof(this) self() { return this; } }
      extension Derived : Base, File { override int guarded() { return super.guarded + 1; } }
      extension Any : Object { string kind() { return "object"; } }
      extension ForException : Any, Exception { override string kind() { return msg; } }
      class Mine : Any { override string kind() { return "mine"; } }`,
    'app.d': main(
      'odd, ext',
      `auto dynamic = new Dynamic, secretive = new Secretive;
      assert(dynamic.one == 1 && dynamic.(ForDynamic.plus)(1) == 3 && dynamic.other == 0);
      assert(secretive.peek == 5 && secretive.(Node.twice)(2) == 4 && Handle(secretive).self is secretive);
      Object[] objects = [cast(Object) dynamic, new Exception("thrown"), new Mine];
      assert([objects[0].kind, objects[1].kind, objects[2].kind, new File().kind] == ["object", "thrown", "mine", "object"]);`,
    ),
  },

  'conditional compilation': {
    'ext.d': `module ext; import fs;
      version (all) extension Base : Node
      {
          version (Unset) int which() { return 1; } else int which() { return 2; }
          version (none) int never() { return 0; }
          static if (size_t.sizeof > 1) { int wide() { return 3; } }
      }
      version (Unset) extension Absent : Node { int absent() { return 0; } }
      private extension Derived : Base, File { override int which() { return 4 + super.which(); } }`,
    'app.d': main(
      'ext',
      `Node file = new File;
      assert(new Node().which == 2 && file.which == 6 && file.wide == 3);
      version (Unset) file.(Absent.absent)();`,
    ),
  },
};

describe.for(COMPILERS)('lowered and built with %s', (compiler) => {
  test.skipIf(isMissing(compiler)).for(Object.keys(PROGRAMS))('%s', (title) => {
    expect(run(compiler, { 'fs.d': LIBRARY, ...PROGRAMS[title] })).toEqual(['done']);
  });
});
