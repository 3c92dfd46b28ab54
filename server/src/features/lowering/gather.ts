// Decides which files a mirror holds. Paths here are the ones that the compiler follows, which may lead through links.
import { childPath, isInside, parentPath, relativePath, resolvePath } from '../../text/paths';
import { LOWERED_MANIFEST } from '../../workspace/source-scan';
import type { Document, Workspace } from '../../workspace/workspace';

export const BUILD_FOLDER = '.graft';

/** Version control, build output and installed tools: never part of a program. */
const LEFT_OUT = new Set(['.git', '.hg', '.svn', '.bmx', '.dub', 'node_modules', BUILD_FOLDER, LOWERED_MANIFEST]);

/** Every file, with its document where it is to be lowered rather than copied. */
export type Contents = ReadonlyMap<string, Document | undefined>;

/** All files below `folder`, and what its sources need from outside it. `output` is the mirror's own folder. */
export function gatherFolder(workspace: Workspace, folder: string, output: string): Contents {
  const paths = filesBelow(workspace, folder, output);
  const isInUse = sourcesInUse(workspace);
  const sources = paths.filter((path) => workspace.languageOf(path) && isInUse(workspace.files.realPath(path)));
  const contents = gatherFrom(workspace, sources, ({ analysis }) => analysis.lowering.pathReferences !== undefined);
  for (const path of paths) if (!contents.has(path)) contents.set(path, undefined);
  return contents;
}

/** What a build of some sources reads. */
export function gatherProgram(workspace: Workspace, sources: readonly string[]): Contents {
  return gatherFrom(workspace, sources, () => true);
}

/** A path that a document gives, as it reads from where the document was reached. */
export function asReachedFrom(path: string, document: Document, target: string): string {
  if (path === document.path) return target;
  return resolvePath(parentPath(path), relativePath(parentPath(document.path), target));
}

function gatherFrom(
  workspace: Workspace,
  sources: readonly string[],
  takesResources: (document: Document) => boolean,
): Map<string, Document | undefined> {
  const contents = new Map<string, Document | undefined>();
  const pending = new Set(sources);
  for (const path of pending) {
    if (workspace.files.kindOf(path) !== 'file') continue;
    const document = workspace.document(workspace.files.realPath(path));
    contents.set(path, document);
    if (!document) continue;
    const { lowering } = document.analysis;
    for (const { base, target } of lowering.pathReferences?.(document.path) ?? []) {
      const reached = base === undefined ? target : asReachedFrom(path, document, target);
      if (workspace.languageOf(reached)) pending.add(reached);
    }
    for (const resource of takesResources(document) ? lowering.resources(document.path) : []) {
      const reached = asReachedFrom(path, document, resource);
      if (!contents.has(reached) && workspace.files.kindOf(reached) === 'file') contents.set(reached, undefined);
    }
  }
  return contents;
}

/** A source that graft.json excludes is only copied, unless one that it does not exclude imports it. */
function sourcesInUse(workspace: Workspace): (path: string) => boolean {
  let imported: Set<string> | undefined;
  const findImported = (): Set<string> => {
    const found = new Set(workspace.sources);
    for (const path of found) {
      const analysis = workspace.document(path)?.analysis;
      for (const next of analysis?.dependencies(path) ?? []) if (!analysis?.isLibraryFile(next)) found.add(next);
    }
    return found;
  };
  return (path) => workspace.scan.sources.has(path) || (imported ??= findImported()).has(path);
}

function filesBelow({ files }: Workspace, root: string, output: string): string[] {
  const found: string[] = [];
  // `route` holds the real folders on the way down, so that a link back to one of them is not followed.
  const pending = [{ folder: root, route: [root] }];
  for (const { folder, route } of pending) {
    for (const { name, kind, isSpecial } of files.list(folder)) {
      const path = childPath(folder, name);
      if (isSpecial || LEFT_OUT.has(name)) continue;
      if (kind === 'file') {
        found.push(path);
        continue;
      }
      const real = files.realPath(path);
      const isMirror = real === output || files.entries(path).has(LOWERED_MANIFEST);
      if (!isMirror && !route.some((above) => isInside(real, above))) {
        pending.push({ folder: path, route: [...route, real] });
      }
    }
  }
  return found;
}
