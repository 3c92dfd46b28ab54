import { createHash, type Hash } from 'node:crypto';
import * as fs from 'node:fs';
import { parentPath } from '../text/paths';
import { DiskError, type FileContent, type OutputDisk } from '../workspace/output-disk';
import { causeOf, DISK } from './disk';

const OWNER_MAY_WRITE = 0o200;
/** Assets may be larger than memory, so they are read in pieces. */
const piece = Buffer.allocUnsafe(256 * 1024);

export function explained<T>(action: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new DiskError(`Cannot ${action} ${path}: ${causeOf(error)}.`, { cause: error });
  }
}

function hashFile(hash: Hash, path: string): void {
  const file = fs.openSync(path, 'r');
  try {
    for (let size = fs.readSync(file, piece); size > 0; size = fs.readSync(file, piece)) {
      hash.update(piece.subarray(0, size));
    }
  } finally {
    fs.closeSync(file);
  }
}

function writeDraft(draft: string, { original, bytes }: FileContent): void {
  if (bytes) fs.writeFileSync(draft, bytes, { flag: 'wx' });
  if (original === undefined) return;
  if (!bytes) {
    fs.copyFileSync(original, draft, fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE);
  }
  fs.chmodSync(draft, (fs.statSync(original).mode & 0o777) | OWNER_MAY_WRITE);
  // Windows and macOS give a copy its original's time, and a build tool would then take it for old.
  if (!bytes) fs.utimesSync(draft, new Date(), new Date());
}

export const OUTPUT_DISK: OutputDisk = {
  ...DISK,

  digest(content) {
    const hash = createHash('sha1');
    if (typeof content === 'string') explained('read', content, () => hashFile(hash, content));
    else hash.update(content);
    return hash.digest('base64url');
  },

  place(path, draft, content) {
    explained('write', path, () => {
      fs.mkdirSync(parentPath(path), { recursive: true });
      try {
        writeDraft(draft, content);
        fs.renameSync(draft, path);
      } catch (error) {
        fs.rmSync(draft, { force: true });
        throw error;
      }
    });
  },

  removeFile(path) {
    explained('remove', path, () => fs.rmSync(path, { force: true }));
  },

  removeFolderIfEmpty(path) {
    explained('remove', path, () => {
      if (fs.existsSync(path) && fs.readdirSync(path).length === 0) fs.rmdirSync(path);
    });
  },
};
