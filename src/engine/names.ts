import { mix } from "../data/id-sets.js";
import type { Role } from "./memory.js";

/** A slot holds a name, then the five parts of its tuple. */
const WIDTH = 6;

/** Interns tuples of integers as 1, 2, 3, …, in a table with open addressing. */
export class Names {
  private slots = new Int32Array(WIDTH << 12);
  private mask = (1 << 12) - 1;
  private count = 0;

  name(role: Role, a: number, b: number, c: number, d: number): number {
    const at = this.find(role, a, b, c, d);
    if (this.slots[at] !== 0) return this.slots[at];
    this.put(at, ++this.count, role, a, b, c, d);
    if (2 * this.count > this.mask) this.grow();
    return this.count;
  }

  private find(role: number, a: number, b: number, c: number, d: number): number {
    const { slots, mask } = this;
    for (let slot = mix(mix(mix(mix(role << 24, a), b), c), d) & mask; ; slot = (slot + 1) & mask) {
      const at = slot * WIDTH;
      if (slots[at] === 0) return at;
      if (
        slots[at + 2] === a &&
        slots[at + 3] === b &&
        slots[at + 4] === c &&
        slots[at + 5] === d &&
        slots[at + 1] === role
      ) {
        return at;
      }
    }
  }

  private put(at: number, name: number, role: number, a: number, b: number, c: number, d: number): void {
    const { slots } = this;
    slots[at] = name;
    slots[at + 1] = role;
    slots[at + 2] = a;
    slots[at + 3] = b;
    slots[at + 4] = c;
    slots[at + 5] = d;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.mask = 2 * this.mask + 1;
    for (let from = 0; from < old.length; from += WIDTH) {
      if (old[from] === 0) continue;
      const at = this.find(old[from + 1], old[from + 2], old[from + 3], old[from + 4], old[from + 5]);
      this.put(at, old[from], old[from + 1], old[from + 2], old[from + 3], old[from + 4], old[from + 5]);
    }
  }
}

/** A map whose keys are names. They are dense enough for an array, which V8 keeps fast only if it has no holes. */
export class ByName<T> {
  private readonly items: (T | undefined)[] = [];

  get(name: number): T | undefined {
    return name < this.items.length ? this.items[name] : undefined;
  }

  set(name: number, item: T): T {
    while (this.items.length <= name) this.items.push(undefined);
    this.items[name] = item;
    return item;
  }
}
