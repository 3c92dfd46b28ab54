import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FolderLink } from '../core/toolchain';
import { childPath, normalizePath, parentPath } from '../text/paths';
import { explained } from './output-disk';

const SECOND = 1000;

/** A new folder, which goes when the process ends. Links in it are removed, and never followed. */
export function makeTemporaryFolder(): string {
  const prefix = childPath(normalizePath(tmpdir()), 'graft-');
  const folder = explained('create', prefix, () => fs.realpathSync.native(fs.mkdtempSync(prefix)));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return normalizePath(folder);
}

export function makeFolder(path: string): void {
  explained('create', path, () => fs.mkdirSync(path, { recursive: true }));
}

/** On Windows these are junctions, which need no special rights. */
export function makeLinks(links: readonly FolderLink[]): void {
  for (const { path, target } of links) {
    makeFolder(parentPath(path));
    explained('create', path, () => fs.symlinkSync(target, path, 'junction'));
  }
}

export function keepOutOfGit(folder: string): void {
  const path = childPath(folder, '.gitignore');
  if (!fs.existsSync(path)) explained('write', path, () => fs.writeFileSync(path, '*\n'));
}

/** Remembers the options that a program was last built with, and when. */
export class BuildRecord {
  constructor(private readonly path: string) {}

  differsFrom(options: string): boolean {
    return (
      fs.existsSync(this.path) && explained('read', this.path, () => fs.readFileSync(this.path, 'utf8')) !== options
    );
  }

  save(options: string): void {
    explained('write', this.path, () => fs.writeFileSync(this.path, options));
  }
}

/** bmk compares times in whole seconds, and would miss a change made in the second in which its last build ended. */
export async function waitOutLastBuild(workFolder: string): Promise<void> {
  const names = fs.existsSync(workFolder) ? fs.readdirSync(workFolder) : [];
  const ended = Math.max(0, ...names.map((name) => fs.lstatSync(childPath(workFolder, name)).mtimeMs));
  // A file's time may lag the clock by a tick.
  const remaining = (Math.floor(ended / SECOND) + 1.02) * SECOND - Date.now();
  if (remaining > 0) await sleep(Math.min(remaining, 1.02 * SECOND));
}
