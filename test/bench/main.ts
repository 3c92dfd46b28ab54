// Usage: npm run bench -- [--corpus FOLDER --main FILE] [SECTION...]. docs/performance.md explains each figure.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { checkAndLower, coldCheck, parsing } from './batch';
import { dCompletion, dispatch, phobosCheck } from './d';
import { besideTypeScript, editing, memoryOverEdits, typingDuringCheck, typingLatency } from './editing';
import { generateBlitzMax, generateTypeScript } from './generate';
import { report } from './measure';

const FILES = 300;

const { values, positionals } = parseArgs({
  options: { corpus: { type: 'string' }, main: { type: 'string', default: 'source/main.bmx' } },
  allowPositionals: true,
});
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'graft-bench-')));

function once(make) {
  let made;
  return () => (made ??= make());
}

const generated = once(() => generateBlitzMax(join(scratch, 'blitzmax'), FILES));
const tenfold = once(() => generateBlitzMax(join(scratch, 'tenfold'), 10 * FILES));
const typeScript = once(() => generateTypeScript(join(scratch, 'typescript'), FILES));
const project = () => (values.corpus ? { root: resolve(values.corpus), main: values.main } : generated());

async function scale() {
  const [small, large] = [await coldCheck(generated().root, 3), await coldCheck(tenfold().root, 3)];
  for (const { lines, errors, milliseconds, megabytes } of [small, large]) {
    report(`cold check of ${lines} lines (${errors} errors)`, milliseconds, 'ms');
    report('its peak memory', megabytes, 'MB');
  }
  report('time at ten times the size', large.milliseconds / small.milliseconds, 'times', { atMost: 12 });
  report('memory at ten times the size', large.megabytes / small.megabytes, 'times', { atMost: 12 });
  const latency = await typingLatency(generated());
  report('edit to completion, p95', latency, 'ms');
  report('the same at ten times the size', await typingLatency(tenfold()), 'ms', { atMost: 1.5 * latency });
  await typingDuringCheck(tenfold());
}

const withLdc = (section) => () =>
  spawnSync('ldc2', ['--version']).status === 0 ? section() : console.log('  skipped: no ldc2');

const SECTIONS = {
  parse: () => parsing(project(), typeScript()),
  check: () => checkAndLower(project(), scratch),
  editing: () => editing(project()),
  typescript: () => besideTypeScript(generated(), typeScript()),
  scale,
  memory: () => memoryOverEdits(project(), scratch),
  'd-check': withLdc(() => phobosCheck(scratch)),
  'd-completion': withLdc(() => dCompletion(scratch)),
  'd-dispatch': withLdc(dispatch),
};

async function main() {
  const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown) throw new Error(`There is no section '${unknown}'. There are: ${Object.keys(SECTIONS).join(', ')}.`);
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node.js ${process.version}`);
  console.log(`Project: ${values.corpus ?? 'generated'}. SDK: ${process.env.BMXPATH ?? 'none'}.`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
    console.log(`\n${name}`);
    await SECTIONS[name]();
  }
}

main().finally(() => rmSync(scratch, { recursive: true, force: true }));
