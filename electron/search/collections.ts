/** Remembers answers, and forgets them all when it holds `capacity`, so a long shift cannot fill memory. */
export function memoize<Key, Value>(compute: (key: Key) => Value, capacity = 2000): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= capacity) known.clear();
      known.set(key, (value = compute(key)));
    }
    return value;
  };
}

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** The item with the lowest score; the first, of equals. */
export function least<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let bestScore = Infinity;
  for (const item of items) {
    const itemScore = score(item);
    if (itemScore < bestScore) [best, bestScore] = [item, itemScore];
  }
  return best;
}

/** Puts each item in the first group that has a member it belongs with. */
export function cluster<Item>(items: Iterable<Item>, together: (a: Item, b: Item) => boolean): Item[][] {
  const groups: Item[][] = [];
  for (const item of items) {
    const group = groups.find((members) => members.some((member) => together(member, item)));
    if (group) group.push(item);
    else groups.push([item]);
  }
  return groups;
}
