import { childPath } from '../text/paths';
import type { FileStore } from './file-store';
import type { Project, Projects } from './project';

/** Marks a folder that `graft lower` wrote. Its files are copies, and would repeat every declaration. */
export const LOWERED_MANIFEST = '.graft-manifest.json';

export interface SourceScan {
  /** Sorted by real path. */
  readonly sources: ReadonlyMap<string, Project>;
  readonly projects: ReadonlySet<Project>;
  readonly folders: ReadonlySet<string>;
}

/** Dot folders hold version control, editor state and compiler output. */
export function isIgnoredName(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/** Finds the sources below some folders. Each real folder is entered once, so link loops end. */
export function scanSources(
  roots: readonly string[],
  files: FileStore,
  projects: Projects,
  isSource: (name: string) => boolean,
): SourceScan {
  const sources = new Map<string, Project>();
  const found = new Set<Project>();
  const folders = new Set(roots);

  for (const folder of folders) {
    if (files.entries(folder).has(LOWERED_MANIFEST) && !roots.includes(folder)) continue;
    const project = projects.of(folder);
    found.add(project);
    for (const { name, kind, isLink } of files.list(folder)) {
      if (isIgnoredName(name) || (kind === 'file' && !isSource(name))) continue;
      const path = childPath(folder, name);
      if (project.excludes(path)) continue;
      const real = isLink ? files.realPath(path) : path;
      if (kind === 'file') sources.set(real, project);
      // A link to a folder above would pull in everything beside the workspace.
      else if (!isLink || !folder.startsWith(childPath(real, ''))) folders.add(real);
    }
  }
  return { sources: new Map([...sources].sort(([a], [b]) => (a < b ? -1 : 1))), projects: found, folders };
}
