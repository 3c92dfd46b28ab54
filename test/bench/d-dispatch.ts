// What a class extension's call costs beside a virtual call, in one program built with `ldc2 -O2`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The orders in which the loop meets the classes. A processor predicts the first best, and the last not at all. */
const ORDERS = {
  grouped: 'i * kinds.length / calls',
  cyclic: 'i % kinds.length',
  random: 'uniform(0, kinds.length, random)',
};

function sourcesFor(classCount) {
  const each = (write) => Array.from({ length: classCount }, (_, index) => write(index)).join('\n');
  const body = (index) => `{ return sum + value + ${index}; }`;
  return {
    'library.d': `class Node { int value = 1; int member(int sum) { return sum; } }
      ${each((n) => `class C${n} : Node { override int member(int sum) ${body(n)} }`)}`,
    'extensions.d': `import library;
      extension Root : Node { int added(int sum) { return sum; } }
      ${each((n) => `extension E${n} : Root, C${n} { override int added(int sum) ${body(n)} }`)}`,
    'app.d': `import library, extensions, core.time, std.algorithm, std.random, std.stdio;
      enum calls = 16_384;
      pragma(inline, false) int members(Node[] nodes) { int sum; foreach (node; nodes) sum = node.member(sum); return sum; }
      pragma(inline, false) int extended(Node[] nodes) { int sum; foreach (node; nodes) sum = node.added(sum); return sum; }
      void measure(Node[] nodes)
      {
          long virtualTime = long.max, extensionTime = long.max;
          foreach (round; 0 .. 500)
          {
              const start = MonoTime.currTime;
              const expected = members(nodes);
              const middle = MonoTime.currTime;
              const actual = extended(nodes);
              extensionTime = min(extensionTime, (MonoTime.currTime - middle).total!"nsecs");
              virtualTime = min(virtualTime, (middle - start).total!"nsecs");
              assert(actual == expected);
          }
          writeln(1.0 * virtualTime / calls, " ", 1.0 * extensionTime / calls);
      }
      void main()
      {
          Node[] kinds;
          ${each((n) => `kinds ~= new C${n};`)}
          auto random = Random(1);
          auto nodes = new Node[calls];
          ${Object.values(ORDERS)
            .map((order) => `foreach (i, ref node; nodes) node = kinds[${order}]; measure(nodes);`)
            .join('\n')}
      }`,
  };
}

/**
 * Nanoseconds for each call, as the best of 500 rounds, in the order of classes that is worst for the extension.
 * `graft` is the path of the built command. Needs ldc2 on PATH.
 */
export function measureDispatch(graft, classCount) {
  const folder = mkdtempSync(join(tmpdir(), 'graft-dispatch-'));
  const out = `${folder}-lowered`;
  try {
    for (const [name, text] of Object.entries(sourcesFor(classCount))) writeFileSync(join(folder, name), text);
    execFileSync(process.execPath, [graft, 'lower', folder, '--out', out]);
    execFileSync('ldc2', ['-O2', '-i', '-of=program', 'app.d'], { cwd: out });
    const lines = execFileSync(join(out, 'program'), { encoding: 'utf8' }).trim().split('\n');
    const results = Object.keys(ORDERS).map((order, index) => {
      const [virtualNs, extensionNs] = lines[index].split(' ').map(Number);
      return { order, virtualNs, extensionNs, ratio: extensionNs / virtualNs };
    });
    return results.toSorted((a, b) => b.ratio - a.ratio)[0];
  } finally {
    for (const made of [folder, out]) rmSync(made, { recursive: true, force: true });
  }
}
