/** A set of units by their numbers. A bit each keeps the closures of a long import chain small and quick to merge. */
export class UnitSet {
  private words = new Uint32Array(0);

  has(id: number): boolean {
    const word = id >>> 5;
    return word < this.words.length && (this.words[word] & (1 << id)) !== 0;
  }

  add(id: number): void {
    this.reserve((id >>> 5) + 1);
    this.words[id >>> 5] |= 1 << id;
  }

  addAll({ words }: UnitSet): void {
    this.reserve(words.length);
    for (let index = 0; index < words.length; index++) this.words[index] |= words[index];
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let id = 0; id < this.words.length * 32; id++) if (this.has(id)) yield id;
  }

  private reserve(length: number): void {
    if (length <= this.words.length) return;
    const grown = new Uint32Array(length);
    grown.set(this.words);
    this.words = grown;
  }
}
