import type { Host } from '../../../../core/host';
import { childPath, parentPath, resolvePath } from '../../../../text/paths';
import { readText } from '../files';
import { importFoldersIn } from './switches';

/** Stands for `%@P%` until the flags are split, since the folder's name may hold spaces. */
const CONFIG_FOLDER = '\0';

/** The import folders in the DFLAGS that this program's dmd.conf or sc.ini sets. */
export function dmdImportFolders(host: Host, program: string): string[] {
  const config = configCandidates(host, parentPath(program)).find((path) => host.kindOf(path) === 'file');
  if (config === undefined) return [];
  const folder = parentPath(config);
  const flags = readEnvironment(host, readText(host, config) ?? '').get('DFLAGS') ?? '';
  const switches = (flags.match(/(?:"[^"]*"|[^\s"])+/g) ?? []).map((flag) =>
    flag.replaceAll('"', '').replaceAll(CONFIG_FOLDER, () => folder),
  );
  return importFoldersIn(switches, folder, host.machine);
}

/** In the compiler's own order. The folder that it was built to use last is not on record, so the usual ones stand in. */
function configCandidates({ machine }: Host, bin: string): string[] {
  if (machine.platform === 'win32') return [childPath(machine.home, 'sc.ini'), childPath(bin, 'sc.ini')];
  const systemFolders = [resolvePath(bin, '../etc'), '/etc', '/usr/local/etc', '/opt/homebrew/etc'];
  return [
    childPath(machine.home, 'dmd.conf'),
    childPath(machine.home, '.dmd.conf'),
    ...[bin, ...systemFolders].map((folder) => childPath(folder, 'dmd.conf')),
  ];
}

function readEnvironment({ machine }: Host, text: string): Map<string, string> {
  const sections = ['environment', machine.architecture === 'ia32' ? 'environment32' : 'environment64'];
  const values = new Map<string, string>();
  const valueOf = (name: string): string | undefined => values.get(name) ?? machine.variables[name];
  let applies = false;
  for (const line of text.split(/\r?\n/)) {
    const section = /^\s*\[(.*)\]/.exec(line);
    if (section) applies = sections.includes(section[1].toLowerCase());
    const assignment = applies ? /^\s*(\w+)\s*(\??)=(.*)/.exec(line) : undefined;
    if (!assignment) continue;
    const name = assignment[1].toUpperCase();
    if (assignment[2] === '?' && valueOf(name) !== undefined) continue;
    const expand = (_: string, used: string): string =>
      used === '@P' ? CONFIG_FOLDER : (valueOf(used.toUpperCase()) ?? '');
    values.set(name, assignment[3].replace(/%([^%]*)%/g, expand));
  }
  return values;
}
