/** The item at a key, made first if there is none. */
export function obtain<Key, Item>(map: Map<Key, Item>, key: Key, make: () => Item): Item {
  let item = map.get(key);
  if (item === undefined) {
    item = make();
    map.set(key, item);
  }
  return item;
}

export function addTo<Key, Item>(sets: Map<Key, Set<Item>>, key: Key, item: Item): void {
  const set = sets.get(key);
  if (set === undefined) sets.set(key, new Set([item]));
  else set.add(item);
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [item]);
    else group.push(item);
  }
  return groups;
}

/** A map that costs little while it has one entry, as most of a program's places have one context. */
export class SmallMap<Key, Item> implements Iterable<[Key, Item]> {
  private others: Map<Key, Item> | undefined = undefined;

  constructor(
    private readonly key: Key,
    private item: Item,
  ) {}

  get(key: Key): Item | undefined {
    return key === this.key ? this.item : this.others?.get(key);
  }

  set(key: Key, item: Item): Item {
    if (key === this.key) this.item = item;
    else this.others = (this.others ?? new Map<Key, Item>()).set(key, item);
    return item;
  }

  values(): Item[] {
    return [this.item, ...(this.others?.values() ?? [])];
  }

  *[Symbol.iterator](): Iterator<[Key, Item]> {
    yield [this.key, this.item];
    yield* this.others ?? [];
  }
}
