import { childPath } from '../../text/paths';
import type { FolderEntry } from '../../workspace/file-system';
import type { OutputDisk } from '../../workspace/output-disk';

/** What an output folder holds before a run. It never looks through a link, which could lead back to the sources. */
export class OutputFolder {
  private readonly listings = new Map<string, ReadonlyMap<string, FolderEntry>>();
  private readonly digests = new Map<string, string | undefined>();

  constructor(
    private readonly disk: OutputDisk,
    private readonly root: string,
  ) {}

  /** Undefined unless a regular file has exactly this name. */
  digestOf(name: string): string | undefined {
    if (!this.digests.has(name)) {
      const entry = this.entryAt(name);
      const isRegular = entry?.kind === 'file' && !entry.isLink && !entry.isSpecial;
      this.digests.set(name, isRegular ? this.disk.digest(childPath(this.root, name)) : undefined);
    }
    return this.digests.get(name);
  }

  /** What keeps a file from being written at `name`, once the files that `mayGo` are gone. */
  obstacleTo(name: string, mayGo: (name: string) => boolean): string | undefined {
    const parts = name.split('/');
    for (let depth = 1; depth < parts.length; depth++) {
      const above = this.sameOnDisk(parts.slice(0, depth).join('/'));
      if (above === undefined) return undefined;
      if (!isPlainFolder(this.entryAt(above))) return mayGo(above) ? undefined : above;
    }
    const taken = this.sameOnDisk(name);
    return taken === undefined ? undefined : this.firstToStay(taken, mayGo);
  }

  private firstToStay(name: string, mayGo: (name: string) => boolean): string | undefined {
    const children = isPlainFolder(this.entryAt(name)) ? [...this.listing(name).keys()] : [];
    if (children.length === 0) return mayGo(name) ? undefined : name;
    return children.map((child) => this.firstToStay(`${name}/${child}`, mayGo)).find((stays) => stays !== undefined);
  }

  /** The name that something at `name` really has, which on some disks differs in letter case. */
  private sameOnDisk(name: string): string | undefined {
    if (this.entryAt(name)) return name;
    const real = this.disk.realPath(childPath(this.root, name));
    return real?.slice(childPath(this.root, '').length);
  }

  private entryAt(name: string): FolderEntry | undefined {
    const slash = name.lastIndexOf('/');
    const folder = name.slice(0, Math.max(slash, 0));
    if (folder && !isPlainFolder(this.entryAt(folder))) return undefined;
    return this.listing(folder).get(name.slice(slash + 1));
  }

  private listing(folder: string): ReadonlyMap<string, FolderEntry> {
    let listing = this.listings.get(folder);
    if (!listing) {
      listing = new Map(this.disk.list(childPath(this.root, folder)).map((entry) => [entry.name, entry]));
      this.listings.set(folder, listing);
    }
    return listing;
  }
}

function isPlainFolder(entry: FolderEntry | undefined): boolean {
  return entry?.kind === 'folder' && !entry.isLink;
}
