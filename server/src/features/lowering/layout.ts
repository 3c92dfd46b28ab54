import { isInside, parentPath, relativePath } from '../../text/paths';

/** Where a mirror keeps the files that lie outside the folder that it mirrors. */
const OUTSIDE = '_outside';

/** Gives each file its path below a mirror's folder. */
export type Layout = (path: string) => string;

/** The nearest folder that holds all the paths. Undefined when they lie on several drives. */
export function commonFolder(first: string, paths: Iterable<string>): string | undefined {
  let folder = first;
  for (const path of paths) {
    while (!isInside(folder, path)) {
      if (folder === parentPath(folder)) return undefined;
      folder = parentPath(folder);
    }
  }
  return folder;
}

/** Keeps every path as it is below `root`, or whole when there is no root. */
export function layoutBelow(root: string | undefined): Layout {
  return (path) => (root === undefined ? path.replace(':', '').replace(/^\/+/, '') : relativePath(root, path));
}

/** Keeps the files of `folder` at the top. The others keep their places among themselves, in a folder of their own. */
export function folderLayout(folder: string, paths: Iterable<string>): Layout {
  const outside = layoutBelow(commonFolder(folder, paths));
  return (path) => (isInside(folder, path) ? relativePath(folder, path) : `${OUTSIDE}/${outside(path)}`);
}
