import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { GRAFT } from '../support/paths';

export const SDK = process.env.BMXPATH;

/** Runs the built command. It sees no SDK unless `variables` names one. */
export function graft(cwd, args, variables = {}) {
  const env = { ...process.env, BMXPATH: '', PATH: '/usr/bin:/bin', ...variables };
  const result = spawnSync(process.execPath, [GRAFT, ...args], { cwd, env, encoding: 'utf8' });
  // A BlitzMax program ends its lines with CRLF on every platform.
  return { ...result, stdout: result.stdout.replaceAll('\r\n', '\n') };
}

export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

export const read = (...parts) => readFileSync(join(...parts), 'utf8');

/** Changes whenever a file is written again. */
export function stampsIn(folder) {
  const stampOf = ({ ino, mtimeMs }) => `${ino} ${mtimeMs}`;
  return Object.fromEntries(filesIn(folder).map((name) => [name, stampOf(statSync(join(folder, name)))]));
}

export const lines = (...parts) => `${parts.join('\n')}\n`;
