// Inside the server every path is absolute and uses forward slashes, with a lower-case drive letter on Windows.
import { posix } from 'node:path';

const DRIVE = /^[a-z]:(?=\/|$)/i;

export function isAbsolute(path: string): boolean {
  return /^([a-z]:)?[\\/]/i.test(path);
}

/** Brings an absolute path, in any platform's spelling, into the server's form. */
export function normalizePath(path: string): string {
  const slashed = path.replaceAll('\\', '/');
  const prefix = DRIVE.exec(slashed)?.[0].toLowerCase() ?? (/^\/\/[^/]/.test(slashed) ? '/' : '');
  const rest = posix.normalize(slashed.slice(prefix.length) || '/');
  return prefix + (rest.length > 1 && rest.endsWith('/') ? rest.slice(0, -1) : rest);
}

export function resolvePath(folder: string, path: string): string {
  return normalizePath(isAbsolute(path) ? path : childPath(folder, path));
}

export function childPath(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

/** The folder that holds `path`. A root is its own parent. */
export function parentPath(path: string): string {
  const slash = path.lastIndexOf('/');
  return path.slice(0, slash === path.indexOf('/') ? slash + 1 : slash);
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The suffix with its dot, in lower case. */
export function suffixOf(path: string): string {
  return posix.extname(path).toLowerCase();
}

/** Whether `path` is `folder` or lies below it. */
export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(childPath(folder, ''));
}

/** `path` as seen from `folder`; unchanged when it is on another drive. */
export function relativePath(folder: string, path: string): string {
  if (DRIVE.exec(folder)?.[0] !== DRIVE.exec(path)?.[0]) return path;
  return posix.relative(`/${folder}`, `/${path}`);
}
