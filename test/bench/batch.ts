import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { parseBody, parseFile } from '../../server/src/languages/blitzmax/syntax/parse';
import { decode } from '../../server/src/text/encoding';
import { median, repeat, report, runGraft, timed } from './measure';

const RUNS = 5;

function textsIn(root, suffix) {
  const names = readdirSync(root, { recursive: true, withFileTypes: true }).filter(
    (entry) => entry.isFile() && entry.name.endsWith(suffix),
  );
  return names.map((entry) => decode(readFileSync(join(entry.parentPath, entry.name))).text);
}

/** Megabytes a second once warm, with every body parsed. */
async function parseRate(texts, parse) {
  const times = await repeat(RUNS + 2, () => timed(() => texts.forEach(parse)));
  return texts.reduce((sum, text) => sum + text.length, 0) / 1000 / median(times.slice(2));
}

export async function parsing(blitzMax, typeScript) {
  const theirs = await parseRate(textsIn(typeScript.root, '.ts'), (text) =>
    ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest),
  );
  const ours = await parseRate(textsIn(blitzMax.root, '.bmx'), (text) => {
    const tree = parseFile(text);
    for (const body of tree.bodies) parseBody(tree, body);
  });
  report("TypeScript's createSourceFile", theirs, 'MB/s');
  report("Graft's BlitzMax parser", ours, 'MB/s', { atLeast: theirs });
}

/** The median of several new processes, each timed from its start to its exit. */
export async function coldCheck(root, runs = RUNS) {
  const results = await repeat(runs, () => runGraft(['check', root, '--stats', '--format', 'json']));
  assert.ok(results[0].status < 2, results[0].stderr);
  const outputs = results.map(({ stdout }) => JSON.parse(stdout));
  return {
    lines: outputs[0].stats.lines,
    errors: outputs[0].diagnostics.filter(({ severity }) => severity === 'error').length,
    milliseconds: median(results.map(({ milliseconds }) => milliseconds)),
    megabytes: median(outputs.map(({ stats }) => stats.peakMegabytes)),
  };
}

export async function checkAndLower({ root }, scratch) {
  const { lines, errors, milliseconds, megabytes } = await coldCheck(root);
  report(`cold check of ${lines} lines (${errors} errors)`, milliseconds, 'ms');
  report('cold check', (1000 * lines) / milliseconds, 'lines/s', { atLeast: 200_000 });
  report('cold check, peak memory', megabytes, 'MB', { atMost: 400 });
  const out = join(scratch, 'lowered');
  const times = await repeat(RUNS, async () => {
    const result = await runGraft(['lower', root, '--out', out]);
    assert.equal(result.status, 0, result.stderr);
    rmSync(out, { recursive: true });
    return result.milliseconds;
  });
  report('lowering into an empty folder, against the check', median(times) / milliseconds, 'times', { atMost: 1.3 });
}
