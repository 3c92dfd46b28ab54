import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { encode } from '../../server/src/text/encoding';
import { scratchProject, writeFiles } from '../support/paths';
import { filesIn, graft, lines, read, stampsIn } from './support';

const TOOLS = lines('SuperStrict', 'Function Twice:Int(n Extends Int)', 'Return n * 2', 'End Function');
const caller = (imported, call = 'n.Twice()') =>
  lines('SuperStrict', 'Framework brl.standardio', `Import "${imported}"`, 'Local n:Int', `n = ${call}`);

describe('graft lower', () => {
  it('copies every plain file byte for byte, broken ones too, and leaves out what is no part of the program', () => {
    const kept = {
      'broken.bmx': 'SuperStrict\r\nIf (\n\rno final newline',
      'latin.bmx': Buffer.from("' caf\xe9\n", 'latin1'),
      'odd.bmx': Buffer.from([0xff, 0xfe, 0x27, 0x00, 0x41]),
      'data/logo.png': Buffer.from([0, 1, 2, 255]),
      'glue.c': 'int one;',
    };
    const root = scratchProject({ ...kept, '.git/HEAD': '', '.bmx/main.o': '' });
    expect(graft(root, ['lower', '.', '--out', 'out']).status).toBe(0);
    expect(filesIn(join(root, 'out'))).toEqual(['.graft-manifest.json', ...Object.keys(kept)].sort());
    for (const name of Object.keys(kept)) {
      expect(readFileSync(join(root, 'out', name))).toEqual(readFileSync(join(root, name)));
    }
  });

  it.each(['utf8', 'utf8-bom', 'utf16le', 'utf16be', 'latin1'])('keeps %s and mixed line ends', (encoding) => {
    const text = (header, call) => `SuperStrict\r\n' café\nFunction F(${header}\r\nEnd Function\n"é"${call}`;
    const root = scratchProject({ 'main.bmx': encode(text('s Extends String)', '.F'), encoding) });
    graft(root, ['lower', '.', '--out', 'out']);
    const expected = text('s:String) {extension}', ')').replace('"é"', 'F("é"');
    expect(readFileSync(join(root, 'out/main.bmx'))).toEqual(encode(expected, encoding));
  });

  it('refuses to rewrite a file whose bytes it could not keep', () => {
    const root = scratchProject({ 'main.bmx': Buffer.concat([encode(`${TOOLS}' `, 'utf8-bom'), Buffer.from([0xe9])]) });
    const { status, stderr } = graft(root, ['lower', '.', '--out', 'out']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('main.bmx:5:3: error: This file holds bytes')]);
  });

  it('names the place of an error and writes nothing', () => {
    const root = scratchProject({ 'tools.bmx': TOOLS, 'main.bmx': caller('tools.bmx', 'n.Twice(1, 2)') });
    const { status, stderr } = graft(root, ['lower', '.', '--out', 'out']);
    expect([status, stderr]).toEqual([1, expect.stringContaining(`${root}/main.bmx:5:7: error: No 'Twice'`)]);
    expect(existsSync(join(root, 'out'))).toBe(false);
  });

  it('copies an excluded file, unless it is imported', () => {
    const root = scratchProject({
      'graft.json': '{ "exclude": ["vendor"] }',
      'vendor/tools.bmx': TOOLS,
      'vendor/draft.bmx': caller('tools.bmx', 'n.Twice(1, 2)'),
      'main.bmx': caller('vendor/tools.bmx'),
    });
    expect(graft(root, ['lower', '.', '--out', 'out']).status).toBe(0);
    expect(read(root, 'out/vendor/tools.bmx')).toContain('{extension}');
    expect(read(root, 'out/vendor/draft.bmx')).toBe(read(root, 'vendor/draft.bmx'));
  });

  it('writes nothing the second time, and then follows a deletion', () => {
    const root = scratchProject({ 'tools.bmx': TOOLS, 'main.bmx': caller('tools.bmx') });
    graft(root, ['lower', '.', '--out', 'out']);
    const before = stampsIn(join(root, 'out'));
    expect(graft(root, ['lower', '.', '--out', 'out']).stdout).toContain('0 written, 2 unchanged, 0 removed');
    expect(stampsIn(join(root, 'out'))).toEqual(before);
    rmSync(join(root, 'main.bmx'));
    graft(root, ['lower', '.', '--out', 'out']);
    expect(filesIn(join(root, 'out'))).toEqual(['.graft-manifest.json', 'tools.bmx']);
  });

  it.each([
    ['.', 'holds the sources'],
    ['..', 'holds the sources'],
    ['same', 'holds the sources'],
    ['lib', 'holds'],
    ['notes', 'holds files that Graft did not write'],
    ['main.bmx', 'main.bmx'],
  ])('refuses the output folder %s', (out, cause) => {
    const root = scratchProject({ 'lib/tools.bmx': TOOLS, 'main.bmx': caller('lib/tools.bmx'), 'notes/a.txt': '' });
    symlinkSync(root, join(root, 'same'));
    const stamps = () => ['lib', 'notes'].map((folder) => stampsIn(join(root, folder)));
    const before = stamps();
    const { status, stderr } = graft(root, ['lower', '.', '--out', out]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
    expect([stamps(), read(root, 'main.bmx')]).toEqual([before, caller('lib/tools.bmx')]);
  });

  it('takes in what is imported from outside the folder', () => {
    const root = scratchProject({
      'app/main.bmx': caller('../lib/tools.bmx'),
      'lib/tools.bmx': TOOLS.replace('\n', '\nImport "glue.c"\n'),
      'lib/glue.c': '#include "../include/glue.h"',
      'include/glue.h': '',
      'lib/unused.bmx': '',
    });
    expect(graft(root, ['lower', 'app', '--out', 'out']).status).toBe(0);
    expect(read(root, 'out/main.bmx')).toBe(caller('_outside/lib/tools.bmx', 'Twice(n)'));
    expect(filesIn(join(root, 'out/_outside'))).toEqual(['include/glue.h', 'lib/glue.c', 'lib/tools.bmx']);

    writeFiles(root, { 'app/data.bmx': lines('SuperStrict', 'Incbin "../include/glue.h"') });
    expect(graft(root, ['lower', 'app', '--out', 'out']).stderr).toMatch(/data\.bmx:2:9: error: .* lies outside/);
  });

  it("leaves a module's path to another scope as it is, since it leads into the SDK", () => {
    const module = lines('Module my.zip', 'Import "../../pub.mod/zlib.mod/*.h"', 'Import "../../gone/*.h"');
    const root = scratchProject({ 'my.mod/zip.mod/zip.bmx': module, 'pub.mod/zlib.mod/zlib.h': '' });
    graft(root, ['lower', 'my.mod', '--out', 'out']);
    expect(filesIn(join(root, 'out'))).toEqual(['.graft-manifest.json', 'zip.mod/zip.bmx']);
    expect(read(root, 'out/zip.mod/zip.bmx')).toBe(module);
  });

  it('follows a link to a folder, and ends at a loop', () => {
    const root = scratchProject({ 'app/main.bmx': caller('lib/tools.bmx'), 'shared/tools.bmx': TOOLS });
    symlinkSync('../shared', join(root, 'app/lib'));
    symlinkSync('.', join(root, 'app/loop'));
    symlinkSync('nowhere', join(root, 'app/broken'));
    expect(graft(root, ['lower', 'app', '--out', 'out']).status).toBe(0);
    expect(filesIn(join(root, 'out'))).toEqual(['.graft-manifest.json', 'lib/tools.bmx', 'main.bmx']);
    expect(read(root, 'out/lib/tools.bmx')).toContain('{extension}');
  });
});
