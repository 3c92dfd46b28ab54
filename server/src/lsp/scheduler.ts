import { setImmediate, setTimeout } from 'node:timers/promises';
import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver';
import type { Steps } from '../workspace/steps';

/** The longest that a waiting message is held up, as far as the steps are short enough. */
const SLICE_MS = 3;

/** How long the client must have been quiet before paused work goes on. */
const QUIET_MS = { request: 1, background: 10 } as const;

export type Priority = keyof typeof QUIET_MS;

/** Runs long work in short slices, so that edits, quick requests and cancellations get through. */
export class Scheduler {
  private activity = 0;
  private pausedRequests = 0;

  constructor(private readonly revision: () => number) {}

  /**
   * A message takes several turns of the event loop to be read, answered and written. If paused work took a slice in
   * each of them, a keystroke would wait for them all.
   */
  noteActivity(): void {
    this.activity++;
  }

  /** Starts the work again whenever the workspace has changed during a pause. */
  async run<T>(
    start: () => Steps<T>,
    token: Pick<CancellationToken, 'isCancellationRequested'>,
    priority: Priority,
  ): Promise<T> {
    let steps: Steps<T> | undefined;
    let revision = 0;
    if (priority === 'background') await this.pause(priority);
    for (;;) {
      if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
      if (!steps || revision !== this.revision()) steps = start();
      const deadline = performance.now() + SLICE_MS;
      do {
        const step = steps.next();
        if (step.done) return step.value;
      } while (performance.now() < deadline);
      revision = this.revision();
      await this.pause(priority);
    }
  }

  private async pause(priority: Priority): Promise<void> {
    const isRequest = priority === 'request';
    if (isRequest) this.pausedRequests++;
    let seen = this.activity;
    // The second turn is sure to come after input has been polled.
    await setImmediate();
    await setImmediate();
    while (seen !== this.activity || (!isRequest && this.pausedRequests > 0)) {
      seen = this.activity;
      await setTimeout(QUIET_MS[priority]);
    }
    if (isRequest) this.pausedRequests--;
  }
}
