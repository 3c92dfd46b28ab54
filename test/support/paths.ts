import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const CHECKOUT = resolve(import.meta.dirname, '../..');
export const RESOURCES = join(CHECKOUT, 'server/resources');
/** The built command. `npm test` builds it first. */
export const GRAFT = join(CHECKOUT, 'dist/graft.js');

/** Writes files to a real folder, with a space and an accent in its path, that lasts until the test ends. */
export function scratchProject(sources) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'graft-test-')));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  const root = join(scratch, 'my café');
  mkdirSync(root);
  writeFiles(root, sources);
  return root;
}

export function writeFiles(root, sources) {
  for (const [name, content] of Object.entries(sources)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}
