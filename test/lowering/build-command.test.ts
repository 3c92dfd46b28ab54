import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { scratchProject, writeFiles } from '../support/paths';
import { copySavegame } from '../support/savegame';
import { filesIn, graft, lines, read, SDK, stampsIn } from './support';

const HEADER = ['SuperStrict', 'Framework brl.standardio'];
const SHOUT = ['Function Shout:String(s Extends String)', 'Return s + "!"', 'End Function'];
const MAIN = lines(...HEADER, ...SHOUT, 'Print "a".Shout()');

/** A project whose path bmk can take as it is. */
function plainProject(sources) {
  const root = join(scratchProject({}), '../my game');
  writeFiles(root, sources);
  return root;
}

describe('graft build', () => {
  /** An SDK whose bmk records its arguments and prints `output`, in which MAIN stands for its last argument. */
  function withRecordingBmk(sources, output = '') {
    const script = lines(
      `#!${process.execPath}`,
      'require("fs").writeFileSync(__dirname + "/arguments", JSON.stringify(process.argv.slice(2)));',
      `console.error(${JSON.stringify(output)}.replaceAll('MAIN', process.argv.at(-1)));`,
      `process.exitCode = ${output ? 255 : 0};`,
    );
    const root = plainProject(sources);
    writeFiles(join(root, '../sdk'), { 'bin/bmk': script, 'mod/brl.mod/blitz.mod/blitz.bmx': 'Module brl.blitz\n' });
    chmodSync(join(root, '../sdk/bin/bmk'), 0o755);
    const build = (...args) => graft(root, ['build', ...args], { BMXPATH: join(root, '../sdk') });
    const argumentsOf = (...args) => {
      expect(build(...args).status).toBe(0);
      return JSON.parse(read(root, '../sdk/bin/arguments'));
    };
    return { root, build, argumentsOf };
  }

  it('says in one line how to point at a compiler', () => {
    const root = scratchProject({ 'main.bmx': MAIN });
    const { status, stderr } = graft(root, ['build', 'main.bmx']);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^graft: No BlitzMax compiler .*BMXPATH.*\n$/)]);
    expect(filesIn(root)).toEqual(['main.bmx']);
  });

  it('hands bmk its options as arguments, and rebuilds when they change', () => {
    const { root, argumentsOf } = withRecordingBmk({ 'main.bmx': MAIN });
    const main = join(root, '.graft/main-bmx/source/main.bmx');
    expect(argumentsOf('main.bmx')).toEqual(['makeapp', '-r', '-t', 'console', '-o', join(root, 'main'), main]);
    expect(argumentsOf('main.bmx', '--debug', '--gui', '--flag=-ud', '--flag=a b;c')).toEqual([
      ...['makeapp', '-d', '-t', 'gui', '-ud', 'a b;c'],
      ...['-o', join(root, 'main.debug'), main],
    ]);
    expect(argumentsOf('main.bmx')).not.toContain('-a');
    expect(argumentsOf('main.bmx', '--gui')).toContain('-a');
  });

  it('mirrors what the program reaches, and is not blocked by anything else', () => {
    const { root, build } = withRecordingBmk({
      'main.bmx': lines(...HEADER, '?win32', 'Import "win.bmx"', '?', 'Import "c/glue.c"', 'Incbin "logo.png"'),
      'win.bmx': lines('SuperStrict', 'Import "headers/*.h"'),
      'c/glue.c': '#include "glue.h"',
      ...Object.fromEntries(
        ['c/glue.h', 'headers/deep/x.h', 'logo.png', 'pre.bmk', 'music.ogg'].map((name) => [name, '']),
      ),
      'broken.bmx': lines('SuperStrict', 'Function F(n Extends Int', 'End Function'),
    });
    expect(build('main.bmx').status).toBe(0);
    expect(filesIn(join(root, '.graft/main-bmx/source')).join(' ')).toBe(
      '.graft-manifest.json c/glue.c c/glue.h headers/deep/x.h logo.png main.bmx pre.bmk win.bmx',
    );
  });

  it("maps the compiler's places back to the source", () => {
    const source = lines(...HEADER, ...SHOUT, 'Local s:String = "a".Shout() + "b"');
    const column = 'Local s:String = Shout("a") + '.length + 1;
    const { root, build } = withRecordingBmk({ 'main.bmx': source }, `Compile Error: Wrong.\n[MAIN;6;${column}]`);
    const { status, stderr } = build('main.bmx');
    expect([status, stderr]).toEqual([1, expect.stringContaining(`${root}/main.bmx:6:32: error: Wrong.\n`)]);
  });

  it('does not let the program overwrite a source', () => {
    const { build } = withRecordingBmk({ 'main.bmx': MAIN });
    const { status, stderr } = build('main.bmx', '--output', 'main.bmx');
    expect([status, stderr]).toEqual([2, expect.stringContaining('would overwrite the source')]);
  });
});

