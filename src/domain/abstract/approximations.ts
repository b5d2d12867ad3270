/** What the abstract meanings have in common. */
import { ANY, BOOLEAN, Kind, type Kinds } from "../../data/kinds.js";
import type { Value } from "../../data/values.js";
import type { Declaration } from "../primitive.js";
import type { Heap } from "./heap.js";
import type { AbstractValue } from "./value.js";

type Meaning = Exclude<Declaration["gives"], Kinds>;

/** Whether a value may be of one of these kinds, as an unknown one always may. */
export function mayBe(value: AbstractValue, kinds: Kinds): boolean {
  return (value.kinds & (kinds | Kind.Unknown)) !== 0;
}

/** The part of a value that may be of one of these kinds. */
export function within(value: AbstractValue, kinds: Kinds, heap: Heap): AbstractValue {
  return heap.only(value, kinds | Kind.Unknown);
}

/** The part of a value that may be of another kind than these. */
export function outside(value: AbstractValue, kinds: Kinds, heap: Heap): AbstractValue {
  return within(value, ANY & ~kinds, heap);
}

/** Checks a value found inside an argument, as arguments are checked: it gives what passes, and reports the rest. */
export function demand(value: AbstractValue, kinds: Kinds, expected: string, heap: Heap, argument = 0): AbstractValue {
  heap.fail({ rule: "wrong-type", detail: expected, value: outside(value, kinds, heap), argument });
  return within(value, kinds, heap);
}

/** An analysis cannot tell a circular list from a long one, so this failure is always possible, and no finding. */
export function mayBeCircular(list: AbstractValue, heap: Heap): void {
  heap.fail({ rule: "wrong-type", detail: "a list", value: within(list, Kind.Pair, heap), doubtful: true });
}

/** The elements of an argument that must be a proper list. */
export function elementsOf(list: AbstractValue, heap: Heap): AbstractValue {
  mayBeCircular(list, heap);
  return heap.elements(list);
}

/** Whether a walk down a list may reach the empty list. If not, a primitive that needs all of it never returns. */
export function mayBeProper(list: AbstractValue, heap: Heap): boolean {
  return mayBe(heap.tails(list), Kind.Null);
}

/** A fresh list of any length, zero included. */
export function anyListOf(elements: AbstractValue, heap: Heap): AbstractValue {
  return heap.join(heap.constant(null), heap.listOf(elements));
}

/** The meaning of a primitive that never returns. */
export const nothing: Meaning = (_, heap) => heap.bottom;

/** The most combinations of known arguments that are tried one by one. */
const MOST_COMBINATIONS = 4096;

/** Computes the exact answers if every argument is known, and else gives any value of some kinds. */
export function folding<T extends Value>(compute: (args: T[]) => Value, otherwise: Kinds = BOOLEAN): Meaning {
  return (args, heap) => {
    let combinations: Value[][] = [[]];
    for (const argument of args) {
      const known = heap.constants(argument);
      if (!known || known.length * combinations.length > MOST_COMBINATIONS) return heap.of(otherwise);
      combinations = combinations.flatMap((earlier) => known.map((value) => [...earlier, value]));
    }
    // The kernel has cut each argument down to its declared type, which is what `compute` takes.
    return heap.joinAll(combinations.map((values) => heap.constant(compute(values as T[]))));
  };
}
