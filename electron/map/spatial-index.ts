import Flatbush from 'flatbush';
import type { Bbox } from '../../shared/geometry';

/** A flatbush tree's bytes. Empty for no items, which flatbush itself refuses. */
export type StoredIndex = Uint8Array;

const opened = new WeakMap<StoredIndex, Flatbush>();

export function buildIndex(count: number, boxOf: (item: number) => Bbox): StoredIndex {
  if (count === 0) return new Uint8Array(0);
  const tree = new Flatbush(count);
  for (let item = 0; item < count; item++) {
    const [west, south, east, north] = boxOf(item);
    tree.add(west, south, east, north);
  }
  tree.finish();
  return new Uint8Array(tree.data);
}

/** The items whose boxes touch this one, in no particular order. */
export function searchIndex(index: StoredIndex, [west, south, east, north]: Bbox): number[] {
  if (index.length === 0) return [];
  let tree = opened.get(index);
  if (!tree) opened.set(index, (tree = Flatbush.from(index.buffer as ArrayBuffer, index.byteOffset)));
  return tree.search(west, south, east, north);
}
