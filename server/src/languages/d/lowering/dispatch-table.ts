// The run-time support of class extensions. Each root extension holds a copy, so that lowered code needs no other
// file and no library.
//
// A method has one table. Its versions add themselves from C constructors, which run before every module constructor
// and take no part in their order. A call looks its function up by the address of the object's vtable, without a lock.
// The first call for a class walks up its bases and records the answer. The table grows on a collision, until it is so
// sparse that growing further is not worth the memory; colliding classes are then found by probing.

const SOURCE = `
struct graft_Table {
  import core.atomic : MemoryOrder, atomicLoad, atomicStore, cas;
  import core.stdc.stdio : fprintf, stderr;
  import core.stdc.stdlib : _Exit, calloc;

  version (DigitalMars) enum inlines = false; else enum inlines = true;
  template ResultOf(alias method) { static if (is(typeof(method) Result == return)) alias ResultOf = Result; }

  struct Entry { size_t vtable, code; }
  struct Version { Version* next; TypeInfo_Class type; size_t code; string name; }
  enum firstSize = 64 * Entry.sizeof, sparsestBytesPerClass = 4096;

  // A reader takes the mask first and a writer sets it last, so a mask never reaches past the entries.
  shared size_t mask, entries;
  shared bool locked;
  size_t classes;
  Version* versions;

  // A lookup changes nothing that a program can see, so pure methods may use it.
  pragma(inline, inlines) static size_t find(alias table)(const size_t* object) pure nothrow @nogc @system {
    assert(object, "A class extension's method was called on null.");
    alias Pure = size_t function(size_t) pure nothrow @nogc;
    return (cast(Pure) &lookUp!table)(*object);
  }

  pragma(inline, inlines) static size_t lookUp(alias table)(size_t vtable) nothrow @nogc @system {
    const offset = vtable & load(table.mask);
    auto entry = cast(shared Entry*) (load(table.entries) + offset);
    return load(entry.vtable) == vtable ? load(entry.code) : table.probe(vtable);
  }

  pragma(inline, inlines) static size_t load()(ref shared size_t word) nothrow @nogc @system {
    // gdc does not inline atomicLoad.
    version (GNU) {
      import gcc.builtins : __atomic_load_4, __atomic_load_8;
      static if (size_t.sizeof == 8) return __atomic_load_8(&word, MemoryOrder.acq);
      else return __atomic_load_4(&word, MemoryOrder.acq);
    } else return atomicLoad!(MemoryOrder.acq)(word);
  }

nothrow @nogc @system:
  void add(TypeInfo_Class type, const void* code, string name) {
    __gshared Entry none;
    lock();
    scope (exit) unlock();
    for (auto other = versions; other; other = other.next) {
      if (other.type !is type) continue;
      // Every object file that uses an instance of a class template may add it.
      if (other.name == name) return;
      fprintf(stderr, "Two overrides of one method for the class %.*s are linked: %s and %s.\\n",
        cast(int) type.name.length, type.name.ptr, other.name.ptr, name.ptr);
      // The D runtime has not started, so its exit handlers must not run.
      _Exit(1);
    }
    auto added = cast(Version*) allocate(Version.sizeof);
    *added = Version(versions, type, cast(size_t) code, name);
    versions = added;
    if (!entries) atomicStore(entries, cast(size_t) &none);
    // A library that is loaded later may change answers that are already recorded.
    foreach (ref entry; all) if (entry.vtable) atomicStore(entry.code, nearest(entry.vtable));
  }

  pragma(inline, false) size_t probe(size_t vtable) {
    const known = load(mask);
    auto entry = place(load(entries), known, vtable);
    if (entry && load(entry.vtable) == vtable) return load(entry.code);
    lock();
    scope (exit) unlock();
    const code = nearest(vtable);
    while (mustGrowFor(vtable)) grow();
    entry = place(entries, mask, vtable);
    if (!entry.vtable) classes++;
    atomicStore(entry.code, code);
    atomicStore(entry.vtable, vtable);
    return code;
  }

  size_t nearest(size_t vtable) {
    for (auto type = *cast(TypeInfo_Class*) vtable; type; type = type.base)
      for (auto found = versions; found; found = found.next) if (found.type is type) return found.code;
    assert(0, "The object is not of the extended class.");
  }

  // The entry of a vtable, or the free one where it belongs. Null only under an outdated mask.
  static shared(Entry)* place(size_t entries, size_t mask, size_t vtable) {
    for (size_t step = 0; step <= mask; step += Entry.sizeof) {
      auto entry = cast(shared Entry*) (entries + ((vtable + step) & mask));
      const key = load(entry.vtable);
      if (!key || key == vtable) return entry;
    }
    return null;
  }

  bool mustGrowFor(size_t vtable) {
    if (2 * (classes + 1) > all.length) return true;
    const key = (cast(Entry*) (entries + (vtable & mask))).vtable;
    return key && key != vtable && mask < classes * sparsestBytesPerClass;
  }

  // The old entries are never freed, as another thread may still be reading them.
  void grow() {
    const size = mask ? 2 * (mask + Entry.sizeof) : firstSize;
    const larger = cast(size_t) allocate(size);
    foreach (ref entry; all) if (entry.vtable) *place(larger, size - Entry.sizeof, entry.vtable) = entry;
    atomicStore(entries, larger);
    atomicStore(mask, size - Entry.sizeof);
  }

  shared(Entry)[] all() { return (cast(shared Entry*) entries)[0 .. mask / Entry.sizeof + 1]; }
  void lock() { while (!cas(&locked, false, true)) {} }
  void unlock() { atomicStore(locked, false); }

  static void* allocate(size_t size) {
    if (auto memory = calloc(1, size)) return memory;
    assert(0, "Out of memory.");
  }
}`;

/** On one line, so that the lines after it keep their numbers. */
export const DISPATCH_TABLE = SOURCE.replace(/^\s*\/\/.*$/gm, '')
  .replace(/\s+/g, ' ')
  .trim();
