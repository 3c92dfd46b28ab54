import type { Library } from '../../../core/analysis';
import type { Host } from '../../../core/host';
import { baseName, childPath, isAbsolute, normalizePath, parentPath } from '../../../text/paths';

export interface Sdk extends Library {
  /** The SDK's `mod` folder; undefined when there is no SDK. */
  readonly modules: string | undefined;
}

const HOW_TO_CHOOSE = 'Set "blitzmax.sdk" in graft.json, the "graft.blitzmax.sdk" setting, or BMXPATH.';
const WITHOUT_SDK = 'Only the built-in types and the core modules are known.';

/** The SDK named by the settings, else by BMXPATH, else the one whose bmk is on PATH. */
export function findSdk(host: Host): Sdk {
  const variable = host.machine.variables.BMXPATH;
  const compiler = (): string | undefined => host.findProgram('bmk');
  const choices: readonly (readonly [origin: string, path: () => string | undefined])[] = [
    ['the settings', () => host.setting('sdk')],
    ['BMXPATH', () => (variable && isAbsolute(variable) ? normalizePath(variable) : undefined)],
    ['bmk on PATH', compiler],
  ];
  let mistake: string | undefined;
  for (const [origin, choose] of choices) {
    const chosen = choose();
    if (!chosen) continue;
    const path = sdkAt(host, chosen);
    if (path) {
      const notice = mistake && `${mistake} Using ${path} instead.`;
      return { path, modules: host.realPath(childPath(path, 'mod')), summary: baseName(path), notice };
    }
    mistake ??= `${chosen}, from ${origin}, is not a BlitzMax SDK: it has no mod/brl.mod folder.`;
  }
  const notice = `${mistake ?? 'No BlitzMax SDK was found.'} ${WITHOUT_SDK} ${HOW_TO_CHOOSE}`;
  return { path: undefined, modules: undefined, summary: 'no SDK', notice };
}

/** People name the SDK itself, its `bin` or `mod` folder, bmk, or the MaxIDE.app bundle beside them on macOS. */
function sdkAt(host: Host, chosen: string): string | undefined {
  const parent = parentPath(chosen);
  const folders = [chosen];
  if (/^(bin|mod|.*\.app)$/i.test(baseName(chosen))) folders.push(parent);
  if (/^bin$/i.test(baseName(parent))) folders.push(parentPath(parent));
  const found = folders.find((folder) => host.kindOf(childPath(folder, 'mod/brl.mod')) === 'folder');
  return found && host.realPath(found);
}
