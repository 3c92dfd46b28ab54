import { watch, type FSWatcher } from 'node:fs';
import { childPath, isInside } from '../text/paths';

/** Watches a set of folders, each without its subfolders. */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher | undefined>();

  constructor(
    private readonly onChange: (path: string, cameOrWent: boolean) => void,
    private readonly onFailure: (folder: string, error: unknown) => void,
  ) {}

  get count(): number {
    return this.watchers.size;
  }

  /** Returns the folders that were not watched before. */
  watchOnly(folders: ReadonlySet<string>): Set<string> {
    for (const folder of this.watchers.keys()) if (!folders.has(folder)) this.drop(folder);
    const added = [...folders].filter((folder) => !this.watchers.has(folder));
    for (const folder of added) this.watchers.set(folder, this.start(folder));
    return new Set(added);
  }

  private start(folder: string): FSWatcher | undefined {
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => {
        const path = name === null ? folder : childPath(folder, name);
        const cameOrWent = event === 'rename';
        if (this.watchers.has(path)) {
          if (!cameOrWent) return;
          // Watchers stay with a folder that is moved away, so one that takes its place needs new ones.
          for (const watched of this.watchers.keys()) if (isInside(path, watched)) this.drop(watched);
        }
        this.onChange(path, cameOrWent);
      });
      return watcher.on('error', () => this.drop(folder));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') this.onFailure(folder, error);
      return undefined;
    }
  }

  private drop(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }
}
