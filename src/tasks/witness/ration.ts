/** A budget that counts, so that a run ends at the same place on every machine. Only the deadline is the clock's. */
import { bytesOf } from "../../builtins/numbers/memory.js";
import { Bytevector, Pair, Ratio, Text, type Value, Vector } from "../../data/values.js";
import type { Primitive } from "../../domain/primitive.js";
import { Budget, Exhausted } from "../../engine/budget.js";

/** What primitives may ask for at once, and in all for each step of the budget. */
const MOST_BYTES = 2 ** 22;
const BYTES_PER_STEP = 256;

/** How many items primitives may go over, for each step of the budget. */
const WORK_PER_STEP = 64;

/** These take the same time whatever the size of their argument. */
const DIRECT = /-(ref|set!|length)$|^[^=<>]*\?$/;

/** Ends a run as its last step would. */
export function stop(): never {
  throw new Exhausted("steps");
}

export class Ration extends Budget {
  private bytes: number;
  private work: number;

  constructor(
    steps: number,
    private readonly outer: Budget,
  ) {
    super({ steps });
    this.bytes = MOST_BYTES + steps * BYTES_PER_STEP;
    this.work = steps * WORK_PER_STEP;
  }

  override check(): void {
    this.outer.check();
  }

  override reserve(bytes: number): void {
    this.bytes -= bytes;
    if (bytes > MOST_BYTES || this.bytes < 0) stop();
  }

  /** Call this before a primitive runs: it is one step, however large its arguments are. */
  charge({ name, declaration: { deep, constructs } }: Primitive, args: readonly (Value | undefined)[]): void {
    if (constructs) return;
    for (const value of args) {
      if (value instanceof Pair) {
        for (let rest: Value = value; deep && rest instanceof Pair && this.work >= 0; rest = rest.cdr) this.work--;
      } else {
        const size = sizeOf(value);
        if (size > WORK_PER_STEP && (deep || !DIRECT.test(name))) this.work -= size;
      }
    }
    if (this.work < 0) stop();
  }
}

/** Arithmetic takes more than linear time. */
function sizeOf(value: Value | undefined): number {
  if (typeof value === "bigint" || value instanceof Ratio) return bytesOf(value) ** 2 / 256;
  if (value instanceof Text) return value.codes.length;
  if (value instanceof Vector) return value.items.length;
  return value instanceof Bytevector ? value.bytes.length : 0;
}
