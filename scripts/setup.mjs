// Installs the locked dependencies unless they are there, so that the npm scripts work on a fresh clone.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT } from './lib/processes.mjs';

function manifestIn(folder) {
  const path = join(folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

const installed = Object.entries(manifestIn(ROOT).devDependencies).every(
  ([name, version]) => manifestIn(join(ROOT, 'node_modules', name))?.version === version,
);
// A global install from a git URL runs this with npm's `global` and `prefix` in the environment.
const here = ['--global=false', `--prefix=${ROOT}`];
if (!installed) npm(['install', ...here, '--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
