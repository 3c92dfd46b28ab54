import { Buffer } from 'node:buffer';
import { childPath, isInside, parentPath } from '../../text/paths';
import type { OutputDisk } from '../../workspace/output-disk';
import { LOWERED_MANIFEST } from '../../workspace/source-scan';
import { encodeManifest, readManifest, type Manifest } from './manifest';
import { UnsafeOutputError, type MirrorFile } from './mirror';
import { OutputFolder } from './output-folder';

const DRAFT = '.graft-draft-';

export interface WriteReport {
  readonly written: number;
  readonly unchanged: number;
  readonly removed: number;
}

/**
 * Brings `folder`, a real path, up to date. Every check comes before the first write. Files that others have put
 * beside Graft's, such as a compiler's output, are left alone.
 */
export function writeMirror(disk: OutputDisk, folder: string, files: readonly MirrorFile[]): WriteReport {
  const output = new OutputFolder(disk, folder);
  const drafts = disk.list(folder).filter(({ name }) => name.startsWith(DRAFT));
  const previous = claim(disk, folder, files, drafts.length);
  const digests = new Map(files.map(({ name, original, bytes }) => [name, disk.digest(bytes ?? original)]));
  if (digests.size < files.length) throw new UnsafeOutputError(`Two files would have the same place in ${folder}.`);

  const isOwn = (name: string): boolean => previous.get(name)?.includes(output.digestOf(name) ?? '') === true;
  const stale = new Set([...previous.keys()].filter((name) => !digests.has(name) && isOwn(name)));
  // A name that only changes its letter case is one file on some disks, so it is removed and written again.
  const changed = files.filter(({ name }) => output.digestOf(name) !== digests.get(name));
  for (const { name } of changed) {
    const obstacle = output.obstacleTo(name, (other) => stale.has(other) || (other === name && isOwn(name)));
    if (obstacle === undefined) continue;
    const cause = previous.has(obstacle) ? 'has changed since Graft wrote it' : 'was not written by Graft';
    throw new UnsafeOutputError(`${childPath(folder, obstacle)} ${cause}, and is in the way. Move or delete it.`);
  }

  const draft = childPath(folder, DRAFT + Math.random().toString(36).slice(2));
  const record = (manifest: Manifest): void =>
    disk.place(childPath(folder, LOWERED_MANIFEST), draft, { bytes: encodeManifest(manifest) });
  const final = new Map([...digests].map(([name, digest]) => [name, [digest]]));
  for (const { name } of drafts) disk.removeFile(childPath(folder, name));
  if (changed.length > 0) record(merged(previous, final));
  for (const name of stale) removeWithEmptyFolders(disk, folder, name);
  for (const { name, original, bytes } of changed) disk.place(childPath(folder, name), draft, { original, bytes });
  if (changed.length > 0 || Buffer.compare(encodeManifest(previous), encodeManifest(final)) !== 0) record(final);
  return { written: changed.length, unchanged: files.length - changed.length, removed: stale.size };
}

/** Makes sure that the folder is new, empty or Graft's own, and returns what Graft wrote there before. */
function claim(disk: OutputDisk, folder: string, files: readonly MirrorFile[], drafts: number): Manifest {
  const source = files.find(({ original }) => isInside(folder, disk.realPath(original) ?? original));
  if (source) {
    throw new UnsafeOutputError(`The output folder ${folder} holds the source ${source.original}. Name another.`);
  }
  if (disk.inspect(folder)?.kind === 'file') throw new UnsafeOutputError(`${folder} is a file. Name a folder.`);
  const manifest = childPath(folder, LOWERED_MANIFEST);
  if (disk.inspect(manifest)) return readManifest(disk, manifest);
  if (disk.list(folder).length === drafts) return new Map();
  throw new UnsafeOutputError(`${folder} holds files that Graft did not write. Name a new or empty folder.`);
}

function merged(previous: Manifest, next: Manifest): Manifest {
  const both = new Map(previous);
  for (const [name, digests] of next) both.set(name, [...new Set([...(previous.get(name) ?? []), ...digests])]);
  return both;
}

function removeWithEmptyFolders(disk: OutputDisk, folder: string, name: string): void {
  const path = childPath(folder, name);
  disk.removeFile(path);
  for (let above = parentPath(path); above !== folder; above = parentPath(above)) disk.removeFolderIfEmpty(above);
}
