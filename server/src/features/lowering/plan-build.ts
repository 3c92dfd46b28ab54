import type { BuildOptions, BuildPlan, CannotBuild } from '../../core/toolchain';
import { childPath, isInside, parentPath, relativePath, resolvePath, suffixOf } from '../../text/paths';
import type { Document, Workspace } from '../../workspace/workspace';
import { BUILD_FOLDER, gatherProgram } from './gather';
import { commonFolder, layoutBelow } from './layout';
import type { Mirror } from './mirror';
import { planMirror } from './plan-mirror';

export interface BuildFolders {
  /** Holds the mirror and the work folder of one main file. */
  readonly build: string;
  readonly temporary: string;
}

export interface Build {
  readonly mirror: Mirror;
  readonly mirrorFolder: string;
  /** The folder that the mirror stands for. Undefined when the sources lie on several drives. */
  readonly sourceFolder: string | undefined;
  readonly workFolder: string;
  readonly plan: BuildPlan | CannotBuild;
}

/** Each main file gets a folder of its own, so that building one program does not make another's files stale. */
export function defaultBuildFolder(workspace: Workspace, { path, project }: Document): string {
  const root = project.root ?? workspace.folders.find((folder) => isInside(folder, path)) ?? parentPath(path);
  const name = relativePath(root, path).replaceAll('/', '-');
  return childPath(
    childPath(root, BUILD_FOLDER),
    `${name.slice(0, -suffixOf(path).length)}-${suffixOf(path).slice(1)}`,
  );
}

/** Lowers what `main` reaches, and asks its language how to compile that. Nothing is written. */
export function planBuild(workspace: Workspace, main: Document, options: BuildOptions, folders: BuildFolders): Build {
  const { lowering } = main.analysis;
  const sources = lowering.reachedFrom(main.path);
  const contents = gatherProgram(workspace, sources);
  const sourceFolder = commonFolder(main.project.root ?? parentPath(main.path), contents.keys());
  const layout = layoutBelow(sourceFolder);
  const mirrorFolder = childPath(folders.build, 'source');
  const workFolder = childPath(folders.build, 'work');
  const plan = lowering.toolchain.plan({
    ...options,
    main: main.path,
    sources,
    mirrorFolder,
    workFolder,
    temporaryFolder: folders.temporary,
    mirrored: (path) =>
      sourceFolder === undefined || isInside(sourceFolder, path) ? resolvePath(mirrorFolder, layout(path)) : undefined,
  });
  return { mirror: planMirror(workspace, contents, layout, main), mirrorFolder, sourceFolder, workFolder, plan };
}
