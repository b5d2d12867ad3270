/** Making and measuring lists. */

import { Kind, NUMBER, REAL } from "../../data/kinds.js";
import { add, multiply } from "../../data/numbers/arithmetic.js";
import { listOf, Pair, type Value, VOID } from "../../data/values.js";
import {
  elementsOf,
  mayBe,
  mayBeCircular,
  mayBeProper,
  outside,
  within,
} from "../../domain/abstract/approximations.js";
import type { Heap } from "../../domain/abstract/heap.js";
import { encloses, holds } from "../../domain/abstract/ranges.js";
import { type AbstractValue, rangesOf } from "../../domain/abstract/value.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aList, aNumber, anExactInteger, anything } from "../../domain/types.js";
import { checkCount, findTail, itemsOfList, notAList, PAIR_BYTES, reserve } from "../support/checks.js";
import { alsoCalled } from "../support/families.js";
import { spineLengths } from "./spines.js";

/** `cons*` keeps its pairs apart up to this one. */
const LAST_PART = 7;

/** Visits each pair of a list, and gives what ends it. */
function walk(list: Value, visit: (pair: Pair) => void): Value {
  const test = (pair: Pair): boolean => {
    visit(pair);
    return false;
  };
  return findTail(list, test, 0);
}

function lengthOf(list: Value): number {
  let length = 0;
  const end = walk(list, () => length++);
  return end === null ? length : notAList(list, 0);
}

/** Fresh pairs with the elements of a list, followed by `tail`. */
function prepend(list: AbstractValue, tail: AbstractValue, heap: Heap): AbstractValue {
  const elements = elementsOf(list, heap);
  if (!mayBeProper(list, heap)) return heap.bottom;
  const copy = heap.listOf(elements, tail);
  return mayBe(list, Kind.Null) ? heap.join(copy, tail) : copy;
}

/** Points the last pair of a list at `tail`. The list's other pairs are merged with it. */
function splice(list: AbstractValue, tail: AbstractValue, heap: Heap): AbstractValue {
  elementsOf(list, heap);
  if (tail.kinds === 0 || !mayBeProper(list, heap)) return heap.bottom;
  heap.setCdr(heap.tails(list), tail);
  const pairs = within(list, Kind.Pair, heap);
  return mayBe(list, Kind.Null) ? heap.join(pairs, tail) : pairs;
}

/** The abstract meaning of an `append`, from that of appending one list. */
function appending(step: typeof prepend): (lists: readonly AbstractValue[], heap: Heap) => AbstractValue {
  return (lists, heap) =>
    lists.length === 0 ? heap.constant(null) : lists.reduceRight((tail, list) => step(list, tail, heap));
}

/** A list of `count` elements, where `count` may be known to be zero or not to be. */
export function listOfLength(count: AbstractValue, elements: AbstractValue, heap: Heap): AbstractValue {
  const lists = rangesOf(count).flatMap((range) => [
    holds(range, 0) ? heap.constant(null) : heap.bottom,
    encloses([0, 0], range) ? heap.bottom : heap.listOf(elements),
  ]);
  return heap.joinAll(lists);
}

