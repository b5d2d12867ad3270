/** The four operations, over the whole tower. Each tries small integers first, and an inexact operand is contagious. */
import { Complex, Float, Ratio, type Real, type SchemeNumber } from "../values.js";
import { isNegative } from "./compare.js";
import {
  coprimeFraction,
  denominatorOf,
  imaginaryPart,
  inexactComplex,
  isExact,
  numeratorOf,
  type Rational,
  realPart,
  rectangular,
  toDouble,
} from "./exactness.js";
import { bigGcd, integerOf } from "./integers.js";

export function add(left: Real, right: Real): Real;
export function add(left: SchemeNumber, right: SchemeNumber): SchemeNumber;
export function add(left: SchemeNumber, right: SchemeNumber): SchemeNumber {
  if (typeof left === "number" && typeof right === "number") {
    const sum = left + right;
    if (Number.isSafeInteger(sum)) return sum;
  }
  if (left instanceof Complex || right instanceof Complex) {
    return rectangular(add(realPart(left), realPart(right)), add(imaginaryPart(left), imaginaryPart(right)));
  }
  if (left instanceof Float || right instanceof Float) return new Float(toDouble(left) + toDouble(right));
  return addRationals(left, right);
}

export function subtract(left: Real, right: Real): Real;
export function subtract(left: SchemeNumber, right: SchemeNumber): SchemeNumber;
export function subtract(left: SchemeNumber, right: SchemeNumber): SchemeNumber {
  if (typeof left === "number" && typeof right === "number") {
    const difference = left - right;
    if (Number.isSafeInteger(difference)) return difference;
  }
  if (left instanceof Float && right instanceof Float) return new Float(left.value - right.value);
  return add(left, negate(right));
}

export function multiply(left: Real, right: Real): Real;
export function multiply(left: SchemeNumber, right: SchemeNumber): SchemeNumber;
export function multiply(left: SchemeNumber, right: SchemeNumber): SchemeNumber {
  if (typeof left === "number" && typeof right === "number") {
    const product = left * right;
    // Adding 0 turns JavaScript's -0 into 0.
    if (Number.isSafeInteger(product)) return product + 0;
  }
  if (left instanceof Complex) return multiplyComplex(left, right);
  if (right instanceof Complex) return multiplyComplex(right, left);
  if (left instanceof Float || right instanceof Float) return new Float(toDouble(left) * toDouble(right));
  return multiplyRationals(left, right);
}

/** The divisor must not be an exact zero. */
export function divide(dividend: Real, divisor: Real): Real;
export function divide(dividend: SchemeNumber, divisor: SchemeNumber): SchemeNumber;
export function divide(dividend: SchemeNumber, divisor: SchemeNumber): SchemeNumber {
  if (typeof dividend === "number" && typeof divisor === "number" && dividend % divisor === 0) {
    return dividend / divisor + 0;
  }
  if (divisor instanceof Complex) return divideByComplex(dividend, divisor);
  if (dividend instanceof Complex) {
    return rectangular(divide(dividend.real, divisor), divide(dividend.imaginary, divisor));
  }
  if (dividend instanceof Float || divisor instanceof Float) return new Float(toDouble(dividend) / toDouble(divisor));
  return multiplyRationals(dividend, coprimeFraction(denominatorOf(divisor), numeratorOf(divisor)));
}

export function negate(value: Real): Real;
export function negate(value: SchemeNumber): SchemeNumber;
export function negate(value: SchemeNumber): SchemeNumber {
  if (typeof value === "number") return 0 - value;
  if (typeof value === "bigint") return -value;
  if (value instanceof Float) return new Float(-value.value);
  if (value instanceof Ratio) return new Ratio(-value.numerator, value.denominator);
  return new Complex(negate(value.real), negate(value.imaginary));
}

export function abs(value: Real): Real {
  if (value instanceof Float) return new Float(Math.abs(value.value));
  return isNegative(value) ? negate(value) : value;
}

// Both of these cancel before they multiply, since the gcd of small terms is much the cheaper (Knuth, section 4.5.1).

function addRationals(left: Rational, right: Rational): Rational {
  if (!(left instanceof Ratio || right instanceof Ratio)) return integerOf(BigInt(left) + BigInt(right));
  const shared = bigGcd(denominatorOf(left), denominatorOf(right));
  const leftFactor = denominatorOf(left) / shared;
  const sum = numeratorOf(left) * (denominatorOf(right) / shared) + numeratorOf(right) * leftFactor;
  const common = bigGcd(sum, shared);
  return coprimeFraction(sum / common, leftFactor * (denominatorOf(right) / common));
}

function multiplyRationals(left: Rational, right: Rational): Rational {
  if (!(left instanceof Ratio || right instanceof Ratio)) return integerOf(BigInt(left) * BigInt(right));
  const falling = bigGcd(numeratorOf(left), denominatorOf(right));
  const rising = bigGcd(numeratorOf(right), denominatorOf(left));
  return coprimeFraction(
    (numeratorOf(left) / falling) * (numeratorOf(right) / rising),
    (denominatorOf(left) / rising) * (denominatorOf(right) / falling),
  );
}

function multiplyComplex({ real, imaginary }: Complex, factor: SchemeNumber): SchemeNumber {
  if (!(factor instanceof Complex)) return rectangular(multiply(real, factor), multiply(imaginary, factor));
  return rectangular(
    subtract(multiply(real, factor.real), multiply(imaginary, factor.imaginary)),
    add(multiply(real, factor.imaginary), multiply(imaginary, factor.real)),
  );
}

export function squaredMagnitude({ real, imaginary }: Complex): Real {
  return add(multiply(real, real), multiply(imaginary, imaginary));
}

function divideByComplex(dividend: SchemeNumber, divisor: Complex): SchemeNumber {
  if (isExact(dividend) && isExact(divisor)) {
    const conjugate = new Complex(divisor.real, negate(divisor.imaginary));
    return divide(multiply(dividend, conjugate), squaredMagnitude(divisor));
  }
  // Smith's method for (a + bi) / (c + di), which does not overflow where squaring c and d would.
  const [a, b] = doublesOf(dividend);
  const [c, d] = doublesOf(divisor);
  if (Math.abs(c) >= Math.abs(d)) {
    const slope = d === 0 ? 0 : d / c;
    return inexactComplex((a + b * slope) / (c + d * slope), (b - a * slope) / (c + d * slope));
  }
  const slope = c / d;
  return inexactComplex((a * slope + b) / (c * slope + d), (b * slope - a) / (c * slope + d));
}

export function doublesOf(value: SchemeNumber): [real: number, imaginary: number] {
  return [toDouble(realPart(value)), toDouble(imaginaryPart(value))];
}
