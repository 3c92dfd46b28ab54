import { listInWords } from '../core/diagnostics';
import { openWorkspace } from '../system/open-workspace';
import { childPath, isInside, normalizePath, parentPath, relativePath, resolvePath } from '../text/paths';
import { CONFIG_FILE } from '../workspace/project-config';
import type { Workspace } from '../workspace/workspace';
import { UsageError } from './command';

export interface Targets {
  readonly workspace: Workspace;
  /** The real path of each argument. */
  readonly paths: readonly string[];
  /** The sources that the arguments name or hold. */
  readonly sources: readonly string[];
}

const workingFolder = (): string => normalizePath(process.cwd());

export const absolutePath = (path: string): string => resolvePath(workingFolder(), path);

/** Opens the projects around some command-line paths, as an editor would have them open. */
export function openTargets(args: readonly string[]): Targets {
  const workspace = openWorkspace([]);
  const { files } = workspace;
  const paths = (args.length > 0 ? args : ['.']).map((arg) => {
    const path = files.realPath(absolutePath(arg));
    const kind = files.kindOf(path);
    if (!kind) throw new UsageError(`There is no file or folder '${arg}'.`);
    if (kind === 'file' && !workspace.languageOf(path)) {
      const suffixes = workspace.languages.flatMap((language) => language.suffixes);
      throw new UsageError(`'${arg}' is not a source file: Graft reads ${listInWords(suffixes)} files.`);
    }
    return path;
  });
  const folders = paths.filter((path) => files.kindOf(path) === 'folder');
  // A folder that is named outright is read even where the scan of its project would pass it by.
  workspace.setFolders([...new Set([...paths.map((path) => rootAround(workspace, path)), ...folders])]);
  const sources = paths.flatMap((path) =>
    folders.includes(path) ? workspace.sources.filter((source) => isInside(path, source)) : [path],
  );
  return { workspace, paths, sources: [...new Set(sources)] };
}

/** The nearest folder that is marked as a project's root; else the folder itself, or for a file the working folder. */
function rootAround({ files, languages, machine }: Workspace, path: string): string {
  const markers = [CONFIG_FILE, '.git', ...languages.flatMap((language) => language.projectFileNames)];
  const isTooWide = (folder: string): boolean => isInside(folder, machine.home) || folder === parentPath(folder);
  const start = files.kindOf(path) === 'folder' ? path : parentPath(path);
  for (let folder = start; !isTooWide(folder); folder = parentPath(folder)) {
    if (markers.some((marker) => files.kindOf(childPath(folder, marker)))) return folder;
  }
  const here = workingFolder();
  return start !== path && isInside(here, path) && !isTooWide(here) ? here : start;
}

/** Relative to the working folder when the path lies below it. */
export function displayPath(path: string): string {
  const here = workingFolder();
  return isInside(here, path) ? relativePath(here, path) || '.' : path;
}