describe.skipIf(!SDK)('with the real compiler', { timeout: 300_000 }, () => {
  /** A stand-in for the user's SDK. It has its own `tmp`, through which bmk links, so that tests can run at once. */
  function linkedSdk() {
    const sdk = plainProject({});
    mkdirSync(join(sdk, 'mod'), { recursive: true });
    for (const name of ['bin', ...readdirSync(join(SDK, 'mod')).map((scope) => `mod/${scope}`)]) {
      symlinkSync(join(SDK, name), join(sdk, name));
    }
    return sdk;
  }
  let sdk;
  beforeEach(() => void (sdk = linkedSdk()));
  const withSdk = (root, ...args) => graft(root, args, { BMXPATH: sdk });

  it('runs a program at home, with its arguments, C code and embedded files, and passes on its exit code', () => {
    const folder = 'a $HOME `b` "c";&';
    const root = join(scratchProject({}), folder);
    writeFiles(root, {
      'game/main.bmx': lines(
        ...[...HEADER, 'Import brl.ramstream', 'Import brl.textstream', 'Import "../c/glue.c"', 'Incbin "in.txt"'],
        ...['Extern', 'Function leave()', 'End Extern', ...SHOUT],
        'Print "|".Join(AppArgs[1..]).Shout() + LoadText("asset.txt") + LoadText("incbin::in.txt")',
        'leave',
      ),
      'game/asset.txt': 'asset',
      'game/in.txt': 'embedded',
      'c/glue.c': '#include <stdlib.h>\n#include "glue.h"\nvoid leave() { exit(CODE); }\n',
      'c/glue.h': '#define CODE 7\n',
    });
    const { status, stdout } = withSdk(root, 'run', 'game/main.bmx', '--', 'x y', '$z', '--help');
    expect([status, stdout]).toEqual([7, 'x y|$z|--help!assetembedded\n']);
  });

  it('compiles only what changed, and names the original in an error', () => {
    const main = (call) => lines(...HEADER, 'Import "tools.bmx"', `Print ${call}`);
    const root = scratchProject({ 'tools.bmx': lines('SuperStrict', ...SHOUT), 'main.bmx': main('"a".Shout()') });
    expect(withSdk(root, 'run', 'main.bmx').stdout).toBe('a!\n');
    writeFiles(root, { 'main.bmx': main('"b".Shout()') });
    const second = withSdk(root, 'run', 'main.bmx');
    expect(second.stdout).toBe('b!\n');
    expect(second.stderr).not.toContain('Processing:tools.bmx');
    expect(withSdk(root, 'build', 'main.bmx').stderr).not.toContain('Processing');
    writeFiles(root, { 'main.bmx': main('"b".Shout()\nConst n:Int = "a".Shout().Length') });
    const failed = withSdk(root, 'run', 'main.bmx');
    expect([failed.status, failed.stdout]).toEqual([1, '']);
    expect(failed.stderr).toContain(`${root}/main.bmx:5:1: error: `);
  });

  it('runs the savegame example with each pack, and adds nothing to the SDK', () => {
    const root = copySavegame();
    const contents = () => [readdirSync(sdk), readdirSync(join(sdk, 'mod'))];
    const before = contents();
    expect(withSdk(root, 'run', 'main.bmx').stdout).toContain('<player');
    writeFiles(root, { 'main.bmx': read(root, 'main.bmx').replace(/^Import save\.xml/m, 'Import save.binary') });
    const binary = withSdk(root, 'run', 'main.bmx');
    expect([binary.status, binary.stdout]).toEqual([0, expect.not.stringContaining('<player')]);
    expect(contents()).toEqual(before);
  });

  it('makes a pack that serves plain BlitzMax and dot calls', () => {
    const root = plainProject({
      'pack/loud.mod/text.mod/text.bmx': lines('SuperStrict', 'Module loud.text', ...SHOUT),
      'plain/main.bmx': lines(...HEADER, 'Import loud.text', 'Print Shout("plain")'),
      'dots/main.bmx': lines(...HEADER, 'Import loud.text', 'Print "dot".Shout()'),
    });
    expect(graft(root, ['lower', 'pack/loud.mod', '--out', join(sdk, 'mod/loud.mod')]).status).toBe(0);

    const options = { cwd: join(root, 'plain'), env: { ...process.env, BMXPATH: sdk }, encoding: 'utf8' };
    expect(spawnSync(join(sdk, 'bin/bmk'), ['makeapp', '-r', '-t', 'console', 'main.bmx'], options).status).toBe(0);
    expect(spawnSync(join(root, 'plain/main'), options).stdout.trim()).toBe('plain!');
    const installed = stampsIn(join(sdk, 'mod/loud.mod'));
    expect(withSdk(join(root, 'dots'), 'run', 'main.bmx').stdout).toBe('dot!\n');
    expect(stampsIn(join(sdk, 'mod/loud.mod'))).toEqual(installed);
    expect(filesIn(join(root, 'dots')).filter((name) => name.includes('text'))).toEqual([]);
  });
});
