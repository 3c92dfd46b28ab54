import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CHECKOUT, scratchProject } from './paths';

/** Copies examples/savegame, without what an earlier build left in it. */
export function copySavegame(folder = scratchProject({})) {
  const filter = (path) => !basename(path).startsWith('.');
  cpSync(join(CHECKOUT, 'examples/savegame'), folder, { recursive: true, filter });
  return folder;
}
