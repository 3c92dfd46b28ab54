import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CHECKOUT, scratchProject } from '../support/paths';
import { openProject } from '../support/project';
import { attempt, COMPILERS, graft, isMissing, linesOf, lower, outputOf } from './compilers';

const ROOT_EXTENSION = 'module base; class Node {} extension Base : Node { string who() { return "base"; } }';

function filesBelow(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [path.slice(folder.length), readFileSync(path, 'latin1')]));
}

function copyOf(folder) {
  const root = scratchProject({});
  cpSync(folder, root, { recursive: true });
  return root;
}

/** Gives the folder of the lowered package. */
function buildWithDub(compiler, root) {
  const out = lower(root);
  const home = { HOME: join(root, '../home') };
  outputOf(attempt('dub', ['build', `--root=${out}`, `--compiler=${compiler}`, '--skip-registry=all'], root, home));
  return out;
}

describe.for(COMPILERS)('with %s', (compiler) => {
  const compiled = test.skipIf(isMissing(compiler));

  compiled('the example copies a folder', () => {
    const root = copyOf(join(CHECKOUT, 'examples/backup'));
    const [sample, target] = [join(root, 'sample'), join(root, '../copy')];
    outputOf(graft(['run', 'source/app.d', '--compiler', compiler, '--', sample, target], root));
    expect(filesBelow(join(target, 'sample'))).toEqual(filesBelow(sample));
    expect(filesBelow(sample).size).toBe(2);
  });

  test.skipIf(isMissing(compiler) || isMissing('dub'))('dub builds the lowered example', () => {
    const root = copyOf(join(CHECKOUT, 'examples/backup'));
    const out = buildWithDub(compiler, root);
    expect(outputOf(attempt(join(out, 'backup'), ['sample', '../copy'], root))).toContain('copied sample/readme.txt');
  });

  test.skipIf(isMissing(compiler) || isMissing('dub'))('an imported override counts from a static library', () => {
    const root = scratchProject({
      'dub.json': '{ "name": "app", "targetType": "executable", "dependencies": { "pack": { "path": "pack" } } }',
      'pack/dub.json': '{ "name": "pack", "targetType": "library" }',
      'pack/source/base.d': `${ROOT_EXTENSION} class Leaf : Node {}`,
      'pack/source/more.d': 'import base; extension More : Base, Leaf { override string who() { return "more"; } }',
      'source/app.d': 'import base, more, core.stdc.stdio; void main() { Node node = new Leaf; puts(node.who.ptr); }',
    });
    expect(outputOf(attempt(join(buildWithDub(compiler, root), 'app'), [], root))).toBe('more\n');
  });

  compiled("the compiler's messages name the original file and line", () => {
    const root = scratchProject({
      'app.d': 'import pack.faulty;\nvoid main() {}',
      'pack/faulty.d': `module pack.faulty;
        class Node {}
        extension Base : Node
        {
            int
            count(int a,
                  int b) { return a; }
            void fail() nothrow
            {
                int n = "text";
            }
        }`,
    });
    const { status, stdout, stderr } = graft(['build', 'app.d', '--compiler', compiler], root);
    expect(status).toBe(1);
    expect(stdout + stderr).toContain(`${join(root, 'pack/faulty.d')}:10:25: error: cannot implicitly convert`);
  });

  compiled('only the overrides of the chosen version are linked', () => {
    const override = (name) =>
      `import base, leaf; extension Own : Base, Leaf { override string who() { return "${name}"; } }`;
    const root = scratchProject({
      'graft.json': '{ "d": { "versions": ["Xml"] } }',
      'base.d': ROOT_EXTENSION,
      'odd name.d': 'module leaf; import base; class Leaf : Node {}',
      'xml.d': override('xml'),
      'binary.d': override('binary'),
      'views/greeting.txt': 'hello ',
      'app.d': `import base, leaf, core.stdc.stdio;
        version (Xml) import xml; else import binary;
        void main() { Node node = new Leaf; puts((import("greeting.txt") ~ node.who ~ "\\0").ptr); }`,
    });
    expect(outputOf(graft(['run', 'app.d', '--compiler', compiler], root))).toBe('hello xml\n');
  });
});

test('a missing compiler is named in one line', () => {
  const { status, stderr } = graft(['build', 'app.d'], scratchProject({ 'app.d': '' }), { PATH: '', DC: '' });
  expect(status).toBe(2);
  expect(linesOf(stderr)).toEqual([expect.stringContaining('No D compiler was found')]);
});

test('a broken rule stops lowering, and nothing is written', () => {
  const root = scratchProject({ 'app.d': 'class Node {}\nextension Base : Node { int field; }' });
  const { status, stdout, stderr } = graft(['lower', '.', '--out', '../out'], root);
  expect(status).toBe(1);
  expect(stdout + stderr).toContain('app.d:2:');
  expect(existsSync(join(root, '../out'))).toBe(false);
});

test('an extension whose base Graft cannot find is not guessed at', () => {
  const root = scratchProject({ 'app.d': 'import absent;\nextension More : Base, Leaf { override void act() {} }' });
  const { status, stdout, stderr } = graft(['lower', '.', '--out', '../out'], root);
  expect(status).toBe(1);
  expect(stdout + stderr).toContain('Cannot tell what More extends');
});

test('an error in a file that has nothing to do with extensions is left to the compiler', () => {
  const plain = 'import base; void f() { missing(); }';
  const out = lower(scratchProject({ 'base.d': ROOT_EXTENSION, 'plain.d': plain }));
  expect(readFileSync(join(out, 'plain.d'), 'utf8')).toBe(plain);
});

test('every line keeps its number and its end, and a plain call stays as it is', () => {
  const declaration =
    'class Node {}|extension Base|  : Node|{|  /// Doc.|  int // type|  who(|int a|)|const|{|return 1; // 12|}|}|';
  const sources = {
    'base.d': declaration.replaceAll('|', '\r\n'),
    'app.d': 'import base;\nvoid main() { new Node().who(1); }',
  };
  const out = lower(scratchProject(sources));
  const lines = readFileSync(join(out, 'base.d'), 'utf8').split('\r\n');
  expect(lines).toHaveLength(15);
  expect(lines[11]).toBe('return 1; // 12');
  expect(readFileSync(join(out, 'app.d'), 'utf8')).toBe(sources['app.d']);
});

const library = openProject({ 'app.d': '' }).document('app.d').analysis.library().path;

test.skipIf(!library)('Phobos comes back byte for byte', () => {
  const root = copyOf(library);
  const [before, after] = [filesBelow(root), filesBelow(lower(root))];
  expect([...before.keys()]).toContain('/std/path.d');
  expect([...before.keys()].filter((name) => after.get(name) !== before.get(name))).toEqual([]);
});
