// Types calls into a file, key by key, and times the answer that follows each key.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../server/src/text/encoding';
import { median, repeat, timed } from './measure';

const CALL_STATEMENT = /^(\s+)([a-z]\w+)\.(\w{3,})\(.*\);?\s*$/;
const LETTERS_AFTER_DOT = 3;

/** Statements such as `player.Move(1)`, spread evenly through the main file. */
export function callSites({ root, main }, count) {
  const lines = decode(readFileSync(join(root, main))).text.split(/\r?\n/);
  const sites = lines.flatMap((text, line) => {
    const [, indent, receiver, member] = CALL_STATEMENT.exec(text) ?? [];
    return member ? [{ line, indent, receiver, member, dot: indent.length + receiver.length + 1 }] : [];
  });
  assert.ok(sites.length > 0, `${main} has no call statement to type again`);
  return Array.from({ length: count }, (_, index) => sites[Math.floor(((index + 0.5) * sites.length) / count)]);
}

/** Types each call again on a new line above it, and takes the line away. Returns the time of every key. */
export async function typeCalls(service, sites, answer, beforeKey = async () => {}) {
  const samples = [];
  for (const { line, indent, receiver, member, dot } of sites) {
    const lineStart = { line, character: 0 };
    service.replace(lineStart, lineStart, `${indent}\n`);
    for (const [index, key] of [...`${receiver}.${member.slice(0, LETTERS_AFTER_DOT)}`].entries()) {
      const cursor = { line, character: indent.length + index };
      await beforeKey();
      const sample = await timed(() => {
        service.replace(cursor, cursor, key);
        return answer({ line, character: cursor.character + 1 }, { line: line + 1, character: dot });
      });
      samples.push(sample);
    }
    service.replace(lineStart, { line: line + 1, character: 0 }, '');
  }
  return samples;
}

/** From the start of the process to the first completion list. */
export async function firstAnswer(start, project, position) {
  const samples = await repeat(5, async () => {
    let service;
    const time = await timed(async () => {
      service = await start(project);
      assert.ok((await service.complete(position)) > 0, 'the first completion is empty');
    });
    await service.stop();
    return time;
  });
  return median(samples);
}
