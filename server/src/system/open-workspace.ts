import { LANGUAGES } from '../languages/index';
import { Workspace } from '../workspace/workspace';
import { DISK } from './disk';
import { thisMachine } from './machine';

/** A workspace over the real disk, with every language. */
export function openWorkspace(folders: readonly string[]): Workspace {
  return new Workspace({ languages: LANGUAGES, disk: DISK, machine: thisMachine(), folders });
}
