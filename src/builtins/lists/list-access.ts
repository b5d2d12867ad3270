/** Finding a place in a list: by index, at its end, or by searching. */
import { equal, eqv } from "../../data/equality.js";
import { Kind } from "../../data/kinds.js";
import { type Integer, listOf, Pair, type Value, VOID } from "../../data/values.js";
import { demand, elementsOf, mayBe, mayBeCircular, mayBeProper, within } from "../../domain/abstract/approximations.js";
import type { Heap } from "../../domain/abstract/heap.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aList, anExactInteger, anything, aPair } from "../../domain/types.js";
import type { Runtime } from "../../runtime/runtime.js";
import { alike } from "../equivalence/equivalence.js";
import { checkCount, findTail, notAList, PAIR_BYTES, refuse, reserve, wrongType } from "../support/checks.js";
import { listOfLength } from "./lists.js";

/** An index into a circular list can be any size, so a walk asks the budget after this many steps. */
const STEPS_PER_CHECK = 2 ** 20;

/** The largest known index that an analysis follows pair by pair. */
const LAST_EXACT_INDEX = 16;

function tooShort(index: Integer): never {
  return refuse(`index ${index} is out of range for the list`);
}

function tailAt(list: Value, index: Integer, runtime: Runtime): Value {
  const count = checkCount(index);
  let rest = list;
  for (let step = 1; step <= count; step++) {
    if (step % STEPS_PER_CHECK === 0) runtime.budget.check();
    rest = rest instanceof Pair ? rest.cdr : tooShort(index);
  }
  return rest;
}

function pairAt(list: Value, index: Integer, runtime: Runtime): Pair {
  const tail = tailAt(list, index, runtime);
  return tail instanceof Pair ? tail : tooShort(index);
}

function tailsAt(list: AbstractValue, index: AbstractValue, heap: Heap): AbstractValue {
  const follow = (known: Value): AbstractValue => {
    if (typeof known !== "number" || known > LAST_EXACT_INDEX) return heap.tails(list);
    let rest = list;
    for (let step = 0; step < known; step++) rest = heap.cdr(rest);
    return rest;
  };
  const indices = heap.constants(index);
  return indices ? heap.joinAll(indices.map(follow)) : heap.tails(list);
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
  answers(left: AbstractValue, right: AbstractValue, heap: Heap): AbstractValue;
}

const BY_EQV: Equivalence = { holds: eqv, answers: (left, right, heap) => heap.same(left, right) };
const BY_EQUAL: Equivalence = { holds: equal, answers: alike };

/** What a search gives: a candidate if a comparison may answer #t, and #f if the list may run out. */
function found(answers: AbstractValue, candidates: AbstractValue, list: AbstractValue, heap: Heap): AbstractValue {
  const missing = heap.boolean(false, mayBeProper(list, heap));
  return mayBe(answers, Kind.True) ? heap.join(candidates, missing) : missing;
}

function membership(name: string, { holds, answers }: Equivalence): Primitive {
  return primitive(name, {
    takes: [anything, aList],
    run([key, list]) {
      const tail = findTail(list, (pair) => holds(key, pair.car), 1);
      return tail instanceof Pair ? tail : tail === null ? false : notAList(list, 1);
    },
    gives: ([key, list], heap) => found(answers(key, heap.elements(list), heap), pairsOf(list, heap), list, heap),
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
      const entries = demand(elementsOf(list, heap), Kind.Pair, AN_ENTRY, heap, 1);
      if (entries.kinds === 0) return heap.boolean(false, mayBe(list, Kind.Null));
      return found(answers(key, heap.car(entries), heap), entries, list, heap);
    },
    deep: true,
  });
}

export const LIST_ACCESS_PRIMITIVES: readonly Primitive[] = [
  primitive("list-tail", {
    takes: [anything, anExactInteger],
    run: ([list, index], runtime) => tailAt(list, index, runtime),
    gives: ([list, index], heap) => tailsAt(list, index, heap),
    partial: true,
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
    gives: ([list, count], heap) => listOfLength(count, heap.car(heap.tails(list)), heap),
    partial: true,
    deep: true,
  }),
  primitive("list-ref", {
    takes: [aPair, anExactInteger],
    run: ([list, index], runtime) => pairAt(list, index, runtime).car,
    gives: ([list, index], heap) => heap.car(tailsAt(list, index, heap)),
    partial: true,
    deep: true,
  }),
  primitive("list-set!", {
    takes: [aPair, anExactInteger, anything],
    run([list, index, value], runtime) {
      pairAt(list, index, runtime).car = value;
      return VOID;
    },
    gives([list, index, value], heap) {
      heap.setCar(tailsAt(list, index, heap), value);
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
  membership("memq", BY_EQV),
  membership("memv", BY_EQV),
  membership("%member", BY_EQUAL),
  association("assq", BY_EQV),
  association("assv", BY_EQV),
  association("%assoc", BY_EQUAL),
];
