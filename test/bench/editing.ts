import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { median, percentile, repeat, report, timed } from './measure';
import { startGraft, startTypeScript } from './services';
import { callSites, firstAnswer, typeCalls } from './typing';

const FRAME_MS = 16;
const SITES = 30;

async function latencies(start, project, siteCount = SITES) {
  const sites = callSites(project, siteCount);
  const first = await firstAnswer(start, project, { line: sites[0].line, character: sites[0].dot });
  const service = await start(project);
  await service.indexed();
  const p95 = async (answer) => percentile(await typeCalls(service, sites, answer), 0.95);
  const figures = {
    'start to first completion': first,
    'edit to completion, p95': await p95((cursor) => service.complete(cursor)),
    'edit to hover, p95': await p95((_, member) => service.hover(member)),
    'edit to diagnostics, p95': await p95(() => service.diagnose()),
  };
  await service.stop();
  return figures;
}

export async function besideTypeScript(blitzMax, typeScript) {
  const ours = await latencies(startGraft, blitzMax);
  const theirs = await latencies(startTypeScript, typeScript, SITES / 3);
  for (const [name, time] of Object.entries(theirs)) {
    report(`TypeScript: ${name}`, time, 'ms');
    report(`Graft: ${name}`, ours[name], 'ms', { atMost: time / 3 });
  }
}

export async function editing(project) {
  for (const [name, time] of Object.entries(await latencies(startGraft, project))) {
    report(name, time, 'ms', name.startsWith('edit to completion') ? { atMost: FRAME_MS } : {});
  }
  const { line, dot, member, count } = await mostUsedMethod(project);
  const question = { position: { line, character: dot }, context: { includeDeclaration: true } };
  const runs = await repeat(5, async () => {
    const service = await startGraft(project);
    await service.indexed();
    const tokens = await timed(async () => assert.ok((await service.ask('semanticTokens/full')).data.length > 0));
    const references = await timed(async () => assert.equal((await service.ask('references', question)).length, count));
    await service.stop();
    return { tokens, references };
  });
  report('semantic tokens for the main file', median(runs.map((run) => run.tokens)), 'ms', { atMost: 100 });
  report(`references to ${member} (${count} found)`, median(runs.map((run) => run.references)), 'ms', { atMost: 200 });
}

/** Asks a server of its own, so that the measured one has never seen the question. */
async function mostUsedMethod(project) {
  const service = await startGraft(project);
  const counted = [];
  for (const site of new Map(callSites(project, 200).map((site) => [site.member, site])).values()) {
    const position = { line: site.line, character: site.dot };
    const found = await service.ask('references', { position, context: { includeDeclaration: true } });
    counted.push({ ...site, count: found.length });
  }
  await service.stop();
  return counted.sort((a, b) => b.count - a.count)[0];
}

export async function typingLatency(project) {
  const service = await startGraft(project);
  await service.indexed();
  const samples = await typeCalls(service, callSites(project, SITES), (cursor) => service.complete(cursor));
  await service.stop();
  return percentile(samples, 0.95);
}

/** The keys come slowly enough for the check to start again between them, so each one meets it at work. */
export async function typingDuringCheck(project) {
  const sites = callSites(project, 8);
  let service;
  const first = await timed(async () => {
    service = await startGraft(project);
    await service.complete({ line: sites[0].line, character: sites[0].dot });
  });
  report('start to first completion at ten times the size', first, 'ms');
  await service.indexing();
  const wasIndexing = [];
  const pause = async () => {
    await setTimeout(300);
    wasIndexing.push(service.isIndexing());
  };
  const samples = await typeCalls(service, sites, (cursor) => service.complete(cursor), pause);
  await service.stop();
  const during = samples.filter((_, index) => wasIndexing[index]);
  report(`edit to completion during a full check, p95 of ${during.length}`, percentile(during, 0.95), 'ms', {
    atMost: FRAME_MS,
  });
}

/** The server's live heap after a full collection, which a preloaded script writes when it gets a signal. */
export async function memoryOverEdits(project, scratch) {
  const [probe, result] = ['heap-probe.cjs', 'heap.txt'].map((name) => join(scratch, name));
  const write = `require('node:fs').writeFileSync(${JSON.stringify(result)}, String(process.memoryUsage().heapUsed))`;
  writeFileSync(probe, `process.on('SIGUSR2', () => { gc(); gc(); ${write}; });`);
  const service = await startGraft(project, { nodeFlags: ['--expose-gc', '--require', probe] });
  await service.indexed();
  const sites = callSites(project, SITES);
  const heapAfter = async (edits) => {
    for (let done = 0; done < edits;) {
      done += (await typeCalls(service, sites, (cursor) => Promise.all([service.complete(cursor), service.diagnose()])))
        .length;
      // Not every edit is inside a body.
      const end = { line: service.editor.documents.get(project.main).lineCount, character: 0 };
      service.replace(end, end, `\nGlobal added${done}:Int`);
      await service.diagnose();
      service.replace({ line: end.line - 1, character: 2 ** 30 }, { line: end.line + 1, character: 0 }, '');
    }
    await setTimeout(3000);
    service.editor.process.kill('SIGUSR2');
    await setTimeout(2000);
    return Number(readFileSync(result, 'utf8')) / 2 ** 20;
  };
  const before = await heapAfter(1000);
  const after = await heapAfter(10_000);
  await service.stop();
  report('live heap after 1,000 edits', before, 'MB');
  report('live heap after 10,000 more', after, 'MB', { atMost: before * 1.02 });
}
