import { Buffer } from 'node:buffer';
import { decode } from '../../text/encoding';
import type { FileSystem } from '../../workspace/file-system';
import { UnsafeOutputError } from './mirror';

const VERSION = 1;

/**
 * What Graft wrote to a folder: each file's name, with the digest of its content. While a run is under way a file
 * has two digests, the old and the new, so that after an interruption Graft still knows its own files.
 */
export type Manifest = ReadonlyMap<string, readonly string[]>;

export function encodeManifest(manifest: Manifest): Uint8Array {
  const rows = [...manifest].map(([name, digests]) => `    ${JSON.stringify(name)}: ${JSON.stringify(digests)}`).sort();
  return Buffer.from(`{\n  "version": ${VERSION},\n  "files": {\n${rows.join(',\n')}\n  }\n}\n`);
}

export function readManifest(disk: FileSystem, path: string): Manifest {
  const refuse = (cause: string): UnsafeOutputError =>
    new UnsafeOutputError(`${path} ${cause}, so Graft cannot tell its own files. Delete the folder, or name another.`);
  let stored: { version?: unknown; files?: unknown } | null;
  try {
    stored = JSON.parse(decode(disk.readBytes(path)).text);
  } catch {
    throw refuse('cannot be read');
  }
  if (typeof stored?.version === 'number' && stored.version > VERSION) throw refuse('comes from a newer Graft');
  if (stored?.version !== VERSION || typeof stored.files !== 'object' || !stored.files) throw refuse('is damaged');
  const entries = Object.entries(stored.files);
  if (!entries.every(([name, digests]) => staysInside(name) && Array.isArray(digests))) throw refuse('is damaged');
  return new Map(entries);
}

function staysInside(name: string): boolean {
  return name.split(/[\\/]/).every((part) => part !== '' && part !== '.' && part !== '..');
}
