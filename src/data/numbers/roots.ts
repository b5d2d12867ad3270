/** Square roots and magnitudes, which are exact whenever the argument and the true answer are. */
import { Complex, Float, type Real, type SchemeNumber } from "../values.js";
import { abs, add, divide, doublesOf, multiply, negate, squaredMagnitude } from "./arithmetic.js";
import { isNegative } from "./compare.js";
import {
  coprimeFraction,
  denominatorOf,
  inexactComplex,
  isExact,
  nearestDouble,
  numeratorOf,
  overPowerOfTwo,
  type Rational,
  rectangular,
} from "./exactness.js";
import { bitLength, integerSqrt } from "./integers.js";

/** Enough bits of an irrational root that cutting off the rest does not change how it rounds. */
const ROOT_BITS = 128;

/** As R7RS asks, the root has a positive real part, or a zero one and an imaginary part that is not negative. */
export function sqrt(value: SchemeNumber): SchemeNumber {
  if (value instanceof Complex) return exactComplexSqrt(value) ?? inexactComplex(...complexSqrt(...doublesOf(value)));
  return isNegative(value) ? rectangular(0, realSqrt(negate(value))) : realSqrt(value);
}

export function magnitude(value: SchemeNumber): Real {
  if (!(value instanceof Complex)) return abs(value);
  return isExact(value) ? realSqrt(squaredMagnitude(value)) : new Float(Math.hypot(...doublesOf(value)));
}

function realSqrt(value: Real): Real {
  if (value instanceof Float) return new Float(Math.sqrt(value.value));
  if (typeof value !== "number") return rationalSqrt(value);
  const root = Math.sqrt(value);
  return Number.isInteger(root) && root * root === value ? root : new Float(root);
}

/** It never converts the argument to a double, which may overflow although the root does not. */
function rationalSqrt(value: Rational): Real {
  const numerator = numeratorOf(value);
  const denominator = denominatorOf(value);
  const top = integerSqrt(numerator);
  const bottom = integerSqrt(denominator);
  if (top * top === numerator && bottom * bottom === denominator) return coprimeFraction(top, bottom);
  const exponent = ((bitLength(numerator) - bitLength(denominator)) >> 1) - ROOT_BITS;
  const [scaled, unit] = overPowerOfTwo(numerator, denominator, 2 * exponent);
  // The low bit stands for the part that was cut off, so that the root is never taken for a tie.
  return new Float(nearestDouble(...overPowerOfTwo(integerSqrt(scaled / unit) | 1n, 1n, -exponent)));
}

function exactComplexSqrt(value: Complex): SchemeNumber | undefined {
  if (!isExact(value)) return undefined;
  const radius = magnitude(value);
  if (!isExact(radius)) return undefined;
  const real = realSqrt(divide(add(radius, value.real), 2));
  return isExact(real) ? rectangular(real, divide(value.imaginary, multiply(2, real))) : undefined;
}

export function complexSqrt(x: number, y: number): [real: number, imaginary: number] {
  if (Math.abs(y) === Number.POSITIVE_INFINITY) return [Number.POSITIVE_INFINITY, y];
  if (y === 0) return x < 0 ? [0, Math.sqrt(-x)] : [Math.sqrt(Math.abs(x)), y];
  // The larger part comes from a sum and the smaller from a quotient, so nothing cancels.
  const larger = Math.sqrt(Math.abs(x / 2) + Math.hypot(x / 2, y / 2));
  const smaller = Math.abs(y) / (2 * larger);
  return x < 0 ? [smaller, Math.sign(y) * larger] : [larger, Math.sign(y) * smaller];
}
