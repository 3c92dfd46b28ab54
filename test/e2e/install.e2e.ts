import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, scratchProject } from '../support/paths';
import { copySavegame } from '../support/savegame';

function npm(cwd, ...args) {
  execFileSync('npm', [...args, '--no-audit', '--no-fund', '--prefer-offline'], { cwd, stdio: 'pipe' });
}

/** With no SDK, `Print` and `TList` come from the declarations that the package has to ship. */
function expectToFindTheClash(graft) {
  const env = { PATH: process.env.PATH };
  const { status, stdout } = spawnSync(graft, ['check', '--format', 'json'], {
    cwd: copySavegame(),
    env,
    encoding: 'utf8',
  });
  expect(JSON.parse(stdout).diagnostics).toMatchObject([{ file: 'clash.bmx', code: 'ambiguous-call' }]);
  expect(status).toBe(1);
}

test('installed from `npm pack`, graft check finds the clash', () => {
  const prefix = scratchProject({});
  npm(CHECKOUT, 'pack', '--pack-destination', prefix);
  npm(prefix, 'install', '--global', '--prefix', prefix, `./${readdirSync(prefix)[0]}`);
  expectToFindTheClash(join(prefix, 'bin/graft'));

  const installed = join(prefix, 'lib/node_modules/graft');
  expect(readdirSync(join(installed, 'server/resources'))).toContain('blitzmax');
  expect(readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8')).toContain('vscode-languageserver');
});

/** A repository whose one commit holds the checkout's sources as they are now. */
function gitUrl() {
  const repository = join(dirname(scratchProject({})), 'graft.git');
  const git = (...args) => execFileSync('git', [`--git-dir=${repository}`, ...args], { cwd: CHECKOUT, stdio: 'pipe' });
  git('init', '--bare');
  git('--work-tree=.', 'add', '--all');
  git('--work-tree=.', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '--message=Sources');
  return `git+file://${repository}`;
}

test('installed into a project from a git URL, graft check finds the clash', () => {
  const project = scratchProject({ 'package.json': '{ "private": true }' });
  npm(project, 'install', gitUrl());
  expectToFindTheClash(join(project, 'node_modules/.bin/graft'));
});

test('installed globally from a git URL, graft check finds the clash', () => {
  const prefix = scratchProject({});
  npm(prefix, 'install', '--global', '--prefix', prefix, gitUrl());
  expectToFindTheClash(join(prefix, 'bin/graft'));
});
