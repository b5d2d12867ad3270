/** R6RS's `div` and `mod`, whose remainder is never negative, and `div0` and `mod0`, whose is nearest to zero. */
import { Kind } from "../../../data/kinds.js";
import { abs, add, divide, multiply, negate, subtract } from "../../../data/numbers/arithmetic.js";
import { compare, isNegative, isZero } from "../../../data/numbers/compare.js";
import { isFiniteNumber, toDouble } from "../../../data/numbers/exactness.js";
import { floorQuotient, isExactInteger } from "../../../data/numbers/integers.js";
import { floor } from "../../../data/numbers/rounding.js";
import { Float, type Real } from "../../../data/values.js";
import { type Primitive, primitive } from "../../../domain/primitive.js";
import { aReal } from "../../../domain/types.js";
import { Failed } from "../../../runtime/failure.js";
import { divisionByZero, divisorKinds } from "../../numbers/division.js";
import { EXACT, integerKinds, productKinds } from "../../numbers/kinds.js";
import { applyBinary } from "../../numbers/memory.js";
import { refuse } from "../../support/checks.js";

type Division = (dividend: Real, divisor: Real) => Real;

/** By a divisor that is not negative. */
function floored(dividend: Real, size: Real): [quotient: Real, remainder: Real] {
  if (dividend instanceof Float || size instanceof Float) {
    const [x, y] = [toDouble(dividend), toDouble(size)];
    // `%` is exact, where the rounded quotient of the two may lie on the wrong side of an integer.
    const remainder = x % y < 0 ? (x % y) + y : x % y;
    const quotient = Number.isFinite(remainder) ? Math.round((x - remainder) / y) : Math.floor(x / y);
    return [new Float(quotient), new Float(remainder + 0)];
  }
  const whole = isExactInteger(dividend) && isExactInteger(size);
  const quotient = whole ? floorQuotient(dividend, size) : floor(divide(dividend, size));
  return [quotient, subtract(dividend, multiply(quotient, size))];
}

function centred(dividend: Real, size: Real): [quotient: Real, remainder: Real] {
  const [quotient, remainder] = floored(dividend, size);
  return compare(multiply(2, remainder), size) >= 0
    ? [add(quotient, 1), subtract(remainder, size)]
    : [quotient, remainder];
}

function quotientBy(split: typeof floored): Division {
  return (dividend, divisor) => {
    const [quotient] = split(dividend, abs(divisor));
    return isNegative(divisor) ? negate(quotient) : quotient;
  };
}

/** The divisor of an exact dividend must not be an exact zero. */
export function euclideanDivisions(): [name: string, operation: Division][] {
  return [
    ["div", quotientBy(floored)],
    ["div0", quotientBy(centred)],
    ["mod", (dividend, divisor) => floored(dividend, abs(divisor))[1]],
    ["mod0", (dividend, divisor) => centred(dividend, abs(divisor))[1]],
  ];
}

export function divisionPrimitives(): Primitive[] {
  return euclideanDivisions().map(([name, operation]) => {
    const rule = name.startsWith("div") ? integerKinds : productKinds;
    return primitive(name, {
      takes: [aReal, aReal],
      run([dividend, divisor], runtime) {
        if (divisor === 0 && !(dividend instanceof Float)) throw new Failed(divisionByZero(name, divisor, 1));
        // Chez answers with an infinity or a NaN, so to an analysis these are no findings.
        if (isZero(divisor)) refuse("the divisor is zero");
        if (!isFiniteNumber(dividend)) refuse("the dividend is not finite");
        return applyBinary(operation, dividend, divisor, runtime);
      },
      gives([{ kinds }, divisor], heap) {
        const divisors = divisorKinds(name, divisor, 1, kinds & EXACT ? Kind.Integer : 0, heap);
        return heap.of(rule(kinds, divisors) | (kinds & Kind.Float));
      },
      partial: true,
    });
  });
}
