import {
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  ShowMessageNotification,
  type MessageType,
  type CancellationToken,
  type Connection,
  type InitializeParams,
  type Position,
  type TextDocumentIdentifier,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { FileEdit } from '../text/edits';
import type { Steps } from '../workspace/steps';
import type { Document, Workspace } from '../workspace/workspace';
import { clientSupport, type ClientSupport } from './client-support';
import { Converter } from './converter';
import { withoutLinks } from './notification-text';
import { Scheduler } from './scheduler';
import { readSettings, type Settings } from './settings';
import { Uris } from './uris';

/** An answer at once, or work that leads to one. */
type Answer<R> = R | Steps<R>;
type Handler<P, R> = (params: P, token: CancellationToken) => Promise<R>;

/** The state of one connection, and the frame that every request runs in. */
export class Session {
  readonly uris: Uris;
  readonly convert: Converter;
  readonly scheduler: Scheduler;
  /** The version of each open buffer, by path. */
  readonly versions = new Map<string, number>();
  phase: 'starting' | 'serving' | 'shut-down' = 'starting';
  client: ClientSupport = clientSupport({ capabilities: {} } as InitializeParams);
  settings: Settings;
  /** Settles once the client's settings are in, so that no answer rests on the wrong SDK. */
  configured: Promise<void> = Promise.resolve();
  /** Changes on disk that have been reported and not yet taken in. A branch switch then costs one update. */
  private readonly changedOnDisk = new Set<string>();

  constructor(
    readonly connection: Connection,
    readonly workspace: Workspace,
  ) {
    this.uris = new Uris((path) => workspace.files.realPath(path));
    this.convert = new Converter(workspace.files, this.uris);
    this.scheduler = new Scheduler(() => workspace.revision);
    this.settings = readSettings(undefined, workspace.languages);
  }

  noteDiskChange(path: string): void {
    this.changedOnDisk.add(path);
  }

  takeInDiskChanges(): void {
    if (this.changedOnDisk.size === 0) return;
    const paths = [...this.changedOnDisk];
    this.changedOnDisk.clear();
    this.guard('a change on disk', () => this.workspace.filesChanged(paths));
  }

  /** Runs work whose failure must only be logged. */
  guard(what: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.logFault(what, error);
    }
    this.scheduler.noteActivity();
  }

  logFault(what: string, error: unknown): void {
    this.connection.console.error(`Graft failed on ${what}: ${error instanceof Error ? error.stack : String(error)}`);
  }

  showMessage(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message: withoutLinks(message) });
  }

  requireServing(): void {
    if (this.phase === 'starting') throw new ResponseError(ErrorCodes.ServerNotInitialized, 'Send initialize first.');
    if (this.phase === 'shut-down') throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has shut down.');
  }

  workspaceEdit(edits: readonly FileEdit[]): WorkspaceEdit {
    const takesVersions = this.client.capabilities.workspace?.workspaceEdit?.documentChanges;
    return this.convert.workspaceEdit(edits, takesVersions ? this.versions : undefined);
  }

  /** Wraps a request with the lifecycle, cancellation, slicing and the logging of faults. */
  request<P, R>(answer: (params: P) => Answer<R>): Handler<P, R> {
    return async (params, token) => {
      this.requireServing();
      try {
        await this.configured;
        this.takeInDiskChanges();
        return await this.scheduler.run(() => asSteps(() => answer(params)), token, 'request');
      } catch (error) {
        if (error instanceof ResponseError) throw error;
        this.logFault(`the request ${JSON.stringify(params)?.slice(0, 300)}`, error);
        throw new ResponseError(ErrorCodes.InternalError, `Graft failed on this request: ${(error as Error).message}`);
      } finally {
        this.scheduler.noteActivity();
      }
    };
  }

  /** A request about one source. It gives null for any other file, and fails if the text changes on the way. */
  documentRequest<P, R>(
    uriOf: (params: P) => string,
    answer: (document: Document, params: P) => Answer<R>,
  ): Handler<P, R | null> {
    return (params, token) => {
      let firstText: string | undefined;
      return this.request<P, R | null>(() => {
        const document = this.workspace.document(this.uris.toPath(uriOf(params)));
        if (!document) return null;
        firstText ??= document.file.text;
        if (firstText !== document.file.text)
          throw new ResponseError(LSPErrorCodes.ContentModified, 'The text changed.');
        return answer(document, params);
      })(params, token);
    };
  }

  onDocument<P extends { textDocument: TextDocumentIdentifier }, R>(
    answer: (document: Document, params: P) => Answer<R>,
  ): Handler<P, R | null> {
    return this.documentRequest((params) => params.textDocument.uri, answer);
  }

  atPosition<P extends { textDocument: TextDocumentIdentifier; position: Position }, R>(
    answer: (document: Document, offset: number, params: P) => Answer<R>,
  ): Handler<P, R | null> {
    return this.onDocument((document, params) =>
      answer(document, document.file.lines.offsetAt(params.position), params),
    );
  }
}

function* asSteps<R>(answer: () => Answer<R>): Steps<R> {
  const result = answer();
  return isSteps(result) ? yield* result : result;
}

function isSteps<R>(answer: Answer<R>): answer is Steps<R> {
  return typeof (answer as Partial<Steps<R>> | null | undefined)?.next === 'function';
}

/** Fails a request with a reason that the editor shows to the user. */
export function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, withoutLinks(reason));
}
