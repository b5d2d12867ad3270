/** `expt`, whose result is exact for an exact base and an exact integer exponent. */
import { Complex, Float, type Integer, Ratio, type Real, type SchemeNumber } from "../values.js";
import { divide, multiply } from "./arithmetic.js";
import { compare, isNegative, isZero } from "./compare.js";
import { coprimeFraction, denominatorOf, isExact, numeratorOf, realPart, toDouble } from "./exactness.js";
import { absolute, integerOf, isExactInteger, isOdd } from "./integers.js";
import { exp, isNormal, log } from "./transcendental.js";

type Multiply = (left: SchemeNumber, right: SchemeNumber) => SchemeNumber;

/**
 * There is no answer for an exact zero to a negative exact power, nor for a zero to a complex power whose real part is
 * not positive. Every exact product is made by `times`, through which a caller can stop a power that grows too large.
 */
export function expt(base: SchemeNumber, exponent: SchemeNumber, times: Multiply = multiply): SchemeNumber | undefined {
  if (isZero(base) && (exponent instanceof Complex || (base === 0 && isExact(exponent)))) {
    if (compare(realPart(exponent), 0) <= 0) return exponent === 0 ? 1 : undefined;
    return isExact(base) && isExact(exponent) ? 0 : new Float(0);
  }
  if (isExactInteger(exponent)) return integerPower(base, exponent, times);
  if (base instanceof Complex && isZero(base)) return expt(base.real, exponent);
  if (base instanceof Complex || exponent instanceof Complex || (isNegative(base) && isFractional(exponent))) {
    return exp(multiply(exponent, log(base)));
  }
  return realPower(base, exponent);
}

/** Whether a negative number to this power is complex. */
export function isFractional(exponent: Real): boolean {
  return exponent instanceof Ratio || (exponent instanceof Float && Math.abs(exponent.value % 1) > 0);
}

function realPower(base: Real, exponent: Real): SchemeNumber {
  const double = toDouble(base);
  if (isExact(base) && compare(base, 0) > 0 && !isNormal(double)) return exp(multiply(exponent, log(base)));
  return new Float(doublePower(double, toDouble(exponent)));
}

/** IEEE 754's power, which unlike JavaScript's is 1 for a base of 1 or -1 and an infinite exponent. */
export function doublePower(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Number.POSITIVE_INFINITY) ? 1 : base ** exponent;
}

function integerPower(base: SchemeNumber, exponent: Integer, times: Multiply): SchemeNumber {
  if (base instanceof Float) {
    // The sign is found apart, since a large exponent loses its parity as a double.
    const size = doublePower(Math.abs(base.value), Number(exponent));
    return new Float(isOdd(exponent) && (base.value < 0 || Object.is(base.value, -0)) ? -size : size);
  }
  const bits = absolute(BigInt(exponent)).toString(2);
  if (base instanceof Complex) {
    const power = repeatedProduct(base, bits, times);
    return exponent < 0 ? divide(1, power) : power;
  }
  // Powers of coprime terms are coprime, so raising them apart saves every gcd.
  const [top, bottom] = [numeratorOf(base), denominatorOf(base)].map((term) =>
    BigInt(repeatedProduct(integerOf(term), bits, times) as Integer),
  );
  return exponent < 0 ? coprimeFraction(bottom, top) : coprimeFraction(top, bottom);
}

/** Squares and multiplies along the binary digits of an exponent. */
function repeatedProduct(base: SchemeNumber, bits: string, times: Multiply): SchemeNumber {
  let power: SchemeNumber = 1;
  for (const bit of bits) {
    power = times(power, power);
    if (bit === "1") power = times(power, base);
  }
  return power;
}