export const LIST_PRIMITIVES: readonly Primitive[] = [
  primitive("list", {
    takes: [],
    rest: anything,
    run: (items) => listOf(items),
    gives: (items, heap) => heap.list(items),
    constructs: true,
  }),
  ...alsoCalled(
    ["list*"],
    primitive("cons*", {
      takes: [anything],
      rest: anything,
      run: (items) => listOf(items.slice(0, -1), items[items.length - 1]),
      gives: (items, heap) =>
        items.reduceRight((tail, item, index) => heap.cons(item, tail, Math.min(index, LAST_PART))),
      constructs: true,
    }),
  ),
  primitive("make-list", {
    takes: [anExactInteger],
    optional: [anything],
    run([count, fill = VOID], runtime) {
      reserve(runtime, checkCount(count), PAIR_BYTES);
      let list: Value = null;
      for (let made = 0; made < count; made++) list = new Pair(fill, list);
      return list;
    },
    gives: ([count, fill], heap) => listOfLength(count, fill ?? heap.of(Kind.Void), heap),
    partial: true,
  }),
  primitive("iota", {
    takes: [anExactInteger],
    optional: [aNumber, aNumber],
    run([count, start = 0, step = 1], runtime) {
      reserve(runtime, checkCount(count), 2 * PAIR_BYTES);
      let list: Value = null;
      for (let index = Number(count) - 1; index >= 0; index--) list = new Pair(add(start, multiply(index, step)), list);
      return list;
    },
    gives([count, ...numbers], heap) {
      const given = numbers.reduce((kinds, number) => kinds | number.kinds, Kind.Integer);
      return listOfLength(count, heap.of(given & ~REAL ? NUMBER : given), heap);
    },
    partial: true,
  }),
  primitive("length", {
    takes: [aList],
    run: (args) => lengthOf(args[0]),
    gives([list], heap) {
      elementsOf(list, heap);
      if (!mayBeProper(list, heap)) return heap.bottom;
      return spineLengths(list, Kind.Null, heap);
    },
    deep: true,
  }),
  primitive("append", {
    takes: [],
    rest: anything,
    run(lists, runtime) {
      let result = lists.at(-1) ?? null;
      for (let index = lists.length - 2; index >= 0; index--) {
        result = listOf(itemsOfList(lists[index], runtime, index), result);
      }
      return result;
    },
    gives: appending(prepend),
    deep: true,
  }),
  primitive("append!", {
    takes: [],
    rest: anything,
    run(lists) {
      let result = lists.at(-1) ?? null;
      for (let index = lists.length - 2; index >= 0; index--) {
        const last = findTail(lists[index], (pair) => pair.cdr === null, index);
        if (lists[index] === null) continue;
        if (!(last instanceof Pair)) return notAList(lists[index], index);
        last.cdr = result;
        result = lists[index];
      }
      return result;
    },
    gives: appending(splice),
    mutates: "anywhere",
    deep: true,
  }),
  primitive("reverse", {
    takes: [aList],
    run([list], runtime) {
      reserve(runtime, lengthOf(list), PAIR_BYTES);
      let reversed: Value = null;
      for (let rest: Value = list; rest instanceof Pair; rest = rest.cdr) reversed = new Pair(rest.car, reversed);
      return reversed;
    },
    gives: ([list], heap) => prepend(list, heap.constant(null), heap),
    deep: true,
  }),
  primitive("reverse!", {
    takes: [aList],
    // Guile takes a tail for the result.
    optional: [anything],
    run([list, tail = null]) {
      lengthOf(list);
      let reversed: Value = tail;
      for (let rest: Value = list; rest instanceof Pair; ) {
        const pair: Pair = rest;
        rest = pair.cdr;
        pair.cdr = reversed;
        reversed = pair;
      }
      return reversed;
    },
    gives([list, tail], heap) {
      elementsOf(list, heap);
      if (!mayBeProper(list, heap)) return heap.bottom;
      const pairs = within(heap.tails(list), Kind.Pair, heap);
      const tails = heap.join(pairs, tail ?? heap.constant(null));
      heap.setCdr(pairs, tails);
      return mayBe(list, Kind.Null) ? tails : pairs;
    },
    mutates: "anywhere",
    deep: true,
  }),
  primitive("list-copy", {
    takes: [anything],
    run([list], runtime) {
      const items: Value[] = [];
      const end = walk(list, (pair) => items.push(pair.car));
      reserve(runtime, items.length, PAIR_BYTES);
      return listOf(items, end);
    },
    gives([list], heap) {
      mayBeCircular(list, heap);
      const tails = heap.tails(list);
      const copy = heap.listOf(heap.car(tails), outside(heap.cdr(tails), Kind.Pair, heap));
      return heap.join(copy, outside(list, Kind.Pair, heap));
    },
    deep: true,
  }),
];
