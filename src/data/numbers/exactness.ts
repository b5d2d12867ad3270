/** Exact numbers as fractions, and the conversions between exact and inexact. */
import { Complex, Float, type Integer, Ratio, type Real, type SchemeNumber } from "../values.js";
import { absolute, bigGcd, bitLength, integerOf, nearestQuotient } from "./integers.js";

export type Rational = Integer | Ratio;

const FRACTION_BITS = 52;
/** The smallest positive double is two to this power. */
const LEAST_EXPONENT = -1074;

export function numeratorOf(value: Rational): bigint {
  return value instanceof Ratio ? value.numerator : BigInt(value);
}

export function denominatorOf(value: Rational): bigint {
  return value instanceof Ratio ? value.denominator : 1n;
}

/** A fraction whose terms have no common factor. The denominator must not be zero. */
export function coprimeFraction(numerator: bigint, denominator: bigint): Rational {
  if (denominator < 0n) return coprimeFraction(-numerator, -denominator);
  return denominator === 1n ? integerOf(numerator) : new Ratio(numerator, denominator);
}

/** The denominator must not be zero. */
export function fraction(numerator: bigint, denominator: bigint): Rational {
  const common = bigGcd(numerator, denominator);
  return coprimeFraction(numerator / common, denominator / common);
}

/** The double nearest to a fraction with a positive denominator. It is rounded once, among the subnormals too. */
export function nearestDouble(numerator: bigint, denominator: bigint): number {
  const top = Number(numerator);
  const bottom = Number(denominator);
  if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return top / bottom;
  const size = absolute(numerator);
  const estimate = bitLength(size) - bitLength(denominator);
  const [scaled, unit] = overPowerOfTwo(size, denominator, estimate);
  const exponent = scaled < unit ? estimate - 1 : estimate;
  const lastPlace = Math.max(exponent - FRACTION_BITS, LEAST_EXPONENT);
  const significand = Number(nearestQuotient(...overPowerOfTwo(size, denominator, lastPlace)));
  return (numerator < 0n ? -significand : significand) * 2 ** lastPlace;
}

/** The terms of a fraction once it is divided by two to a power. */
export function overPowerOfTwo(numerator: bigint, denominator: bigint, exponent: number): [bigint, bigint] {
  return exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
}

export function toDouble(value: Real): number {
  if (typeof value === "number") return value;
  if (value instanceof Float) return value.value;
  return typeof value === "bigint" ? Number(value) : nearestDouble(value.numerator, value.denominator);
}

export function toFloat(value: Real): Float {
  return value instanceof Float ? value : new Float(toDouble(value));
}

/** The exact value of a finite real. */
export function toRational(value: Real): Rational {
  if (!(value instanceof Float)) return value;
  let scaled = value.value;
  if (Number.isSafeInteger(scaled)) return scaled + 0;
  if (!Number.isFinite(scaled)) throw new TypeError(`${scaled} has no exact value`);
  let doublings = 0;
  for (; !Number.isInteger(scaled); scaled *= 2) doublings++;
  return coprimeFraction(BigInt(scaled), 1n << BigInt(doublings));
}

/** The number with these parts. If one is inexact so is the other, unless an exact zero makes the number real. */
export function rectangular(real: Real, imaginary: Real): SchemeNumber {
  if (imaginary === 0) return real;
  if (real instanceof Float || imaginary instanceof Float) return new Complex(toFloat(real), toFloat(imaginary));
  return new Complex(real, imaginary);
}

export function inexactComplex(real: number, imaginary: number): Complex {
  return new Complex(new Float(real), new Float(imaginary));
}

export function polar(magnitude: Real, angle: Real): SchemeNumber {
  if (angle === 0) return magnitude;
  const radius = toDouble(magnitude);
  const radians = toDouble(angle);
  return inexactComplex(radius * Math.cos(radians), radius * Math.sin(radians));
}

export function realPart(value: SchemeNumber): Real {
  return value instanceof Complex ? value.real : value;
}

export function imaginaryPart(value: SchemeNumber): Real {
  return value instanceof Complex ? value.imaginary : 0;
}

export function isExact(value: SchemeNumber): boolean {
  return value instanceof Complex ? isExact(value.real) && isExact(value.imaginary) : !(value instanceof Float);
}

export function isFiniteNumber(value: SchemeNumber): boolean {
  if (value instanceof Complex) return isFiniteNumber(value.real) && isFiniteNumber(value.imaginary);
  return !(value instanceof Float) || Number.isFinite(value.value);
}

/** Infinities and NaNs have no exact counterpart. */
export function toExact(value: SchemeNumber): SchemeNumber | undefined {
  if (!isFiniteNumber(value)) return undefined;
  return rectangular(toRational(realPart(value)), toRational(imaginaryPart(value)));
}

export function toInexact(value: SchemeNumber): SchemeNumber {
  return value instanceof Complex ? new Complex(toFloat(value.real), toFloat(value.imaginary)) : toFloat(value);
}
