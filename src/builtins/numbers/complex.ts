/** Making complex numbers and taking them apart. */
import { Kind, REAL } from "../../data/kinds.js";
import { imaginaryPart, polar, realPart, rectangular } from "../../data/numbers/exactness.js";
import { magnitude } from "../../data/numbers/roots.js";
import { angle } from "../../data/numbers/transcendental.js";
import type { Real, SchemeNumber } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aNumber, aReal } from "../../domain/types.js";
import { forReals, mayHold, unary } from "./kinds.js";

/** Both constructors give their first argument back if the second is an exact zero. */
function maker(name: string, make: (first: Real, second: Real) => SchemeNumber): Primitive {
  return primitive(name, {
    takes: [aReal, aReal],
    run: (args) => make(args[0], args[1]),
    gives([first, second], heap) {
      const real = mayHold(second, Kind.Integer, (value) => value === 0) ? first.kinds : 0;
      return heap.of(real | (mayHold(second, REAL, (value) => value !== 0) ? Kind.Complex : 0));
    },
  });
}

export const COMPLEX_NUMBERS: readonly Primitive[] = [
  maker("make-rectangular", rectangular),
  maker("make-polar", polar),
  unary("real-part", aNumber, realPart, { [Kind.Complex]: REAL }),
  unary("imag-part", aNumber, imaginaryPart, forReals(Kind.Integer, REAL)),
  unary("magnitude", aNumber, magnitude, { [Kind.Complex]: REAL }),
  unary("angle", aNumber, angle, { ...forReals(Kind.Integer | Kind.Float, Kind.Float), [Kind.Float]: Kind.Float }),
];
