import { Kind } from "../../../data/kinds.js";
import { isExactInteger } from "../../../data/numbers/integers.js";
import type { Integer } from "../../../data/values.js";
import { type Primitive, primitive, type Type } from "../../../domain/primitive.js";
import { predicate } from "../../support/families.js";

/** As in Chez Scheme on a 64-bit machine. */
const WIDTH = 61;

const aFixnum: Type<Integer> = {
  description: "a fixnum",
  kinds: Kind.Integer,
  doubtful: Kind.Integer,
  accepts: (value): value is Integer => isExactInteger(value) && BigInt.asIntN(WIDTH, BigInt(value)) === BigInt(value),
};

export function fixnumPrimitives(): Primitive[] {
  return [
    predicate("fixnum?", aFixnum),
    // Widths differ, so an analysis must not take a branch for dead because of this one.
    primitive("%width", { takes: [], run: () => WIDTH, gives: Kind.Integer }),
  ];
}
