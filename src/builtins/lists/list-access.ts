/** Finding a place in a list: by index, at its end, or by searching. */

import { equal, eqv } from "../../data/equality.js";
import { ANY, Kind } from "../../data/kinds.js";
import { type Integer, listOf, Pair, type Value, VOID } from "../../data/values.js";
import { demand, elementsOf, mayBe, mayBeCircular, within } from "../../domain/abstract/approximations.js";
import type { Heap } from "../../domain/abstract/heap.js";
import type { Range } from "../../domain/abstract/ranges.js";
import { type AbstractValue, rangesOf } from "../../domain/abstract/value.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aList, anExactInteger, anything, aPair } from "../../domain/types.js";
import type { Runtime } from "../../runtime/runtime.js";
import { alike, identical } from "../equivalence/equivalence.js";
import { findTail, notAList, outOfRange, PAIR_BYTES, reserve, wrongType } from "../support/checks.js";
import { type Place, validIndices } from "../support/indices.js";
import { listOfLength } from "./lists.js";
import { type Answers, type Candidates, MOST_CANDIDATES, search, spineLengths } from "./spines.js";

/** An index into a circular list can be any size, so a walk asks the budget after this many steps. */
const STEPS_PER_CHECK = 2 ** 20;

/** The largest known index that an analysis follows pair by pair. */
const LAST_EXACT_INDEX = 64;

function tailAt(list: Value, index: Integer, runtime: Runtime): Value {
  const count = index < 0 ? outOfRange(index) : Number(index);
  let rest = list;
  for (let step = 1; step <= count; step++) {
    if (step % STEPS_PER_CHECK === 0) runtime.budget.check();
    rest = rest instanceof Pair ? rest.cdr : outOfRange(index);
  }
  return rest;
}

function pairAt(list: Value, index: Integer, runtime: Runtime): Pair {
  const tail = tailAt(list, index, runtime);
  return tail instanceof Pair ? tail : outOfRange(index);
}

/** The indices that a list may be long enough for. */
function validIn(list: AbstractValue, index: AbstractValue, place: Place, heap: Heap): AbstractValue {
  return validIndices(index, spineLengths(list, ANY & ~Kind.Pair, heap), place, heap);
}

function tailsAt(list: AbstractValue, index: AbstractValue, place: Place, heap: Heap): AbstractValue {
  const follow = ([low, high]: Range): AbstractValue => {
    if (high > LAST_EXACT_INDEX) return heap.tails(list);
    const tails = [list];
    while (tails.length <= high) tails.push(heap.cdr(tails[tails.length - 1]));
    return heap.joinAll(tails.slice(low));
  };
  return heap.joinAll(rangesOf(validIn(list, index, place, heap)).map(follow));
}

function lastPair(list: Pair): Pair {
  const last = findTail(list, (pair) => !(pair.cdr instanceof Pair), 0);
  return last instanceof Pair ? last : list;
}

/** All the pairs that a walk to the end of a list may pass. */
function pairsOf(list: AbstractValue, heap: Heap): AbstractValue {
  mayBeCircular(list, heap);
  return within(heap.tails(list), Kind.Pair, heap);
}

/** Both meanings of an equivalence. */
interface Equivalence {
  holds(left: Value, right: Value): boolean;
  readonly answers: Answers;
}

const BY_EQ: Equivalence = { holds: eqv, answers: identical };
const BY_EQV: Equivalence = { holds: eqv, answers: (left, right, heap) => heap.same(left, right) };
const BY_EQUAL: Equivalence = { holds: equal, answers: alike };

function membership(name: string, { holds, answers }: Equivalence): Primitive {
  return primitive(name, {
    takes: [anything, aList],
    run([key, list]) {
      const tail = findTail(list, (pair) => holds(key, pair.car), 1);
      return tail instanceof Pair ? tail : tail === null ? false : notAList(list, 1);
    },
    gives([key, list], heap) {
      elementsOf(list, heap);
      return search(key, list, (pairs) => [[heap.car(pairs), pairs]], answers, heap);
    },
    deep: true,
  });
}

const AN_ENTRY = "only pairs in the list passed";

function association(name: string, { holds, answers }: Equivalence): Primitive {
  return primitive(name, {
    takes: [anything, aList],
    run([key, list]) {
      const matches = ({ car: entry }: Pair): boolean =>
        entry instanceof Pair ? holds(key, entry.car) : wrongType(AN_ENTRY, entry, 1);
      const tail = findTail(list, matches, 1);
      return tail instanceof Pair ? tail.car : tail === null ? false : notAList(list, 1);
    },
    gives([key, list], heap) {
      const all = demand(elementsOf(list, heap), Kind.Pair, AN_ENTRY, heap, 1);
      if (all.kinds === 0) return heap.boolean(false, mayBe(list, Kind.Null));
      const candidates: Candidates = (pairs) => {
        const entries = within(heap.car(pairs), Kind.Pair, heap);
        const each = entries.kinds & Kind.Unknown ? undefined : heap.pairs(entries, MOST_CANDIDATES);
        return (each ?? [entries]).map((entry) => [heap.car(entry), entry]);
      };
      return search(key, list, candidates, answers, heap);
    },
    deep: true,
  });
}

export const LIST_ACCESS_PRIMITIVES: readonly Primitive[] = [
  primitive("list-tail", {
    takes: [anything, anExactInteger],
    run: ([list, index], runtime) => tailAt(list, index, runtime),
    gives: ([list, index], heap) => tailsAt(list, index, "position", heap),
    deep: true,
  }),
  primitive("list-head", {
    takes: [aList, anExactInteger],
    run([list, count], runtime) {
      tailAt(list, count, runtime);
      reserve(runtime, Number(count), PAIR_BYTES);
      const items: Value[] = [];
      for (let rest: Value = list; items.length < count && rest instanceof Pair; rest = rest.cdr) items.push(rest.car);
      return listOf(items);
    },
    gives: ([list, count], heap) =>
      listOfLength(validIn(list, count, "position", heap), heap.car(heap.tails(list)), heap),
    deep: true,
  }),
  primitive("list-ref", {
    takes: [aPair, anExactInteger],
    run: ([list, index], runtime) => pairAt(list, index, runtime).car,
    gives: ([list, index], heap) => heap.car(tailsAt(list, index, "item", heap)),
    deep: true,
  }),
  primitive("list-set!", {
    takes: [aPair, anExactInteger, anything],
    run([list, index, value], runtime) {
      pairAt(list, index, runtime).car = value;
      return VOID;
    },
    gives([list, index, value], heap) {
      const tails = tailsAt(list, index, "item", heap);
      if (tails.kinds === 0) return tails;
      heap.setCar(tails, value);
      // Guile's gives the value.
      return heap.join(heap.of(Kind.Void), value);
    },
    partial: true,
    mutates: "anywhere",
    deep: true,
  }),
  primitive("last-pair", {
    takes: [aPair],
    run: ([list]) => lastPair(list),
    gives: ([list], heap) => pairsOf(list, heap),
    deep: true,
  }),
  primitive("last", {
    takes: [aPair],
    run: ([list]) => lastPair(list).car,
    gives: ([list], heap) => heap.car(pairsOf(list, heap)),
    deep: true,
  }),
  membership("memq", BY_EQ),
  membership("memv", BY_EQV),
  membership("%member", BY_EQUAL),
  association("assq", BY_EQ),
  association("assv", BY_EQV),
  association("%assoc", BY_EQUAL),
];
