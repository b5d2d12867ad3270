/** Applies a primitive to abstract values: the checks that follow from its declaration, then its abstract meaning. */
import { ANY, Kind, NUMBER, SCALAR } from "../../data/kinds.js";
import { wrongArity, wrongType } from "../complaints.js";
import type { Primitive, Type } from "../primitive.js";
import type { Heap } from "./heap.js";
import type { Lattice } from "./lattice.js";
import type { AbstractValue } from "./value.js";

/** An open last argument is tried this many times over. Its pairs are merged, so more would add nothing. */
const REPEATS = 3;

export function applyAbstractly(
  lattice: Lattice,
  heap: Heap,
  primitive: Primitive,
  args: readonly AbstractValue[],
  open: boolean,
): AbstractValue {
  let result = applyOnce(lattice, heap, primitive, args);
  for (let more = [...args], count = 1; open && count < REPEATS; count++) {
    more = [...more, args[args.length - 1]];
    result = lattice.join(result, applyOnce(lattice, heap, primitive, more));
  }
  return result;
}

function applyOnce(lattice: Lattice, heap: Heap, primitive: Primitive, args: readonly AbstractValue[]): AbstractValue {
  if (args.length < primitive.least || args.length > primitive.most) {
    heap.fail(wrongArity(primitive.name, [primitive], args.length, lattice.constant(primitive)));
    return lattice.bottom;
  }
  const checked: AbstractValue[] = [];
  for (let index = 0; index < args.length; index++) {
    const passing = checkArgument(lattice, heap, primitive, index, args[index]);
    if (passing === lattice.bottom) return passing;
    checked.push(passing);
  }
  const { gives, partial } = primitive.declaration;
  if (partial) heap.fail({ rule: "other" });
  return typeof gives === "number" ? lattice.of(gives) : gives(checked, heap);
}

/** Reports the part of an argument that may not be of its type, and gives the part that may. */
function checkArgument(
  lattice: Lattice,
  heap: Heap,
  primitive: Primitive,
  index: number,
  value: AbstractValue,
): AbstractValue {
  const type = primitive.typeAt(index);
  if (type.kinds === ANY) return value;
  if ((value.kinds & (~type.kinds | (type.doubtful ?? 0))) === 0 && type.record === undefined) return value;
  const { passing, failing, doubtful } = divide(lattice, value, type);
  heap.fail(wrongType(primitive, index, failing));
  if (doubtful !== lattice.bottom) heap.fail({ ...wrongType(primitive, index, doubtful), doubtful: true });
  return passing;
}

function divide(
  lattice: Lattice,
  value: AbstractValue,
  type: Type,
): Record<"passing" | "failing" | "doubtful", AbstractValue> {
  const unknown = lattice.only(value, Kind.Unknown);
  if (type.record !== undefined) {
    const failing = lattice.notOfType(value, type.record);
    return { passing: lattice.ofType(value, type.record), failing, doubtful: unknown };
  }
  const unsure = lattice.only(value, type.doubtful ?? 0);
  const vague = lattice.only(unsure, lattice.vagueKinds(unsure));
  let passing = lattice.join(lattice.only(value, type.kinds & ~unsure.kinds), vague);
  let failing = lattice.only(value, ANY & ~type.kinds);
  for (const scalar of unsure === vague ? [] : lattice.scalarsOf(unsure)) {
    if (type.accepts(scalar)) passing = lattice.join(passing, lattice.constant(scalar));
    else failing = lattice.join(failing, lattice.constant(scalar));
  }
  // Arithmetic gives whole kinds, so "any integer or fraction" used as an index tells of no mistake.
  const numeric = passing.kinds & NUMBER ? failing.whole & NUMBER : 0;
  const doubtful = lattice.join(lattice.join(unknown, vague), lattice.of(numeric));
  if (unknown !== lattice.bottom)
    passing = lattice.join(passing, type.kinds & ~SCALAR ? unknown : lattice.of(type.kinds));
  return { passing, failing: lattice.only(failing, ~numeric), doubtful };
}
