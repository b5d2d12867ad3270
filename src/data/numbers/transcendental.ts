/** Exponentials, logarithms and trigonometry, on R7RS's branches. Their results are always inexact. */
import { Complex, Float, type Real, type SchemeNumber } from "../values.js";
import { abs, divide, doublesOf, squaredMagnitude } from "./arithmetic.js";
import { compare, isNegative } from "./compare.js";
import {
  denominatorOf,
  inexactComplex,
  isExact,
  nearestDouble,
  numeratorOf,
  overPowerOfTwo,
  toDouble,
} from "./exactness.js";
import { bitLength } from "./integers.js";
import { complexSqrt } from "./roots.js";

const SMALLEST_NORMAL = 2 ** -1022;

/** Past this, a hyperbolic tangent is 1 to the last bit. */
const TANH_SATURATES = 20;

type OnPlane = (x: number, y: number) => [real: number, imaginary: number];

/** A function of the whole tower, from its versions for the real line and for x + yi. */
function extended(onLine: (x: number) => number, onPlane: OnPlane, leavesLine?: (value: Real) => boolean) {
  return (value: SchemeNumber): SchemeNumber =>
    value instanceof Complex || leavesLine?.(value)
      ? inexactComplex(...onPlane(...doublesOf(value)))
      : new Float(onLine(toDouble(value)));
}

export const exp = extended(Math.exp, (x, y) => [Math.exp(x) * Math.cos(y), y === 0 ? y : Math.exp(x) * Math.sin(y)]);
export const sin = extended(Math.sin, (x, y) => [Math.sin(x) * Math.cosh(y), Math.cos(x) * Math.sinh(y)]);
export const cos = extended(Math.cos, (x, y) => [Math.cos(x) * Math.cosh(y), -Math.sin(x) * Math.sinh(y)]);
export const tan = extended(Math.tan, complexTan);
export const sinh = extended(Math.sinh, (x, y) => [Math.sinh(x) * Math.cos(y), Math.cosh(x) * Math.sin(y)]);
export const cosh = extended(Math.cosh, (x, y) => [Math.cosh(x) * Math.cos(y), Math.sinh(x) * Math.sin(y)]);
export const tanh = extended(Math.tanh, complexTanh);
export const asin = extended(Math.asin, complexAsin, exceedsOne);
export const acos = extended(Math.acos, complexAcos, exceedsOne);
export const atan = extended(Math.atan, complexAtan);

function exceedsOne(value: Real): boolean {
  return compare(abs(value), 1) > 0;
}

function complexTanh(x: number, y: number): [number, number] {
  if (Math.abs(x) > TANH_SATURATES) return [Math.sign(x), 2 * Math.sin(2 * y) * Math.exp(-2 * Math.abs(x))];
  const scale = Math.sinh(x) ** 2 + Math.cos(y) ** 2;
  return [(Math.sinh(x) * Math.cosh(x)) / scale, (Math.sin(y) * Math.cos(y)) / scale];
}

function complexTan(x: number, y: number): [number, number] {
  const [imaginary, real] = complexTanh(y, x);
  return [real, imaginary];
}

// These two use Kahan's formulas in √(1 - z) = a + bi and √(1 + z) = c + di, which lose no digits far from zero.

function complexAsin(x: number, y: number): [number, number] {
  const [a, b, c, d] = rootsAroundOne(x, y);
  return [Math.atan2(x, a * c - b * d), Math.asinh(a * d - b * c)];
}

function complexAcos(x: number, y: number): [number, number] {
  const [a, b, c, d] = rootsAroundOne(x, y);
  return [2 * Math.atan2(a, c), Math.asinh(b * c - a * d)];
}

function rootsAroundOne(x: number, y: number): [number, number, number, number] {
  return [...complexSqrt(1 - x, 0 - y), ...complexSqrt(1 + x, y)];
}

/** (log(1 + iz) - log(1 - iz)) / 2i */
function complexAtan(x: number, y: number): [number, number] {
  const size = Math.abs(y);
  const stretch = Math.log1p((4 * size) / ((1 - size) ** 2 + x * x));
  return [(Math.atan2(x, 1 - y) + Math.atan2(x, 1 + y)) / 2, (Math.sign(y) * stretch) / 4];
}

/** The angle of the point (x, y). */
export function atan2(y: Real, x: Real): Float {
  // An exact slope keeps its meaning when both coordinates are beyond the range of doubles.
  if (typeof x !== "number" && isExact(x) && isExact(y)) {
    return new Float(Math.atan2(toDouble(divide(y, abs(x))), isNegative(x) ? -1 : 1));
  }
  return new Float(Math.atan2(toDouble(y), toDouble(x)));
}

/** Exactly zero for an exact real that is not negative. */
export function angle(value: SchemeNumber): Real {
  if (value instanceof Complex) return atan2(value.imaginary, value.real);
  return isExact(value) && !isNegative(value) ? 0 : atan2(0, value);
}

export function log(value: SchemeNumber): SchemeNumber {
  if (!(value instanceof Complex)) {
    return isNegative(value) ? inexactComplex(realLog(abs(value)), Math.PI) : new Float(realLog(value));
  }
  const real = isExact(value) ? realLog(squaredMagnitude(value)) / 2 : Math.log(Math.hypot(...doublesOf(value)));
  return inexactComplex(real, toDouble(angle(value)));
}

/** An exact argument may be too large or too small for a double, so its power of two is taken out first. */
function realLog(value: Real): number {
  const double = toDouble(value);
  if (value instanceof Float || value === 0 || isNormal(double)) return Math.log(double);
  const exponent = bitLength(numeratorOf(value)) - bitLength(denominatorOf(value));
  const rest = nearestDouble(...overPowerOfTwo(numeratorOf(value), denominatorOf(value), exponent));
  return Math.log(rest) + exponent * Math.LN2;
}

/** Whether a double that is not negative has its full precision. */
export function isNormal(size: number): boolean {
  return size >= SMALLEST_NORMAL && size <= Number.MAX_VALUE;
}
