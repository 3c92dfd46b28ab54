import { URI } from 'vscode-uri';
import { isInside, normalizePath } from '../text/paths';

/** The path that a URI spells. A buffer that is no file gets a made-up one, in a folder of its own. */
export function pathOfUri(uri: string): string {
  const { scheme, authority, path, query } = URI.parse(uri);
  if (scheme !== 'file') {
    return normalizePath(`/${encodeURIComponent(`${scheme}:${authority}${query}`)}/${path}`);
  }
  return normalizePath(
    authority && authority !== 'localhost' ? `//${authority}${path}` : path.replace(/^\/(?=[a-z]:)/i, ''),
  );
}

/** Translates between the client's URIs and real paths, and answers in the spelling that the client knows. */
export class Uris {
  private readonly open = new Map<string, string>();
  /** Each workspace folder's real path and the path that the client gave for it. */
  private folders: readonly (readonly [string, string])[] = [];

  constructor(private readonly realPath: (path: string) => string) {}

  setFolders(paths: readonly string[]): void {
    this.folders = paths.map((path) => [this.realPath(path), path]);
  }

  /** `uri` is undefined once the file is closed. */
  setOpen(path: string, uri: string | undefined): void {
    if (uri === undefined) this.open.delete(path);
    else this.open.set(path, uri);
  }

  toPath(uri: string): string {
    return this.realPath(pathOfUri(uri));
  }

  toUri(path: string): string {
    const known = this.open.get(path);
    if (known) return known;
    const [real, given] = this.folders.find(([folder]) => isInside(folder, path)) ?? ['', ''];
    return URI.file(given + path.slice(real.length)).toString();
  }
}
