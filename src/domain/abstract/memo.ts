import { mix } from "../../data/id-sets.js";

const SLOTS = 1 << 15;

/** Remembers an operation's results in a table of fixed size, where a new one may push out an old one. */
export class Memo {
  private readonly table = new Int32Array(3 * SLOTS);

  /** The result for two integers, of which the first is not zero; −1 if it is not known. */
  get(a: number, b: number): number {
    const at = slotOf(a, b);
    return this.table[at] === a && this.table[at + 1] === b ? this.table[at + 2] : -1;
  }

  set(a: number, b: number, result: number): void {
    const at = slotOf(a, b);
    this.table[at] = a;
    this.table[at + 1] = b;
    this.table[at + 2] = result;
  }
}

function slotOf(a: number, b: number): number {
  return 3 * (mix(mix(0, a), b) & (SLOTS - 1));
}
