import { existsSync, mkdirSync, statSync, chmodSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeMirror } from '../../server/src/features/lowering/write-mirror';
import { OUTPUT_DISK } from '../../server/src/system/output-disk';
import { scratchProject, writeFiles } from '../support/paths';
import { filesIn, read, stampsIn } from './support';

const MANIFEST = '.graft-manifest.json';

function setUp() {
  const root = scratchProject({ 'src/original': 'original' });
  const out = join(root, 'out');
  const original = join(root, 'src/original');
  const write = (contents, disk = OUTPUT_DISK) => {
    const files = Object.entries(contents).map(([name, text]) => ({
      name,
      original,
      edits: [],
      bytes: text === undefined ? undefined : Buffer.from(text),
    }));
    return writeMirror(disk, out, files);
  };
  return { root, out, original, write };
}

describe('writing a mirror', () => {
  it('rewrites only what changed', () => {
    const { out, write } = setUp();
    write({ a: '1', 'deep/b': '2', copy: undefined });
    const before = stampsIn(out);
    expect(write({ a: '1', 'deep/b': '2', copy: undefined })).toEqual({ written: 0, unchanged: 3, removed: 0 });
    expect(stampsIn(out)).toEqual(before);
    expect(write({ a: '1', 'deep/b': '3', copy: undefined })).toEqual({ written: 1, unchanged: 2, removed: 0 });
    expect(stampsIn(out).a).toBe(before.a);
    expect([read(out, 'deep/b'), read(out, 'copy')]).toEqual(['3', 'original']);
  });

  it('keeps a script executable', () => {
    const { out, original, write } = setUp();
    chmodSync(original, 0o755);
    write({ script: undefined });
    expect(statSync(join(out, 'script')).mode & 0o777).toBe(0o755);
  });

  it('removes its own stale files and their folders, and nothing else', () => {
    const { out, write } = setUp();
    write({ a: '1', 'gone/b': '2', 'shared/c': '3', edited: '4' });
    writeFiles(out, { 'shared/.bmx/c.o': 'object', edited: 'by hand' });
    expect(write({ a: '1' }).removed).toBe(2);
    expect(filesIn(out)).toEqual([MANIFEST, 'a', 'edited', 'shared/.bmx/c.o']);
    expect(existsSync(join(out, 'gone'))).toBe(false);
  });

  it('lets a file become a folder, and a folder a file', () => {
    const { out, write } = setUp();
    write({ a: '1', 'b/c': '2' });
    write({ 'a/c': '3', b: '4' });
    expect(filesIn(out)).toEqual([MANIFEST, 'a/c', 'b']);
  });

  it('refuses a folder that holds other files', () => {
    const { out, write } = setUp();
    writeFiles(out, { 'notes.txt': 'mine' });
    expect(() => write({ a: '1' })).toThrow('holds files that Graft did not write');
    expect(filesIn(out)).toEqual(['notes.txt']);
  });

  it.each([
    ['b', 'was not written by Graft'],
    ['a', 'has changed since Graft wrote it'],
  ])('does not overwrite the file %s, which %s', (name, cause) => {
    const { out, write } = setUp();
    write({ first: '0', a: '1' });
    writeFiles(out, { [name]: 'mine' });
    const before = stampsIn(out);
    expect(() => write({ first: 'new', a: '2', b: '2' })).toThrow(`${name} ${cause}`);
    expect(stampsIn(out)).toEqual(before);
  });

  it('neither writes nor removes through a link', () => {
    const { root, out, write } = setUp();
    write({ a: '1' });
    symlinkSync(join(root, 'src'), join(out, 'linked'));
    expect(() => write({ 'linked/original': 'lowered' })).toThrow('linked was not written by Graft');
    const digest = OUTPUT_DISK.digest(join(root, 'src/original'));
    writeFileSync(join(out, MANIFEST), JSON.stringify({ version: 1, files: { 'linked/original': [digest] } }));
    write({ a: '1' });
    expect(read(root, 'src/original')).toBe('original');
  });

  it.each([
    ['{', 'cannot be read'],
    ['{"version": 2, "files": {}}', 'comes from a newer Graft'],
    ['{"version": 1, "files": {"../src/original": []}}', 'is damaged'],
  ])('refuses the manifest %s', (text, cause) => {
    const { out, write } = setUp();
    writeFiles(out, { [MANIFEST]: text });
    expect(() => write({ a: '1' })).toThrow(cause);
  });

  it.each([0, 1, 2, 3])('carries on after a run that stopped at write %i', (stop) => {
    const { out, write } = setUp();
    write({ a: 'old', b: 'old', stale: 'old' });
    let writes = 0;
    const place = (path, draft, content) => {
      if (writes++ < stop) return OUTPUT_DISK.place(path, draft, content);
      mkdirSync(out, { recursive: true });
      writeFileSync(draft, 'half');
      throw new Error('power cut');
    };
    expect(() => write({ a: 'new', b: 'new' }, { ...OUTPUT_DISK, place })).toThrow('power cut');
    for (const name of ['a', 'b']) expect(['old', 'new']).toContain(read(out, name));
    write({ a: 'newer', b: 'newer' });
    expect(filesIn(out)).toEqual([MANIFEST, 'a', 'b']);
    expect(read(out, 'a')).toBe('newer');
  });
});
