import type { Host } from '../../../../core/host';
import { baseName, childPath, resolvePath } from '../../../../text/paths';
import { compareNaturally, subfolders } from '../files';

/** gdc has no configuration file. Its library lies in `lib/gcc/TARGET/VERSION/include/d`, or in `include/d` if old. */
export function gdcImportFolders(host: Host, program: string): string[] {
  const prefix = resolvePath(program, '../..');
  const name = baseName(program);
  const major = /-(\d+)(?:\.exe)?$/.exec(name)?.[1];
  const installed = ['lib/gcc', 'lib64/gcc', 'lib/gcc/current/gcc']
    .flatMap((folder) => subfolders(host, childPath(prefix, folder)))
    .flatMap((target) => subfolders(host, target))
    .sort((a, b) => compareNaturally(baseName(b), baseName(a)));
  const candidates = [
    ...[...installed.filter((folder) => baseName(folder).split('.')[0] === major), ...installed].map((folder) =>
      childPath(folder, 'include/d'),
    ),
    ...subfolders(host, childPath(prefix, 'include/d')),
  ];
  const library = candidates.find((folder) => host.kindOf(childPath(folder, 'object.d')) === 'file');
  return library === undefined ? [] : [library, childPath(prefix, 'include/d')];
}
