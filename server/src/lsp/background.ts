import { setTimeout } from 'node:timers/promises';
import {
  CodeLensRefreshRequest,
  DiagnosticRefreshRequest,
  InlayHintRefreshRequest,
  ResponseError,
  SemanticTokensRefreshRequest,
  type WorkDoneProgressReporter,
} from 'vscode-languageserver';
import type { Analysis } from '../core/analysis';
import type { Steps } from '../workspace/steps';
import { METHODS } from './custom-protocol';
import type { DiskWatch } from './disk-watch';
import { Publisher } from './publisher';
import type { Session } from './session';

/** Files that are not open wait for a pause in the typing. */
const TYPING_PAUSE_MS = 200;

/** What the server does unasked after every change: open files first, then the rest of the workspace. */
export class Background {
  private readonly publisher: Publisher;
  private current = { isCancellationRequested: false };
  private refreshedRevision = -1;
  private wantsProgress = true;
  private progress: Promise<WorkDoneProgressReporter | undefined> | undefined;

  constructor(
    private readonly session: Session,
    private readonly diskWatch: DiskWatch,
  ) {
    this.publisher = new Publisher(session);
  }

  /** `sweeping` is for a change that can alter any answer, such as one of the settings. */
  restart(sweeping = false): void {
    this.stop();
    if (this.session.phase !== 'serving') return;
    if (sweeping) {
      this.wantsProgress = true;
      this.refreshedRevision = -1;
    }
    this.current = { isCancellationRequested: false };
    this.run(this.current).catch((error: unknown) => {
      if (!(error instanceof ResponseError)) this.session.logFault('background work', error);
    });
  }

  stop(): void {
    this.current.isCancellationRequested = true;
  }

  private async run(token: { isCancellationRequested: boolean }): Promise<void> {
    const { session } = this;
    await session.configured;
    await session.scheduler.run(() => this.checkOpenFiles(), token, 'background');
    await setTimeout(TYPING_PAUSE_MS);
    if (token.isCancellationRequested) return;
    this.askToRefresh();
    this.diskWatch.update();
    const progress = await (this.progress ??= this.wantsProgress ? this.beginProgress() : undefined);
    await session.scheduler.run(() => this.checkWorkspace(progress), token, 'background');
    this.diskWatch.update();
    progress?.done();
    this.progress = undefined;
    this.wantsProgress = false;
  }

  private *checkOpenFiles(): Steps<void> {
    this.session.takeInDiskChanges();
    // The file that was edited last is the last in the map.
    for (const path of [...this.session.versions.keys()].reverse()) {
      yield* this.guarded(path, this.publisher.publish(path));
      this.publisher.showNotices(path);
    }
  }

  private *checkWorkspace(progress: WorkDoneProgressReporter | undefined): Steps<void> {
    const { workspace, versions, settings } = this.session;
    const paths = [...workspace.configPaths, ...(settings.checksWholeWorkspace ? workspace.sources : [])];
    this.publisher.keepOnly(new Set([...paths, ...versions.keys()]));
    const warmed = new Set<Analysis | undefined>([undefined]);
    for (const path of versions.keys()) {
      const analysis = workspace.document(path)?.analysis;
      if (!warmed.has(analysis)) yield* this.guarded('indexing', analysis?.warmUp() ?? []);
      warmed.add(analysis);
    }
    let reported = 0;
    for (const [index, path] of paths.entries()) {
      yield* this.guarded(path, this.publisher.publish(path));
      const percentage = Math.floor((100 * index) / paths.length);
      if (percentage > reported) progress?.report((reported = percentage), `${index} of ${paths.length} files`);
    }
  }

  /** A fault in one file must not keep the others from being checked. */
  private *guarded(what: string, steps: Iterable<void>): Steps<void> {
    try {
      yield* steps;
    } catch (error) {
      this.session.logFault(what, error);
    }
    yield;
  }

  private async beginProgress(): Promise<WorkDoneProgressReporter | undefined> {
    const progress = await this.session.connection.window.createWorkDoneProgress().catch(() => undefined);
    progress?.begin('Graft: indexing', 0);
    return progress;
  }

  /** An edit inside a body changes answers in its own file only, and the client asks for those by itself. */
  private askToRefresh(): void {
    const { connection, client, workspace } = this.session;
    if (client.isGraftClient) void connection.sendNotification(METHODS.changed);
    if (this.refreshedRevision === workspace.declarationsRevision) return;
    this.refreshedRevision = workspace.declarationsRevision;
    const { diagnostics, semanticTokens, inlayHint, codeLens } = client.capabilities.workspace ?? {};
    const requests = [
      [diagnostics, DiagnosticRefreshRequest],
      [semanticTokens, SemanticTokensRefreshRequest],
      [inlayHint, InlayHintRefreshRequest],
      [codeLens, CodeLensRefreshRequest],
    ] as const;
    for (const [support, { method }] of requests) {
      if (support?.refreshSupport)
        connection.sendRequest(method).catch((error) => this.session.logFault(method, error));
    }
  }
}
