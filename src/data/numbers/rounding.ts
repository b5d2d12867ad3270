/** From reals to nearby integers and simple fractions. Each result is as exact as its arguments. */
import { Float, type Integer, Ratio, type Real } from "../values.js";
import { abs, add, negate, subtract } from "./arithmetic.js";
import { compare, isNegative } from "./compare.js";
import {
  coprimeFraction,
  denominatorOf,
  isExact,
  isFiniteNumber,
  numeratorOf,
  type Rational,
  toDouble,
  toFloat,
  toRational,
} from "./exactness.js";
import { floorQuotient, integerOf, nearestQuotient, truncateQuotient } from "./integers.js";

function rounding(ofDouble: (value: number) => number, ofFraction: (top: bigint, bottom: bigint) => Integer) {
  return (value: Real): Real => {
    if (value instanceof Float) return new Float(ofDouble(value.value));
    return value instanceof Ratio ? ofFraction(value.numerator, value.denominator) : value;
  };
}

export const floor = rounding(Math.floor, floorQuotient);
export const ceiling = rounding(Math.ceil, (top, bottom) => floorQuotient(top + bottom, bottom));
export const truncate = rounding(Math.trunc, truncateQuotient);
export const round = rounding(roundToEven, (top, bottom) => integerOf(nearestQuotient(top, bottom)));

function roundToEven(value: number): number {
  const nearest = Math.round(value);
  return nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

/** The simplest rational that differs from the value by no more than the tolerance. */
export function rationalize(value: Real, tolerance: Real): Real {
  if (!isFiniteNumber(tolerance)) {
    return new Float(isFiniteNumber(value) && !Number.isNaN(toDouble(tolerance)) ? 0 : Number.NaN);
  }
  if (!isFiniteNumber(value)) return value;
  const size = abs(toRational(value));
  const slack = abs(toRational(tolerance));
  const simplest =
    compare(size, slack) <= 0 ? 0 : simplestBetween(toRational(subtract(size, slack)), toRational(add(size, slack)));
  const signed = isNegative(value) ? negate(simplest) : simplest;
  return isExact(value) && isExact(tolerance) ? signed : toFloat(signed);
}

/** Follows the continued fractions of two positive bounds until they part, and builds the convergent on the way. */
function simplestBetween(lower: Rational, upper: Rational): Rational {
  let [lowTop, lowBottom] = [numeratorOf(lower), denominatorOf(lower)];
  let [highTop, highBottom] = [numeratorOf(upper), denominatorOf(upper)];
  let [top, bottom, previousTop, previousBottom] = [1n, 0n, 0n, 1n];
  for (;;) {
    const term = lowTop / lowBottom;
    const remainder = lowTop % lowBottom;
    if (remainder === 0n || term < highTop / highBottom) {
      const last = remainder === 0n ? term : term + 1n;
      return coprimeFraction(last * top + previousTop, last * bottom + previousBottom);
    }
    [top, previousTop] = [term * top + previousTop, top];
    [bottom, previousBottom] = [term * bottom + previousBottom, bottom];
    [lowTop, lowBottom, highTop, highBottom] = [highBottom, highTop - term * highBottom, lowBottom, remainder];
  }
}
