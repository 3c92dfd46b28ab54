import type { Body } from '../syntax/ast';
import type { FileSymbols } from './file-symbols';

interface Entry<T> {
  readonly revision: number;
  readonly start: number;
  readonly value: T;
}

/** Something worked out for each body of a file. It outlasts edits in other bodies, which only move it. */
export class BodyMemo<T> {
  private readonly entries = new Map<Body, Entry<T>>();
  private readonly epoch: number;

  constructor(private readonly file: FileSymbols) {
    this.epoch = file.program.epoch;
  }

  /** False once any declaration has changed. */
  holdsFor(file: FileSymbols): boolean {
    return file === this.file && file.program.epoch === this.epoch;
  }

  /** `move` brings a value up to date when its body has moved by `distance` characters. */
  get(body: Body, move: (value: T, distance: number) => T): T | undefined {
    const entry = this.entries.get(body);
    if (entry?.revision !== this.file.part.file.revisionOf(body)) return undefined;
    return entry.start === body.start ? entry.value : this.set(body, move(entry.value, body.start - entry.start));
  }

  set(body: Body, value: T): T {
    this.entries.set(body, { revision: this.file.part.file.revisionOf(body), start: body.start, value });
    return value;
  }
}
