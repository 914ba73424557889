import { NONE } from '../../map/graph';

/** Weighted arcs from each node to others, as parallel arrays. */
export interface Arcs {
  /** Node n has the arcs from first[n] up to first[n + 1]. */
  first: Uint32Array;
  other: Uint32Array;
  weight: Float64Array;
}

function doubled<Items extends Int32Array | Float64Array>(items: Items, make: new (length: number) => Items): Items {
  const larger = new make(2 * items.length);
  larger.set(items);
  return larger;
}

/** The same, as linked lists that can grow and shrink. */
export class ArcLists {
  readonly first: Int32Array;
  next = new Int32Array(1024);
  other = new Int32Array(1024);
  weight = new Float64Array(1024);
  private size = 0;

  constructor(nodeCount: number) {
    this.first = new Int32Array(nodeCount).fill(NONE);
  }

  /** Of two arcs between the same nodes, the lighter is kept. */
  add(node: number, other: number, weight: number): void {
    for (let arc = this.first[node]; arc !== NONE; arc = this.next[arc]) {
      if (this.other[arc] !== other) continue;
      this.weight[arc] = Math.min(this.weight[arc], weight);
      return;
    }
    if (this.size === this.next.length) {
      this.next = doubled(this.next, Int32Array);
      this.other = doubled(this.other, Int32Array);
      this.weight = doubled(this.weight, Float64Array);
    }
    this.next[this.size] = this.first[node];
    this.other[this.size] = other;
    this.weight[this.size] = weight;
    this.first[node] = this.size++;
  }

  remove(node: number, other: number): void {
    for (let before = NONE, arc = this.first[node]; arc !== NONE; before = arc, arc = this.next[arc]) {
      if (this.other[arc] !== other) continue;
      if (before === NONE) this.first[node] = this.next[arc];
      else this.next[before] = this.next[arc];
      return;
    }
  }

  count(node: number): number {
    let count = 0;
    for (let arc = this.first[node]; arc !== NONE; arc = this.next[arc]) count++;
    return count;
  }

  /** In shared memory, which comes back from a worker without a copy. */
  freeze(): Arcs {
    const first = new Uint32Array(new SharedArrayBuffer(4 * (this.first.length + 1)));
    for (let node = 0; node < this.first.length; node++) first[node + 1] = first[node] + this.count(node);
    const other = new Uint32Array(new SharedArrayBuffer(4 * first[this.first.length]));
    const weight = new Float64Array(new SharedArrayBuffer(8 * other.length));
    for (let node = 0, at = 0; node < this.first.length; node++) {
      for (let arc = this.first[node]; arc !== NONE; arc = this.next[arc], at++) {
        other[at] = this.other[arc];
        weight[at] = this.weight[arc];
      }
    }
    return { first, other, weight };
  }
}
