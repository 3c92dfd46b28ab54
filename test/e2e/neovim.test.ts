import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, GRAFT, scratchProject } from '../support/paths';
import { copySavegame } from '../support/savegame';

const minorVersion = Number(/^NVIM v0\.(\d+)/.exec(spawnSync('nvim', ['--version'], { encoding: 'utf8' }).stdout)?.[1]);

/** The manual has one set-up for 0.11 and later, then one for older versions. */
function setUpFromTheManual() {
  const manual = readFileSync(join(CHECKOUT, 'docs/editors.md'), 'utf8');
  const [current, older] = [...manual.matchAll(/```lua\n(.*?)```/gs)].map((block) => block[1]);
  return minorVersion >= 11 ? current : older;
}

test.runIf(minorVersion >= 7)('Neovim, set up as the manual says, gets a diagnostic and a hover', () => {
  const home = scratchProject({ 'init.lua': setUpFromTheManual() });
  mkdirSync(join(home, 'bin'));
  symlinkSync(GRAFT, join(home, 'bin/graft'));
  const script = join(import.meta.dirname, 'neovim.lua');
  const output = execFileSync('nvim', ['--headless', '-n', '-u', join(home, 'init.lua'), 'clash.bmx', '-S', script], {
    cwd: copySavegame(),
    env: { HOME: home, PATH: [join(home, 'bin'), process.env.PATH].join(delimiter) },
    encoding: 'utf8',
  });
  expect(JSON.parse(output)).toEqual({ codes: ['ambiguous-call'], hover: expect.stringContaining('Extension method') });
});
