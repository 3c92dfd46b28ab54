import type { EntryKind, Unreadable } from '../core/host';
import { MAX_FILE_BYTES } from '../core/limits';
import { decode } from '../text/encoding';
import { baseName, childPath, isInside, parentPath } from '../text/paths';
import { SourceFile } from '../text/source-file';
import type { FileSystem, FolderEntry } from './file-system';

type Content = SourceFile | Unreadable | undefined;

/** The disk with open buffers laid over it. Every answer is kept until it is told that something changed. */
export class FileStore {
  private readonly buffers = new Map<string, string>();
  private readonly contents = new Map<string, Content>();
  /** Every folder above a key of `contents`. */
  private readonly readFolders = new Set<string>();
  private readonly listings = new Map<string, readonly FolderEntry[]>();
  private readonly entryMaps = new Map<string, ReadonlyMap<string, EntryKind>>();
  private readonly kinds = new Map<string, EntryKind | undefined>();
  private readonly realPaths = new Map<string, string>();

  constructor(readonly disk: FileSystem) {}

  read(path: string): SourceFile | undefined {
    const content = this.contentOf(path);
    return content instanceof SourceFile ? content : undefined;
  }

  whyUnreadable(path: string): Unreadable | undefined {
    const content = this.contentOf(path);
    return content instanceof SourceFile ? undefined : content;
  }

  kindOf(path: string): EntryKind | undefined {
    if (this.buffers.has(path)) return 'file';
    if (!this.kinds.has(path)) this.kinds.set(path, this.disk.inspect(path)?.kind);
    return this.kinds.get(path);
  }

  list(folder: string): readonly FolderEntry[] {
    let listing = this.listings.get(folder);
    if (!listing) this.listings.set(folder, (listing = this.listWithBuffers(folder)));
    return listing;
  }

  entries(folder: string): ReadonlyMap<string, EntryKind> {
    let entries = this.entryMaps.get(folder);
    if (!entries) this.entryMaps.set(folder, (entries = new Map(this.list(folder).map((e) => [e.name, e.kind]))));
    return entries;
  }

  /** For a file that is not there, the real path that it would have. */
  realPath(path: string): string {
    let real = this.realPaths.get(path);
    if (real === undefined) {
      const parent = parentPath(path);
      real = this.disk.realPath(path) ?? (parent === path ? path : childPath(this.realPath(parent), baseName(path)));
      this.realPaths.set(path, real);
    }
    return real;
  }

  get openPaths(): string[] {
    return [...this.buffers.keys()];
  }

  get readPaths(): string[] {
    return [...this.contents.keys()];
  }

  get listedFolders(): string[] {
    return [...this.listings.keys()];
  }

  /** The paths that were sought and not found. */
  get missingPaths(): string[] {
    return [...this.kinds.keys()].filter((path) => this.kinds.get(path) === undefined);
  }

  /** How many answers are kept. */
  get knownCount(): number {
    return this.contents.size + this.listings.size + this.kinds.size;
  }

  isListed(folder: string): boolean {
    return this.listings.has(folder);
  }

  bufferText(path: string): string | undefined {
    return this.buffers.get(path);
  }

  /** Takes effect at the next `reload`. */
  setBuffer(path: string, text: string | undefined): void {
    if (text === undefined) this.buffers.delete(path);
    else this.buffers.set(path, text);
  }

  /** Reads a file again, if it was ever read. An unchanged file keeps its identity. */
  reload(path: string): { before: SourceFile | undefined; after: SourceFile | undefined } {
    if (!this.contents.has(path)) return { before: undefined, after: undefined };
    const before = this.read(path);
    const content = this.load(path, before);
    const same = content instanceof SourceFile && content.text === before?.text && content.encoding === before.encoding;
    if (!same) this.contents.set(path, content);
    return { before, after: this.read(path) };
  }

  /** The files at or below `path` that someone has tried to read. */
  readPathsIn(path: string): string[] {
    if (this.contents.has(path)) return [path];
    return this.readFolders.has(path) ? this.readPaths.filter((known) => isInside(path, known)) : [];
  }

  /** The paths at or below `path` for which an earlier `kindOf` no longer holds. */
  staleKindsIn(path: string): string[] {
    const mayBeFolder = this.listings.has(path) || this.disk.inspect(path)?.kind === 'folder';
    const asked = mayBeFolder ? [...this.kinds.keys()].filter((known) => isInside(path, known)) : [path];
    return asked.filter((known) => this.kinds.has(known) && this.kinds.get(known) !== this.disk.inspect(known)?.kind);
  }

  /** What `path` was when its folder was listed; undefined if it was not there, or the folder was never listed. */
  listedKind(path: string): EntryKind | undefined {
    const folder = parentPath(path);
    return this.isListed(folder) ? this.entries(folder).get(baseName(path)) : undefined;
  }

  forgetFolders(): void {
    for (const cache of [this.listings, this.entryMaps, this.kinds, this.realPaths]) cache.clear();
  }

  private contentOf(path: string): Content {
    const known = this.contents.get(path);
    if (known || this.contents.has(path)) return known;
    const content = this.load(path);
    this.contents.set(path, content);
    for (let up = parentPath(path); !this.readFolders.has(up); up = parentPath(up)) this.readFolders.add(up);
    return content;
  }

  private load(path: string, previous?: SourceFile): Content {
    const buffer = this.buffers.get(path);
    if (buffer !== undefined) return tooLarge(path, buffer.length) ?? new SourceFile(path, buffer, previous?.encoding);
    const found = this.disk.inspect(path);
    if (found?.kind !== 'file') return undefined;
    return tooLarge(path, found.size) ?? this.loadFromDisk(path);
  }

  private loadFromDisk(path: string): Content {
    try {
      const { text, encoding } = decode(this.disk.readBytes(path));
      const head = text.slice(0, 64);
      if (head.split('\0').length <= 1 + head.length / 4) return new SourceFile(path, text, encoding);
      return unreadable(path, 'it is binary, or UTF-16 or UTF-32 that Graft cannot recognise. Save it as UTF-8');
    } catch (error) {
      return unreadable(path, (error as Error).message);
    }
  }

  private listWithBuffers(folder: string): FolderEntry[] {
    const listing = [...this.disk.list(folder)];
    for (const path of this.buffers.keys()) {
      const name = baseName(path);
      if (parentPath(path) !== folder || listing.some((entry) => entry.name === name)) continue;
      listing.push({ name, kind: 'file', isLink: false });
    }
    return listing.sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}

function unreadable(path: string, cause: string): Unreadable {
  return { code: 'unreadable-file', message: `Cannot read ${baseName(path)}: ${cause}.` };
}

function tooLarge(path: string, size: number): Unreadable | undefined {
  if (size <= MAX_FILE_BYTES) return undefined;
  const message = `${baseName(path)} is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB, the most that Graft reads.`;
  return { code: 'limit-exceeded', message };
}
