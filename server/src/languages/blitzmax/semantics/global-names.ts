import { bySourceOrder, type BlitzSymbol } from './symbols';

interface Entry {
  readonly key: string;
  symbols: BlitzSymbol[];
  isSorted: boolean;
}

const NONE: readonly never[] = [];

/** File-level symbols by name, in an order that does not depend on when each file was loaded. */
export class GlobalNames {
  private readonly byKey = new Map<string, Entry>();
  /** An entry outlives its symbols until the next sorting, because an edit drops a file's names and adds them again. */
  private entries: Entry[] = [];
  private sortedCount = 0;

  add(symbol: BlitzSymbol): void {
    const { key } = symbol;
    const entry = this.byKey.get(key);
    if (entry) {
      entry.isSorted = entry.symbols.push(symbol) === 1;
      return;
    }
    const added = { key, symbols: [symbol], isSorted: true };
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
    this.sortedCount = 0;
  }

  /** By path and position. */
  named(key: string): readonly BlitzSymbol[] {
    const entry = this.byKey.get(key);
    if (!entry) return NONE;
    if (!entry.isSorted) entry.symbols.sort(bySourceOrder);
    entry.isSorted = true;
    return entry.symbols;
  }

  /** The keys of the names that pass `wanted` in some spelling, in alphabetical order. */
  *keys(wanted: (name: string) => boolean): Iterable<string> {
    if (this.sortedCount !== this.entries.length) this.sortEntries();
    const passes = ({ name }: BlitzSymbol): boolean => wanted(name);
    for (const { key, symbols } of this.entries) if (symbols.some(passes)) yield key;
  }

  private sortEntries(): void {
    for (const { key, symbols } of this.entries) if (symbols.length === 0) this.byKey.delete(key);
    this.entries = this.entries.filter(({ symbols }) => symbols.length > 0).sort((a, b) => (a.key < b.key ? -1 : 1));
    this.sortedCount = this.entries.length;
  }
}
