import { equal, eqv } from "../../data/equality.js";
import { BOOLEAN, Kind } from "../../data/kinds.js";
import { folding } from "../../domain/abstract/approximations.js";
import type { Heap } from "../../domain/abstract/heap.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything } from "../../domain/types.js";
import { alsoCalled } from "../support/families.js";

/** The kinds whose values can be `equal?` without being `eqv?`. */
const CONTAINERS = Kind.Pair | Kind.Vector | Kind.String | Kind.Bytevector;

const equalConstants = folding(([left, right]) => equal(left, right));

/** What `equal?` may answer. */
export function alike(left: AbstractValue, right: AbstractValue, heap: Heap): AbstractValue {
  if (left.kinds === 0 || right.kinds === 0) return heap.bottom;
  if ((left.kinds | right.kinds) & Kind.Unknown) return heap.of(BOOLEAN);
  return left.kinds & right.kinds & CONTAINERS ? equalConstants([left, right], heap) : heap.same(left, right);
}

export const EQUIVALENCE_PRIMITIVES: readonly Primitive[] = [
  ...alsoCalled(
    ["eq?"],
    primitive("eqv?", {
      takes: [anything, anything],
      run: (args) => eqv(args[0], args[1]),
      gives: ([left, right], heap) => heap.same(left, right),
    }),
  ),
  primitive("equal?", {
    takes: [anything, anything],
    run: (args) => equal(args[0], args[1]),
    gives: ([left, right], heap) => alike(left, right, heap),
    deep: true,
  }),
];
