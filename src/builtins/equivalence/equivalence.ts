import { equal, eqv } from "../../data/equality.js";
import { BOOLEAN, Kind } from "../../data/kinds.js";
import { folding } from "../../domain/abstract/approximations.js";
import type { Heap } from "../../domain/abstract/heap.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import { type Declaration, type Primitive, primitive } from "../../domain/primitive.js";
import { anything } from "../../domain/types.js";

/** The kinds whose values can be `equal?` without being `eqv?`. */
const CONTAINERS = Kind.Pair | Kind.Vector | Kind.String | Kind.Bytevector;

const equalConstants = folding(([left, right]) => equal(left, right));

/** What `equal?` may answer. */
export function alike(left: AbstractValue, right: AbstractValue, heap: Heap): AbstractValue {
  if (left.kinds === 0 || right.kinds === 0) return heap.bottom;
  if ((left.kinds | right.kinds) & Kind.Unknown) return heap.of(BOOLEAN);
  const types = left.kinds & right.kinds & Kind.Record ? [...heap.recordsByType(left).keys()] : [];
  if (types.some((type) => type.byContents && heap.isRecord(right, type).kinds & Kind.True)) return heap.of(BOOLEAN);
  return left.kinds & right.kinds & CONTAINERS ? equalConstants([left, right], heap) : heap.same(left, right);
}

/** Most systems box these, so that two of one value need not be `eq?`. */
const BOXED = Kind.Ratio | Kind.Float | Kind.Complex;

/** What `eq?` may answer. */
export function identical(left: AbstractValue, right: AbstractValue, heap: Heap): AbstractValue {
  const boxed = left.kinds & BOXED || left.constants.some(({ value }) => typeof value === "bigint");
  return heap.join(heap.same(left, right), heap.boolean(false, Boolean(boxed)));
}

/** It compares each argument with the next, of any number, as Guile's do. */
function equivalence(name: string, holds: typeof eqv, answers: typeof alike, traits: Pick<Declaration, "deep"> = {}) {
  return primitive(name, {
    takes: [],
    rest: anything,
    run: (args) =>
      args.length === 2 ? holds(args[0], args[1]) : args.slice(1).every((next, index) => holds(args[index], next)),
    gives(args, heap) {
      if (args.length === 2) return answers(args[0], args[1], heap);
      return heap.of(args.length < 2 ? Kind.True : BOOLEAN);
    },
    ...traits,
  });
}

export const EQUIVALENCE_PRIMITIVES: readonly Primitive[] = [
  equivalence("eq?", eqv, identical),
  equivalence("eqv?", eqv, (left, right, heap) => heap.same(left, right)),
  equivalence("equal?", equal, alike, { deep: true }),
];
