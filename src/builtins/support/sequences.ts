/** What strings, vectors and bytevectors have in common. */
import type { Kind } from "../../data/kinds.js";
import { type Integer, listOf, type Value } from "../../data/values.js";
import { UNBOUNDED } from "../../domain/abstract/ranges.js";
import type { Declaration } from "../../domain/primitive.js";
import { anExactInteger } from "../../domain/types.js";
import type { Runtime } from "../../runtime/runtime.js";
import { checkRange, PAIR_BYTES, refuse, reserve } from "./checks.js";

/** The optional start and end that many primitives take last. */
export const aRange = [anExactInteger, anExactInteger] as const;

/** The abstract meaning of a primitive that makes an item of each argument. */
export function ofArguments(kind: Kind.String | Kind.Bytevector): Declaration["gives"] {
  return ({ length }, heap) => heap.sized(kind, heap.integers([length, heap.open ? UNBOUNDED : length]));
}

interface Sequence<Item, Self> {
  readonly length: number;
  [index: number]: Item;
  slice(start: number, end: number): Self;
}

/** A copy of a range. */
export function slice<Self>(items: Sequence<unknown, Self>, runtime: Runtime, start?: Integer, end?: Integer): Self {
  const [from, to] = checkRange(items.length, start, end);
  reserve(runtime, to - from, items instanceof Uint8Array ? 1 : undefined);
  return items.slice(from, to);
}

/** Overwrites `target` from `at` on. The source must not share its storage. */
export function copyInto<Item>(target: Sequence<Item, unknown>, at: Integer, source: ArrayLike<Item>): void {
  const [start] = checkRange(target.length, at);
  if (start + source.length > target.length) {
    refuse(`${source.length} items do not fit at index ${at} in a length of ${target.length}`);
  }
  for (let index = 0; index < source.length; index++) target[start + index] = source[index];
}

export function totalLength(parts: readonly ArrayLike<unknown>[]): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}

/** `concat` is fastest, but takes its parts on the stack. */
const MOST_PARTS_AT_ONCE = 10_000;

export function concatenate<Item>(parts: readonly Item[][], runtime: Runtime): Item[] {
  reserve(runtime, totalLength(parts));
  const none: Item[] = [];
  return parts.length <= MOST_PARTS_AT_ONCE ? none.concat(...parts) : parts.flat();
}

export function toList(items: readonly Value[], runtime: Runtime): Value {
  reserve(runtime, items.length, PAIR_BYTES);
  return listOf(items);
}
