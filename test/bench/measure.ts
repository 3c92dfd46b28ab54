import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const GRAFT = resolve('dist/graft.js');

export function percentile(samples, share) {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
}

export const median = (samples) => percentile(samples, 0.5);

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function repeat(count, work) {
  const results = [];
  for (let index = 0; index < count; index++) results.push(await work(index));
  return results;
}

/** The most memory that a live process has held. Linux alone tells it; elsewhere this is NaN. */
export function peakMegabytes(pid) {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;
  } catch {
    return NaN;
  }
}

/** Runs a program to its end, for its wall time and peak memory. */
export function runMeasured(command, args, cwd) {
  const start = performance.now();
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
  const result = { stdout: '', stderr: '', megabytes: NaN };
  const watch = setInterval(() => (result.megabytes = peakMegabytes(child.pid) || result.megabytes), 10);
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (chunk) => (result[stream] += chunk));
  return new Promise((done, fail) => {
    child.on('error', fail);
    child.on('close', (status) => done({ ...result, status, milliseconds: performance.now() - start }));
  }).finally(() => clearInterval(watch));
}

export const runGraft = (args, cwd) => runMeasured(process.execPath, [GRAFT, ...args], cwd);

const shown = (value) =>
  value.toLocaleString('en-US', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });

/** Prints one figure. A target is `{ atMost }` or `{ atLeast }`. */
export function report(name, value, unit, { atMost, atLeast } = {}) {
  const verdict = value <= atMost || value >= atLeast ? 'met' : 'MISSED';
  const bound = atMost ?? atLeast;
  const target = bound === undefined ? '' : `${atMost === undefined ? '≥' : '≤'} ${shown(bound)}: ${verdict}`;
  console.log(`  ${name.padEnd(58)}${shown(value).padStart(10)} ${unit.padEnd(8)}${target}`.trimEnd());
}
