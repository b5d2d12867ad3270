/** What the concrete meanings check beyond their declared types: lists, indices and sizes. */
import { type Integer, itemsOf, Pair, type Value } from "../../data/values.js";
import { Exhausted } from "../../runtime/allowance.js";
import { type Extent, Failed } from "../../runtime/failure.js";
import type { Runtime } from "../../runtime/runtime.js";

/** Fails for a reason that is no finding. The primitive must be `partial`. */
export function refuse(detail: string): never {
  throw new Failed({ rule: "other", detail });
}

/** The same, where a real system may well go on. No witness rests on it. */
export function decline(detail: string): never {
  throw new Failed({ rule: "other", detail, doubtful: true });
}

export function wrongType(expected: string, value: Value, argument?: number): never {
  throw new Failed({ rule: "wrong-type", detail: expected, value, argument });
}

export function notAList(value: Value, argument?: number): never {
  return wrongType("a list", value, argument);
}

/** The items of a proper list, with room reserved for a copy of it. */
export function itemsOfList(list: Value, runtime: Runtime, argument?: number): Value[] {
  const items = itemsOf(list) ?? notAList(list, argument);
  reserve(runtime, items.length, PAIR_BYTES);
  return items;
}

/** The first pair of a list that passes the test, or else the non-pair that ends it. It fails on a circular list. */
export function findTail(list: Value, test: (pair: Pair) => boolean, argument?: number): Value {
  let rest = list;
  let landmark: Value = null;
  for (let count = 1; rest instanceof Pair && !test(rest); count++) {
    if (rest === landmark) notAList(list, argument);
    if ((count & (count - 1)) === 0) landmark = rest;
    rest = rest.cdr;
  }
  return rest;
}

/** Without a length, it is about a list. With an end, it is about a range. */
export function outOfRange(index: Integer, length?: number, end?: Integer): never {
  const exactly = (integer?: Integer): Extent | undefined => (integer === undefined ? undefined : [integer, integer]);
  throw new Failed({ rule: "index-out-of-range", index: exactly(index), end: exactly(end), length: exactly(length) });
}

export function checkIndex(index: Integer, length: number): number {
  if (typeof index === "number" && index >= 0 && index < length) return index;
  return outOfRange(index, length);
}

export function checkRange(length: number, start: Integer = 0, end: Integer = length): [start: number, end: number] {
  if (start >= 0 && start <= end && end <= length) return [Number(start), Number(end)];
  return outOfRange(start, length, end);
}

export function checkCount(count: Integer): number {
  return count >= 0 ? Number(count) : refuse(`${count} is negative`);
}

/** Programs written for R6RS also fill with signed bytes. */
export function checkFill(fill: Integer): number {
  return checkByte(fill < 0 && fill >= -128 ? Number(fill) + 256 : fill);
}

export function checkByte(byte: Integer): number {
  return typeof byte === "number" && byte >= 0 && byte <= 255 ? byte : refuse(`${byte} is not a byte`);
}

/** What V8 spends on an item of an array, and on a pair. */
const ITEM_BYTES = 8;
export const PAIR_BYTES = 40;

/** V8 aborts the process for an array not much longer than this, however much memory is free. */
const MOST_ITEMS = 110_000_000;

/** Past this length `new Array` gives a hash table, which takes minutes to fill. */
const MOST_ITEMS_AT_ONCE = 2 ** 25;

/** Asks the budget for `count` things of a size. */
export function reserve(runtime: Runtime, count: number, bytes = ITEM_BYTES): void {
  if (count > MOST_ITEMS) throw new Exhausted("memory");
  runtime.budget.reserve(count * bytes);
}

export function filled<T>(length: Integer, item: T, runtime: Runtime): T[] {
  const count = checkCount(length);
  reserve(runtime, count);
  if (count <= MOST_ITEMS_AT_ONCE) return new Array<T>(count).fill(item);
  const half = filled(count >> 1, item, runtime);
  reserve(runtime, count);
  return half.concat(half, count % 2 === 1 ? [item] : []);
}
