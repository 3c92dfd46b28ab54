import { setTimeout } from 'node:timers/promises';
import {
  TextDocuments,
  TextDocumentSyncKind,
  type InitializeParams,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Background } from './background';
import type { InitializationOptions } from './custom-protocol';
import { DiskWatch } from './disk-watch';
import type { Session } from './session';
import { fallbackSections, readSettings, SECTION } from './settings';
import { pathOfUri } from './uris';

/** Requests wait this long for a client that is slow to hand over its settings. */
const SETTINGS_PATIENCE_MS = 2000;

/** Keeps the workspace in step with the client's buffers, folders, settings and disk. */
export class Synchronisation {
  readonly capabilities: ServerCapabilities = {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };

  private readonly diskWatch: DiskWatch;
  private readonly background: Background;
  private readonly documents = new TextDocuments(TextDocument);
  /** Fixed when a document opens, since what a link leads to can change while it is open. */
  private readonly openPaths = new Map<string, string>();
  private folderUris: readonly string[] = [];
  private section: unknown;

  constructor(
    private readonly session: Session,
    { workspaceFolders, rootUri, rootPath, initializationOptions }: InitializeParams,
  ) {
    this.diskWatch = new DiskWatch(session, () => this.background.restart());
    this.background = new Background(session, this.diskWatch);
    const root = rootUri ?? (rootPath ? session.uris.toUri(rootPath) : undefined);
    this.setFolders(workspaceFolders?.length ? workspaceFolders.map(({ uri }) => uri) : root ? [root] : []);
    this.applySettings((initializationOptions as InitializationOptions | null | undefined)?.settings);

    const { connection } = session;
    this.documents.onDidChangeContent(({ document }) => this.bufferChanged(document.uri, document));
    this.documents.onDidClose(({ document }) => this.bufferChanged(document.uri, undefined));
    this.documents.listen(connection);
    connection.onDidChangeWatchedFiles(({ changes }) => this.diskWatch.clientReported(changes));
    connection.onDidChangeConfiguration(({ settings }) =>
      this.loadSettings((settings as Record<string, unknown> | null)?.[SECTION]),
    );
  }

  /** The client is now ready to be asked things. */
  start(): void {
    const { connection, client } = this.session;
    if (client.capabilities.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = removed.map(({ uri }) => pathOfUri(uri));
        const kept = this.folderUris.filter((uri) => !gone.includes(pathOfUri(uri)));
        this.setFolders([...kept, ...added.map(({ uri }) => uri)]);
        this.background.restart(true);
      });
    }
    this.loadSettings(undefined);
  }

  stop(): void {
    this.background.stop();
    this.diskWatch.stop();
  }

  private setFolders(uris: readonly string[]): void {
    this.folderUris = uris;
    const paths = uris.map(pathOfUri);
    this.session.workspace.setFolders(paths);
    this.session.uris.setFolders(paths);
  }

  private bufferChanged(uri: string, changed: TextDocument | undefined): void {
    const { session, openPaths } = this;
    if (session.phase !== 'serving') return;
    session.guard(`a change to ${uri}`, () => {
      session.takeInDiskChanges();
      const path = openPaths.get(uri) ?? session.uris.toPath(uri);
      if (changed) openPaths.set(uri, path);
      else openPaths.delete(uri);
      // Through a link, the same file can be open twice.
      const document = changed ?? this.documents.get([...openPaths].find(([, other]) => other === path)?.[0] ?? '');
      session.uris.setOpen(path, document?.uri);
      session.versions.delete(path);
      if (document) session.versions.set(path, document.version);
      // Some clients leave a byte-order mark in the text. A space keeps their columns.
      session.workspace.setBuffer(path, document?.getText().replace(/^\ufeff/, ' '), document?.languageId);
    });
    this.background.restart();
  }

  private loadSettings(pushed: unknown): void {
    const { session } = this;
    const load = async (): Promise<void> => {
      const names = fallbackSections(session.workspace.languages);
      const asks = session.client.capabilities.workspace?.configuration;
      const items = [SECTION, ...names].map((section) => ({ section }));
      const [own, ...others]: unknown[] =
        (asks ? await session.connection.workspace.getConfiguration(items) : null) ?? [];
      this.applySettings(own ?? pushed ?? this.section, new Map(names.map((name, index) => [name, others[index]])));
    };
    const loaded = load().catch((error: unknown) => session.logFault('the settings', error));
    session.configured = Promise.race([loaded, setTimeout(SETTINGS_PATIENCE_MS)]);
    void loaded.then(() => this.background.restart(true));
  }

  private applySettings(section: unknown, fallbacks?: ReadonlyMap<string, unknown>): void {
    const { session } = this;
    this.section = section;
    session.settings = readSettings(section, session.workspace.languages, fallbacks);
    session.workspace.configure({ disabled: session.settings.disabled, sections: session.settings.sections });
  }
}
