import { FileChangeType, type FileEvent } from 'vscode-languageserver';
import { causeOf } from '../system/disk';
import { FolderWatcher } from '../system/folder-watcher';
import { baseName, childPath, isInside, parentPath } from '../text/paths';
import { isIgnoredName } from '../workspace/source-scan';
import type { Session } from './session';
import { pathOfUri } from './uris';

/** Learns of changes on disk: from the client where it watches, and by watching the other folders in use. */
export class DiskWatch {
  private readonly watcher: FolderWatcher;
  private watchedRevision = -1;
  private watchedReads = 0;

  constructor(
    private readonly session: Session,
    private readonly onChange: () => void,
  ) {
    this.watcher = new FolderWatcher(
      (path) => this.changed([path]),
      (folder, error) => session.connection.console.warn(`Graft cannot watch ${folder}: ${causeOf(error)}.`),
    );
  }

  clientReported(events: readonly FileEvent[]): void {
    const { files } = this.session.workspace;
    const paths = events.flatMap(({ uri, type }) => {
      const given = pathOfUri(uri);
      // The entry itself and what it leads to differ for a link, and either may be what changed.
      const entry = childPath(files.realPath(parentPath(given)), baseName(given));
      // Some systems report a folder as changed along with each file in it.
      const isNoise = type === FileChangeType.Changed && files.disk.inspect(entry)?.kind === 'folder';
      return isNoise ? [] : [entry, files.realPath(given)];
    });
    this.changed(paths);
  }

  /** Watches the folders that are in use now. */
  update(): void {
    const { workspace, client } = this.session;
    const read = workspace.files.readPaths;
    if (this.watchedRevision === workspace.declarationsRevision && this.watchedReads === read.length) return;
    this.watchedRevision = workspace.declarationsRevision;
    this.watchedReads = read.length;
    const isCovered = (folder: string): boolean =>
      client.watchesFiles && workspace.folders.some((root) => isInside(root, folder));
    const folders = new Set([...workspace.scan.folders, ...read.map(parentPath)]);
    this.watcher.watchOnly(new Set([...folders].filter((folder) => !isCovered(folder))));
  }

  stop(): void {
    this.watcher.watchOnly(new Set());
  }

  private changed(paths: readonly string[]): void {
    // Version control and compilers write to these all the time.
    const relevant = paths.filter((path) => !isIgnoredName(baseName(path)) && !/\/\.(git|graft|bmx)\//.test(path));
    for (const path of relevant) this.session.noteDiskChange(path);
    if (relevant.length > 0) this.onChange();
  }
}
