/** Above any cost of one word. */
export const CLOSEST = 100;

/** The names that one typed word could be part of. It is cleared and used again, to spare the garbage collector. */
export class WordMarks {
  /** By name: 0 if it has no such word; else twice (CLOSEST - cost), plus one if the word is of its core. */
  readonly names: Uint8Array;
  private list = new Uint32Array(64);
  private count = 0;

  constructor(nameCount: number) {
    this.names = new Uint8Array(nameCount);
  }

  /** The names that have such a word. */
  get ids(): Uint32Array {
    return this.list.subarray(0, this.count);
  }

  /** A posting is twice a name's number, plus one if the word is of the name's core. */
  add(postings: ArrayLike<number>, cost: number): void {
    const closeness = CLOSEST - Math.floor(cost);
    this.reserve(postings.length);
    const { names, list } = this;
    for (let i = 0; i < postings.length; i++) {
      const id = postings[i] >> 1;
      if (!names[id]) list[this.count++] = id;
      names[id] = Math.max(names[id] >> 1, closeness) * 2 + ((names[id] | postings[i]) & 1);
    }
  }

  copyFrom(other: WordMarks): this {
    this.clear().reserve(other.count);
    this.names.set(other.names);
    this.list.set(other.ids);
    this.count = other.count;
    return this;
  }

  clear(): this {
    this.names.fill(0);
    this.count = 0;
    return this;
  }

  private reserve(more: number): void {
    if (this.count + more <= this.list.length) return;
    const longer = new Uint32Array(2 * (this.count + more));
    longer.set(this.ids);
    this.list = longer;
  }
}
