import { spawn, type ChildProcess, type StdioOptions } from 'node:child_process';
import { constants } from 'node:os';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import type { Command } from '../core/toolchain';
import { causeOf } from './disk';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** Shells report a death by signal as this plus the signal's number. */
const KILLED = 128;

/** The program is missing, or may not be run. */
export class CannotStartError extends Error {}

export interface LineListener {
  line(text: string): void;
  end(): void;
}

/** Runs a command on the user's own terminal, and returns its exit code. */
export function runAttached(command: Command): Promise<number> {
  return exitOf(start(command, 'inherit'), command);
}

/** Runs a command, hands each of its two output streams to a listener of its own, and returns its exit code. */
export function runListening(command: Command, listen: (stream: 'out' | 'error') => LineListener): Promise<number> {
  const child = start(command, ['ignore', 'pipe', 'pipe']);
  const follow = (input: Readable | null, { line, end }: LineListener): void => {
    if (input) createInterface({ input, crlfDelay: Infinity }).on('line', line).on('close', end);
  };
  follow(child.stdout, listen('out'));
  follow(child.stderr, listen('error'));
  return exitOf(child, command);
}

/** Does synchronous work that Ctrl+C must not cut short. A signal that comes meanwhile takes effect afterwards. */
export async function withoutInterruption<T>(work: () => T): Promise<T> {
  let received: NodeJS.Signals | undefined;
  const stopListening = onStopSignal((signal) => (received = signal));
  try {
    return work();
  } finally {
    // Signals are delivered when the event loop polls, which is between two immediates.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    stopListening();
    if (received) process.exit(KILLED + constants.signals[received]);
  }
}

function start({ program, arguments: args, folder, variables }: Command, stdio: StdioOptions): ChildProcess {
  // An editor sets this to run Graft on its own Node. It would change any Electron program that the user's one starts.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, ...variables };
  return spawn(program, args, { cwd: folder, env, stdio, shell: false });
}

function exitOf(child: ChildProcess, { program }: Command): Promise<number> {
  const stopListening = onStopSignal((signal) => child.kill(signal));
  return new Promise<number>((resolve, reject) => {
    child.on('error', (error) => reject(new CannotStartError(`Cannot run ${program}: ${causeOf(error)}.`)));
    child.on('close', (code, signal) => resolve(signal ? KILLED + constants.signals[signal] : (code ?? 0)));
  }).finally(stopListening);
}

function onStopSignal(listener: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
  return () => STOP_SIGNALS.forEach((signal) => process.off(signal, listener));
}
