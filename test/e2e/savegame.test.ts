import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { GRAFT } from '../support/paths';
import { copySavegame } from '../support/savegame';

const OUTPUTS = {
  'save.xml': '<player name="Ada" level="1"><item name="rope" count="2"/></player>',
  'save.binary': '0003 0041 0064 0061 0001 0001 0004 0072 006f 0070 0065 0002'.replaceAll(' ', ''),
};

function graft(cwd, ...args) {
  return spawnSync(process.execPath, [GRAFT, ...args], { cwd, encoding: 'utf8' });
}

function savegameWith(pack) {
  const folder = copySavegame();
  const main = join(folder, 'main.bmx');
  writeFileSync(main, readFileSync(main, 'utf8').replace('Import save.xml', `Import ${pack}`));
  return folder;
}

test.each(Object.keys(OUTPUTS))('with %s, the clash is the only problem', (pack) => {
  const { diagnostics } = JSON.parse(graft(savegameWith(pack), 'check', '--format', 'json').stdout);
  expect(diagnostics).toMatchObject([{ file: 'clash.bmx', code: 'ambiguous-call' }]);
});

test.runIf(process.env.BMXPATH).each(Object.entries(OUTPUTS))('with %s, the game is saved', (pack, output) => {
  expect(graft(savegameWith(pack), 'run', 'main.bmx')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(output),
  });
});
