// Lowers D with the built command, and compiles it with the real compilers.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';
import { GRAFT, scratchProject } from '../support/paths';
import { seeded } from '../support/runs';

export const COMPILERS = ['ldc2', 'gdc'];

/** The seeds for a test whose every run is a whole program. */
export function seedsFor(runs) {
  const { seed, numRuns } = seeded(runs);
  return Array.from({ length: numRuns }, (_, index) => seed + index);
}

export const isMissing = (program) => spawnSync(program, ['--version']).error !== undefined;
export const linesOf = (text) => text.trimEnd().split(/\r?\n/);
export const attempt = (program, args, cwd, env) =>
  spawnSync(program, args, { cwd, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: 1 << 26 });
export const graft = (args, cwd, env) => attempt(process.execPath, [GRAFT, ...args], cwd, env);

/** The output of a command that must have succeeded. */
export function outputOf({ status, stdout, stderr }) {
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Gives the folder of the lowered files. */
export function lower(root) {
  const out = join(root, '../lowered');
  outputOf(graft(['lower', '.', '--out', out], root));
  return out;
}

/** Warnings and deprecations count as errors, so that generated code causes none. */
export function compile(compiler, folder, inputs, output, ...flags) {
  const own = compiler === 'gdc' ? ['-Wall', '-Werror', '-o', output] : ['-w', '-de', '-oq', `-of=${output}`];
  outputOf(attempt(compiler, [...own, ...flags, ...inputs], folder));
  return join(folder, output);
}

/** Lowers, compiles and links every source, and starts the program. */
export function start(compiler, sources, ...flags) {
  const out = lower(scratchProject(sources));
  return attempt(compile(compiler, out, Object.keys(sources), 'program', ...flags), [], out);
}

export const run = (compiler, sources, ...flags) => linesOf(outputOf(start(compiler, sources, ...flags)));
