/** What the abstract meanings check of indices. checks.ts has the concrete side. */
import type { Kinds } from "../../data/kinds.js";
import type { Heap } from "../../domain/abstract/heap.js";
import { UNBOUNDED } from "../../domain/abstract/ranges.js";
import { type AbstractValue, boundsOf } from "../../domain/abstract/value.js";
import type { Declaration } from "../../domain/primitive.js";

type V = AbstractValue;
type Meaning = Exclude<Declaration["gives"], Kinds>;

/** An item's index is less than the length. A position, where a range starts or ends, may equal it. */
export type Place = "item" | "position";

/**
 * Reports an index that may lie outside one of some lengths, and gives the part of it that may not. An analysis forgets
 * which index goes with which length. So a mistake shows only in a finite bound that fits none of the lengths, or in
 * the one index that there is, if a known length is too short for it.
 */
export function validIndices(index: V, lengths: V, place: Place, heap: Heap, argument = 1): V {
  if (lengths.kinds === 0) return heap.bottom;
  const length = boundsOf(lengths);
  const margin = place === "item" ? 1 : 0;
  const [safe, last] = length.map((bound) => bound - margin);
  const [low, high] = boundsOf(index);
  const valid = heap.clip(index, [0, last]);
  const fail = (value: V, within = length): void =>
    heap.fail({ rule: "index-out-of-range", value, argument, index: boundsOf(value), length: within });
  if (valid.kinds === 0) fail(index);
  else if (high > last && high < UNBOUNDED) fail(heap.clip(index, [last + 1, high]));
  else if (low < 0 && low > -UNBOUNDED) fail(heap.clip(index, [low, -1]));
  else if (low === high && high > safe && lengths.whole === 0)
    fail(index, boundsOf(heap.clip(lengths, [0, high + margin - 1])));
  else if (low < 0 || high > safe) heap.fail({ rule: "index-out-of-range", doubtful: true });
  return valid;
}

function asFunction(gives: Declaration["gives"]): Meaning {
  return typeof gives === "number" ? (_, heap) => heap.of(gives) : gives;
}

/** The meaning of a primitive whose second argument is an index into its first. `gives` gets only the valid indices. */
export function atIndex(gives: Declaration["gives"]): Meaning {
  return (args, heap) => {
    const valid = validIndices(args[1], heap.lengths(args[0]), "item", heap);
    return valid.kinds === 0 ? valid : asFunction(gives)(args.with(1, valid), heap);
  };
}

/** The meaning of a `partial` primitive that may take a start, as argument `at`, and an end within its first argument. */
export function inRange(gives: Declaration["gives"], at = 1): Meaning {
  return (args, heap) => {
    const [start, end] = args
      .slice(at, at + 2)
      .map((each, offset) => validIndices(each, heap.lengths(args[0]), "position", heap, at + offset));
    if (start === heap.bottom || end === heap.bottom) return heap.bottom;
    if (end === undefined || boundsOf(start)[0] <= boundsOf(end)[1]) return asFunction(gives)(args, heap);
    const length = boundsOf(heap.lengths(args[0]));
    heap.fail({
      rule: "index-out-of-range",
      value: start,
      argument: at,
      index: boundsOf(start),
      end: boundsOf(end),
      length,
    });
    return heap.bottom;
  };
}
