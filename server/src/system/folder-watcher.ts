import { watch, type FSWatcher } from 'node:fs';
import { childPath } from '../text/paths';

/** Watches a set of folders, each without its subfolders. */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher | undefined>();

  constructor(
    private readonly onChange: (path: string) => void,
    private readonly onFailure: (folder: string, error: unknown) => void,
  ) {}

  watchOnly(folders: ReadonlySet<string>): void {
    for (const folder of this.watchers.keys()) if (!folders.has(folder)) this.drop(folder);
    for (const folder of folders) if (!this.watchers.has(folder)) this.watchers.set(folder, this.start(folder));
  }

  private start(folder: string): FSWatcher | undefined {
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => {
        const path = name === null ? folder : childPath(folder, name);
        // A folder that is deleted and made again needs a new watcher.
        if (event === 'rename') this.drop(path);
        if (event === 'rename' || !this.watchers.has(path)) this.onChange(path);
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
