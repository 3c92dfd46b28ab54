import type { NameFilter } from '../../../core/completions';
import { partitionPoint } from '../../../text/partition-point';
import { bySourceOrder, type BlitzSymbol } from './symbols';

interface Entry {
  readonly key: string;
  readonly letters: number;
  /** Undefined once the name has been spelt in two ways. */
  spelling: string | undefined;
  symbols: BlitzSymbol[];
  isSorted: boolean;
}

const NONE: readonly never[] = [];

/** One bit for each character of a name. A few characters share a bit. */
function letterSet(key: string): number {
  let set = 0;
  for (let at = 0; at < key.length; at++) set |= 1 << (key.charCodeAt(at) & 31);
  return set;
}

/** File-level symbols by name, in an order that does not depend on when each file was loaded. */
export class GlobalNames {
  private readonly byKey = new Map<string, Entry>();
  /** An entry outlives its symbols until the next sorting, because an edit drops a file's names and adds them again. */
  private entries: Entry[] = [];
  /** Of each entry, as they were last sorted. Reading these is many times faster than reading the names. */
  private letterSets = new Int32Array();

  add(symbol: BlitzSymbol): void {
    const { key } = symbol;
    const entry = this.byKey.get(key);
    if (entry) {
      entry.isSorted = entry.symbols.push(symbol) === 1;
      if (entry.spelling !== symbol.name) entry.spelling = undefined;
      return;
    }
    const added = { key, letters: letterSet(key), spelling: symbol.name, symbols: [symbol], isSorted: true };
    this.byKey.set(key, added);
    this.entries.push(added);
  }

  /** Removes what one file declares. */
  remove(symbols: readonly BlitzSymbol[]): void {
    for (const key of new Set(symbols.map((symbol) => symbol.key))) {
      const entry = this.byKey.get(key);
      if (entry) entry.symbols = entry.symbols.filter(({ file }) => file !== symbols[0].file);
    }
  }

  clear(): void {
    this.byKey.clear();
    this.entries = [];
    this.letterSets = new Int32Array();
  }

  /** By path and position. */
  named(key: string): readonly BlitzSymbol[] {
    const entry = this.byKey.get(key);
    if (!entry) return NONE;
    if (!entry.isSorted) entry.symbols.sort(bySourceOrder);
    entry.isSorted = true;
    return entry.symbols;
  }

  /** The keys of the names that pass `wanted` in some spelling: round the alphabet, from the likeliest on. */
  *keys(wanted: NameFilter): Iterable<string> {
    if (this.letterSets.length !== this.entries.length) this.sortEntries();
    const { entries, letterSets } = this;
    const letters = wanted.letters?.toLowerCase() ?? '';
    const needed = letterSet(letters);
    const first = partitionPoint(entries, ({ key }) => key < letters);
    const passes = ({ spelling, symbols }: Entry): boolean =>
      spelling === undefined ? symbols.some(({ name }) => wanted(name)) : wanted(spelling);
    for (let step = 0; step < letterSets.length; step++) {
      const index = (first + step) % letterSets.length;
      if ((letterSets[index] & needed) === needed && passes(entries[index])) yield entries[index].key;
    }
  }

  private sortEntries(): void {
    for (const { key, symbols } of this.entries) if (symbols.length === 0) this.byKey.delete(key);
    this.entries = this.entries.filter(({ symbols }) => symbols.length > 0).sort((a, b) => (a.key < b.key ? -1 : 1));
    this.letterSets = Int32Array.from(this.entries, ({ letters }) => letters);
  }
}
