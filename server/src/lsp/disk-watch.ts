import { FileChangeType, type FileEvent } from 'vscode-languageserver';
import { causeOf, changedSince } from '../system/disk';
import { FolderWatcher } from '../system/folder-watcher';
import { baseName, childPath, isInside, parentPath } from '../text/paths';
import { isIgnoredName } from '../workspace/source-scan';
import type { Session } from './session';
import { pathOfUri } from './uris';

/** Learns of changes on disk: from the client where it watches, and by watching the other folders in use. */
export class DiskWatch {
  private readonly watcher: FolderWatcher;
  /** The folders in which any change may matter. */
  private used: ReadonlySet<string> = new Set();
  /** Those folders, the paths that were sought in vain, and all above them. Their coming and going matters. */
  private awaited: ReadonlySet<string> = new Set();
  private watchedState = '';
  private updatedAt = Date.now();

  constructor(
    private readonly session: Session,
    private readonly onChange: () => void,
  ) {
    this.watcher = new FolderWatcher(
      (path, cameOrWent) => {
        if (this.used.has(parentPath(path)) || this.used.has(path) || (cameOrWent && this.awaited.has(path))) {
          this.changed([path]);
        }
      },
      (folder, error) => {
        if (this.used.has(folder)) session.connection.console.warn(`Graft cannot watch ${folder}: ${causeOf(error)}.`);
      },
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

  /** Watches the folders that the answers now rest on. */
  update(): void {
    if (this.watchedState === this.state) return;
    const { files, scan, folders, machine } = this.session.workspace;
    const isOurs = (path: string): boolean =>
      !this.session.client.watchesFiles || !folders.some((root) => isInside(root, path));
    const read = files.readPaths.filter(isOurs);
    const missing = files.missingPaths.filter(isOurs);
    this.used = new Set([...[...scan.folders, ...files.listedFolders].filter(isOurs), ...read.map(parentPath)]);
    const awaited = new Set([...this.used, ...missing]);
    for (const path of awaited) awaited.add(parentPath(path));
    this.awaited = awaited;
    // On macOS a watcher hears all that happens below its folder.
    const above = [...awaited].map(parentPath).filter((folder) => !isInside(folder, machine.home));
    const started = this.watcher.watchOnly(new Set([...this.used, ...above]));

    // A new watcher has missed what happened since its folder was looked at, as while an archive is unpacked.
    const unheard = [
      ...[...this.used].filter((folder) => started.has(folder)),
      ...[...read, ...missing].filter((path) => started.has(parentPath(path))),
    ];
    const since = this.updatedAt;
    this.updatedAt = Date.now();
    this.watchedState = this.state;
    this.changed(unheard.filter((path) => changedSince(path, since)));
  }

  stop(): void {
    this.watcher.watchOnly(new Set());
  }

  /** Differs whenever the watchers may no longer be the right ones. */
  private get state(): string {
    const { declarationsRevision, files } = this.session.workspace;
    return `${declarationsRevision} ${files.knownCount} ${this.watcher.count}`;
  }

  private changed(paths: readonly string[]): void {
    const { files } = this.session.workspace;
    // Version control and compilers write to these all the time.
    const isNoise = (path: string): boolean => isIgnoredName(baseName(path)) || /\/\.(git|graft|bmx)\//.test(path);
    const relevant = paths.filter((path) => !isNoise(path) || files.readPathsIn(path).length > 0);
    for (const path of relevant) this.session.noteDiskChange(path);
    if (relevant.length > 0) this.onChange();
  }
}
