import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scratchProject, writeFiles } from '../support/paths';
import { classTree, withExtensions, withVirtualMethods } from './class-trees';
import {
  attempt,
  compile,
  COMPILERS,
  graft,
  isMissing,
  linesOf,
  lower,
  outputOf,
  run,
  seedsFor,
  start,
} from './compilers';

const LIBRARY = 'module fs; class Node {} class File : Node {}';
const ARCHIVE = 'module archive; import fs; extension NodeBackup : Node { string backup() { return "node"; } }';
const PUTS = 'import core.stdc.stdio : puts;';
const CALLER = `import fs, archive; ${PUTS} void main() { Node node = new File; puts(node.backup().ptr); }`;
const overrideIn = (module) =>
  `module ${module}; import fs, archive; extension Copy : NodeBackup, File { override string backup() { return "${module}"; } }`;
const BASE = { 'fs.d': LIBRARY, 'archive.d': ARCHIVE, 'app.d': CALLER };

describe.for(COMPILERS)('dispatch under %s', (compiler) => {
  const compiled = test.skipIf(isMissing(compiler));
  const objectOf = (folder, module) => compile(compiler, folder, [`${module}.d`], `${module}.o`, '-c');
  const linkAndRun = (folder, objects) => outputOf(attempt(compile(compiler, folder, objects, 'program'), [], folder));

  compiled('a compiled caller keeps its extension when the library gains the method', () => {
    const root = scratchProject(BASE);
    const out = lower(root);
    const objects = ['fs', 'archive', 'app'].map((module) => objectOf(out, module));
    const grown = { 'fs.d': LIBRARY.replace('Node {}', 'Node { string backup() { return "real"; } }') };
    writeFiles(root, grown);
    writeFiles(out, grown);
    const before = readFileSync(objects[0]);
    expect(readFileSync(objectOf(out, 'fs'))).not.toEqual(before);

    expect(linkAndRun(out, objects)).toBe('node\n');
    const { diagnostics } = JSON.parse(graft(['check', '--format', 'json'], root).stdout);
    expect(diagnostics.map(({ file, code }) => `${file} ${code}`)).toContain('app.d ambiguous-call');
  });

  compiled('an override counts once it is linked, and two of them stop the program', () => {
    const out = lower(scratchProject({ ...BASE, 'one.d': overrideIn('one'), 'two.d': overrideIn('two') }));
    const [one, two, ...rest] = ['one', 'two', 'fs', 'archive', 'app'].map((module) => objectOf(out, module));
    expect(linkAndRun(out, rest)).toBe('node\n');
    expect(linkAndRun(out, [one, ...rest])).toBe('one\n');

    const { status, stdout, stderr } = attempt(compile(compiler, out, [one, two, ...rest], 'program'), [], out);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    for (const name of ['fs.File', 'one.Copy.backup', 'two.Copy.backup']) expect(stderr).toContain(name);
  });

  compiled('modules that import each other start, and their constructors see every override', () => {
    const output = run(compiler, {
      ...BASE,
      'archive.d': `module archive; import fs, files; ${PUTS}
        extension NodeBackup : Node { string backup() { return "node"; } }
        shared static this() { Node node = new File; puts(node.backup.ptr); }`,
      'files.d': `module files; import fs; import archive : NodeBackup, backup;
        extension Copy : NodeBackup, File { override string backup() { return new Node().backup ~ "+file\\0"; } }`,
    });
    expect(output).toEqual(['node+file', 'node+file']);
  });

  compiled('threads that meet new classes at once get the right methods', () => {
    const numbers = Array.from({ length: 120 }, (_, index) => index);
    const sources = {
      'fs.d': `module fs; class Node {} ${numbers.map((n) => `class C${n} : Node {} class D${n} : C${n} {}`).join('\n')}`,
      'ext.d': `module ext; import fs; extension Root : Node { int id() { return -1; } }
        ${numbers.map((n) => `extension E${n} : Root, C${n} { override int id() { return ${n}; } }`).join('\n')}`,
      'app.d': `import fs, ext, core.atomic, core.thread, core.stdc.stdio;
        shared int started, right;
        void work()
        {
            Node[] nodes = [${numbers.map((n) => `cast(Node) new C${n}, new D${n}`)}];
            const offset = 31 * atomicOp!"+="(started, 1);
            while (atomicLoad(started) < 8) Thread.yield();
            foreach (step; 0 .. 10_000)
            {
                const index = (step + offset) % nodes.length;
                if (nodes[index].id == index / 2) atomicOp!"+="(right, 1);
            }
        }
        void main() { foreach (_; 0 .. 8) new Thread(&work).start(); thread_joinAll(); printf("%d", right); }`,
    };
    expect(run(compiler, sources)).toEqual(['80000']);
  });

  compiled('a call on null says so', () => {
    const { status, stderr } = start(compiler, { ...BASE, 'app.d': CALLER.replace(' = new File', '') });
    expect(status).toBe(1);
    expect(stderr).toContain('called on null');
  });

  compiled('random class trees behave as they do with virtual methods', () => {
    for (const seed of seedsFor(1)) {
      const trees = fc.sample(classTree, { seed, numRuns: 8 });
      const plain = scratchProject({ 'app.d': withVirtualMethods(trees) });
      const expected = linesOf(outputOf(attempt(compile(compiler, plain, ['app.d'], 'program'), [], plain)));
      expect(new Set(expected).size).toBeGreaterThan(trees.length);
      expect(run(compiler, withExtensions(trees)), `seed ${seed}`).toEqual(expected);
    }
  });
});
