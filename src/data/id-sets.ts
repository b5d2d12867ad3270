/** A set of small integers. Sets are interned: equal ones are the same object. */
export interface IdSet {
  readonly id: number;
  /** Pairs of a word's number and its 32 bits, in order. No word is zero. */
  readonly words: readonly number[];
}

interface Entry extends IdSet {
  readonly next: Entry | undefined;
}

export const EMPTY: IdSet = { id: 0, words: [] };

export function mix(hash: number, part: number): number {
  const mixed = Math.imul(hash ^ part, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** Keeps a hash within the integers that V8 does not box. */
export const SMALL = 0x3fffffff;

export class IdSets {
  private readonly table = new Map<number, Entry>();
  private count = 0;

  /** The members must be in ascending order. */
  of(members: readonly number[]): IdSet {
    const words: number[] = [];
    for (const member of members) {
      if (words.length > 0 && words[words.length - 2] === member >> 5) words[words.length - 1] |= 1 << member;
      else words.push(member >> 5, 1 << member);
    }
    return this.intern(words);
  }

  union(left: IdSet, right: IdSet): IdSet {
    if (left === right || right === EMPTY) return left;
    if (left === EMPTY) return right;
    if (includes(left, right)) return left;
    if (includes(right, left)) return right;
    const a = left.words;
    const b = right.words;
    const words: number[] = [];
    let i = 0;
    let j = 0;
    while (i < a.length || j < b.length) {
      if (j === b.length || (i < a.length && a[i] < b[j])) words.push(a[i++], a[i++]);
      else if (i === a.length || b[j] < a[i]) words.push(b[j++], b[j++]);
      else {
        words.push(a[i], a[i + 1] | b[j + 1]);
        i += 2;
        j += 2;
      }
    }
    return this.intern(words);
  }

  filter(set: IdSet, keep: (member: number) => boolean): IdSet {
    return set === EMPTY ? set : this.of(membersOf(set).filter(keep));
  }

  private intern(words: number[]): IdSet {
    if (words.length === 0) return EMPTY;
    let hash = 0;
    for (const word of words) hash = mix(hash, word);
    const first = this.table.get(hash & SMALL);
    for (let entry = first; entry !== undefined; entry = entry.next) {
      if (entry.words.length === words.length && entry.words.every((word, index) => word === words[index]))
        return entry;
    }
    // An array that has grown by pushing keeps spare room.
    const entry = { id: ++this.count, words: words.slice(), next: first };
    this.table.set(hash & SMALL, entry);
    return entry;
  }
}

export function includes({ words: outer }: IdSet, { words: inner }: IdSet): boolean {
  if (inner.length > outer.length) return false;
  for (let i = 0, j = 0; j < inner.length; j += 2) {
    while (i < outer.length && outer[i] < inner[j]) i += 2;
    if (i === outer.length || outer[i] !== inner[j] || (inner[j + 1] & ~outer[i + 1]) !== 0) return false;
  }
  return true;
}

export function overlap({ words: a }: IdSet, { words: b }: IdSet): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i] === b[j] && (a[i + 1] & b[j + 1]) !== 0) return true;
    if (a[i] <= b[j]) i += 2;
    else j += 2;
  }
  return false;
}

export function membersOfWord(word: number, bits: number, members: number[] = []): number[] {
  for (let rest = bits; rest !== 0; rest &= rest - 1) members.push((word << 5) + 31 - Math.clz32(rest & -rest));
  return members;
}

export function membersOf({ words }: IdSet): number[] {
  const members: number[] = [];
  for (let index = 0; index < words.length; index += 2) membersOfWord(words[index], words[index + 1], members);
  return members;
}

/** What a set's members stand for. */
export function itemsOf<T>({ words }: IdSet, all: readonly T[]): T[] {
  const items: T[] = [];
  for (let index = 0; index < words.length; index += 2) {
    const last = (words[index] << 5) + 31;
    for (let rest = words[index + 1]; rest !== 0; rest &= rest - 1) items.push(all[last - Math.clz32(rest & -rest)]);
  }
  return items;
}

export function sizeOfUnion({ words: a }: IdSet, { words: b }: IdSet): number {
  let size = 0;
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const fromA = j === b.length || (i < a.length && a[i] <= b[j]);
    const fromB = i === a.length || (j < b.length && b[j] <= a[i]);
    for (let rest = (fromA ? a[i + 1] : 0) | (fromB ? b[j + 1] : 0); rest !== 0; rest &= rest - 1) size++;
    if (fromA) i += 2;
    if (fromB) j += 2;
  }
  return size;
}
