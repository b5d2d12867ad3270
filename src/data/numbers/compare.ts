/** Comparisons. They are exact even between exact and inexact numbers, which makes them transitive. */
import { Complex, Float, Ratio, type Real, type SchemeNumber } from "../values.js";
import {
  denominatorOf,
  imaginaryPart,
  isFiniteNumber,
  numeratorOf,
  realPart,
  toDouble,
  toRational,
} from "./exactness.js";

/** Negative, zero or positive as `left` is below, at or above `right`. NaN, which fails every test, if either is. */
export function compare(left: Real, right: Real): number {
  if (typeof left === "number" && typeof right === "number") return left < right ? -1 : left > right ? 1 : 0;
  if (left instanceof Ratio || right instanceof Ratio) return compareFractions(left, right);
  // JavaScript compares a bigint with a double exactly.
  const first = left instanceof Float ? left.value : left;
  const second = right instanceof Float ? right.value : right;
  if (first < second) return -1;
  if (first > second) return 1;
  return first <= second ? 0 : Number.NaN;
}

function compareFractions(left: Real, right: Real): number {
  if (!isFiniteNumber(left)) return compare(left, 0);
  if (!isFiniteNumber(right)) return compare(0, right);
  const first = toRational(left);
  const second = toRational(right);
  return compare(numeratorOf(first) * denominatorOf(second), numeratorOf(second) * denominatorOf(first));
}

/** What `=` answers. */
export function equalNumbers(left: SchemeNumber, right: SchemeNumber): boolean {
  if (typeof left === "number" && typeof right === "number") return left === right;
  if (left instanceof Ratio && right instanceof Ratio) return sameNumber(left, right);
  if (!(left instanceof Complex || right instanceof Complex)) return compare(left, right) === 0;
  return equalNumbers(realPart(left), realPart(right)) && equalNumbers(imaginaryPart(left), imaginaryPart(right));
}

/** What `eqv?` answers: exactness counts, the two zeros differ, and a NaN is itself. */
export function sameNumber(left: SchemeNumber, right: SchemeNumber): boolean {
  if (typeof left !== "object") return left === right;
  if (left instanceof Float) return right instanceof Float && Object.is(left.value, right.value);
  if (left instanceof Ratio) {
    return right instanceof Ratio && left.numerator === right.numerator && left.denominator === right.denominator;
  }
  return right instanceof Complex && sameNumber(left.real, right.real) && sameNumber(left.imaginary, right.imaginary);
}

export function isZero(value: SchemeNumber): boolean {
  return typeof value === "number" ? value === 0 : equalNumbers(value, 0);
}

export function isNegative(value: Real): boolean {
  return compare(value, 0) < 0;
}

export function maximum(left: Real, right: Real): Real {
  if (left instanceof Float || right instanceof Float) return new Float(Math.max(toDouble(left), toDouble(right)));
  return compare(left, right) > 0 ? left : right;
}

export function minimum(left: Real, right: Real): Real {
  if (left instanceof Float || right instanceof Float) return new Float(Math.min(toDouble(left), toDouble(right)));
  return compare(left, right) < 0 ? left : right;
}
