import type { Library } from '../../../../core/analysis';
import type { Host } from '../../../../core/host';
import { childPath } from '../../../../text/paths';
import { existingFolders } from '../files';
import { dmdImportFolders } from './dmd';
import { gdcImportFolders } from './gdc';
import { ldcImportFolders } from './ldc';

export interface StandardLibrary extends Library {
  readonly folders: readonly string[];
  /** The version identifier that its compiler predefines. */
  readonly vendor: string | undefined;
}

const COMPILERS = [
  { program: 'ldc2', vendor: 'LDC', importFolders: ldcImportFolders },
  { program: 'gdc', vendor: 'GNU', importFolders: gdcImportFolders },
  { program: 'dmd', vendor: 'DigitalMars', importFolders: dmdImportFolders },
] as const;

/** The library of the first compiler on PATH that has one, unless the configured import paths bring their own. */
export function findStandardLibrary(host: Host, configured: readonly string[]): StandardLibrary {
  const holding = (folders: readonly string[], entry: string): string | undefined =>
    folders.find((folder) => host.kindOf(childPath(folder, entry)) !== undefined);
  const runtime = holding(configured, 'object.d');
  const phobos = holding(configured, 'std/stdio.d');
  const ownLibrary = (): StandardLibrary | undefined => {
    if (runtime === undefined) return undefined;
    const vendor = holding([runtime], 'ldc') ? 'LDC' : holding([runtime], 'gcc') ? 'GNU' : 'DigitalMars';
    const path = phobos ?? runtime;
    return { path, summary: 'Library from d.importPaths', folders: [...new Set([runtime, path])], vendor };
  };

  let firstFound: string | undefined;
  for (const { program, vendor, importFolders } of runtime && phobos ? [] : COMPILERS) {
    const path = host.findProgram(program);
    if (path === undefined) continue;
    firstFound ??= path;
    const folders = existingFolders(host, importFolders(host, path));
    const found = holding(folders, 'object.d') ?? holding(folders, 'object.di');
    if (found) return { path: holding(folders, 'std') ?? found, summary: `Library of ${program}`, folders, vendor };
  }
  const cause = firstFound
    ? `The configuration of ${firstFound} leads to no folder with object.d`
    : 'No D compiler (ldc2, gdc or dmd) is on PATH';
  const notice = `${cause}, so Graft knows nothing of the standard library. Install a compiler, or list the folders of druntime and Phobos under d.importPaths in graft.json.`;
  return ownLibrary() ?? { path: undefined, summary: 'No D library', notice, folders: [], vendor: undefined };
}
