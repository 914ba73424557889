export const ABSENT = -1;

const GOLDEN_RATIO_32 = 0x9e3779b1;

/** Numbers ids in the order that they are added. A Map is several times slower, and stops at 16 million entries. */
export class IdIndex {
  size = 0;
  private ids = new Float64Array(256);
  /** Open addressing, at most half full. A slot holds an index plus one, so that 0 is empty. */
  private slots = new Int32Array(512);
  private shift = 32 - 9;

  indexOf(id: number): number {
    return this.slots[this.slotOf(id)] - 1;
  }

  has(id: number): boolean {
    return this.indexOf(id) !== ABSENT;
  }

  idAt(index: number): number {
    return this.ids[index];
  }

  /** Returns the id's index, new or not. */
  add(id: number): number {
    if (this.size === this.ids.length) this.grow();
    const slot = this.slotOf(id);
    if (this.slots[slot] === 0) {
      this.ids[this.size] = id;
      this.slots[slot] = ++this.size;
    }
    return this.slots[slot] - 1;
  }

  private slotOf(id: number): number {
    const { slots, ids } = this;
    const high = Math.imul((id / 2 ** 32) | 0, GOLDEN_RATIO_32);
    let slot = Math.imul((id | 0) ^ high, GOLDEN_RATIO_32) >>> this.shift;
    while (slots[slot] !== 0 && ids[slots[slot] - 1] !== id) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  private grow(): void {
    const ids = new Float64Array(this.size * 2);
    ids.set(this.ids);
    this.ids = ids;
    this.slots = new Int32Array(ids.length * 2);
    this.shift--;
    for (let index = 0; index < this.size; index++) this.slots[this.slotOf(ids[index])] = index + 1;
  }
}
