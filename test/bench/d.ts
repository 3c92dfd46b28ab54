import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { coldCheck } from './batch';
import { measureDispatch } from './d-dispatch';
import { GRAFT, median, peakMegabytes, percentile, repeat, report, runMeasured } from './measure';
import { startGraft } from './services';
import { callSites, firstAnswer, typeCalls } from './typing';

const PIPELINE = `import std.algorithm, std.array, std.conv, std.range, std.stdio, std.string;

struct Item { string name; int size; }

void main()
{
    auto items = [Item("a", 1), Item("b", 2)];
    auto names = items.filter!(item => item.size > 0).map!(item => item.name);
    string title = "report";
    items.retro();
    names.join(", ");
    title.strip();
}
`;

function pipelineProject(scratch) {
  const root = join(scratch, 'pipeline');
  mkdirSync(root, { recursive: true });
  writeFileSync(join(root, 'app.d'), PIPELINE);
  return { root, main: 'app.d' };
}

export async function dCompletion(scratch) {
  const project = pipelineProject(scratch);
  const sites = callSites(project, 30);
  const first = await firstAnswer(startGraft, project, { line: sites[0].line, character: sites[0].dot });
  report('start to first completion', first, 'ms', { atMost: 600 });
  const service = await startGraft(project);
  await service.complete({ line: sites[0].line, character: sites[0].dot });
  await service.indexed();
  const samples = await typeCalls(service, sites, (cursor) => service.complete(cursor));
  report('edit to completion, median', median(samples), 'ms');
  report('edit to completion, p95', percentile(samples, 0.95), 'ms', { atMost: 10 });
  report('peak memory of the server', peakMegabytes(service.editor.process.pid), 'MB', { atMost: 190 });
  await service.stop();
}

export async function phobosCheck(scratch) {
  const service = await startGraft(pipelineProject(scratch));
  const { path } = await service.editor.request('graft/status', { uri: service.editor.uri('app.d') });
  await service.stop();
  const std = join(path, 'std');
  const files = readdirSync(std, { recursive: true }).filter((name) => name.endsWith('.d'));
  const runs = await repeat(3, () => runMeasured('ldc2', ['-o-', ...files], std));
  assert.equal(runs[0].status, 0, runs[0].stderr);
  const [time, memory] = ['milliseconds', 'megabytes'].map((figure) => median(runs.map((run) => run[figure])));
  const ours = await coldCheck(std, 3);
  report('ldc2 -o- on std/', time, 'ms');
  report(`cold check of std/ (${ours.errors} errors)`, ours.milliseconds, 'ms', { atMost: time });
  report('ldc2, peak memory', memory, 'MB');
  report('cold check, peak memory', ours.megabytes, 'MB', { atMost: memory / 2 });
}

export function dispatch() {
  for (const classCount of [4, 400]) {
    const { ratio, order } = measureDispatch(GRAFT, classCount);
    report(`extension against virtual call, ${classCount} classes (${order})`, ratio, 'times', { atMost: 1.5 });
  }
}
