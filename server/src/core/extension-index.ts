/** The receiver key of extensions whose receiver is a template parameter, and so may fit any type. */
export const ANY_RECEIVER = '*';

export interface IndexedExtension<T> {
  /** In the form that the language compares names in. */
  readonly name: string;
  /** The receiver's type as written, in a form that needs no resolving: a language narrows the result afterwards. */
  readonly receiver: string;
  readonly value: T;
}

type Table<T> = Map<string, Map<string, T[]>>;

const NOTHING: ReadonlyMap<string, readonly never[]> = new Map();

/** Extensions by receiver type and by name, so that no request has to look at every file. */
export class ExtensionIndex<T> {
  private readonly byReceiver: Table<T> = new Map();
  private readonly byName: Table<T> = new Map();
  private readonly byFile = new Map<string, readonly IndexedExtension<T>[]>();

  /** Replaces what a file contributes. */
  setFile(path: string, extensions: readonly IndexedExtension<T>[]): void {
    for (const { name, receiver, value } of this.byFile.get(path) ?? []) {
      remove(this.byReceiver, receiver, name, value);
      remove(this.byName, name, receiver, value);
    }
    if (extensions.length > 0) this.byFile.set(path, extensions);
    else this.byFile.delete(path);
    for (const { name, receiver, value } of extensions) {
      add(this.byReceiver, receiver, name, value);
      add(this.byName, name, receiver, value);
    }
  }

  find(receiver: string, name: string): readonly T[] {
    return this.byName.get(name)?.get(receiver) ?? [];
  }

  /** A receiver's extensions, by name. */
  forReceiver(receiver: string): ReadonlyMap<string, readonly T[]> {
    return this.byReceiver.get(receiver) ?? NOTHING;
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  /** The extensions of one name, by receiver. */
  named(name: string): ReadonlyMap<string, readonly T[]> {
    return this.byName.get(name) ?? NOTHING;
  }
}

function add<T>(table: Table<T>, outer: string, inner: string, value: T): void {
  let row = table.get(outer);
  if (!row) table.set(outer, (row = new Map()));
  const values = row.get(inner);
  if (values) values.push(value);
  else row.set(inner, [value]);
}

function remove<T>(table: Table<T>, outer: string, inner: string, value: T): void {
  const row = table.get(outer);
  if (!row) return;
  const rest = row.get(inner)?.filter((other) => other !== value) ?? [];
  if (rest.length > 0) row.set(inner, rest);
  else row.delete(inner);
  if (row.size === 0) table.delete(outer);
}
