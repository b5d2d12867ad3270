/** Writes a number with a given count of decimals. */
import { toDouble } from "../../../data/numbers/exactness.js";
import { formatNumber } from "../../../data/numbers/format.js";
import { nearestQuotient } from "../../../data/numbers/integers.js";
import { Complex, Float, type SchemeNumber } from "../../../data/values.js";

/** Numbers outside these powers of ten are written with an exponent. */
const [LEAST_EXPONENT, MOST_EXPONENT] = [-3, 9];

/** It rounds the digits that `write` shows, with halves to even, so 5.015 gives 5.02 although the float is less. */
function realWithDecimals(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return formatNumber(new Float(value));
  const [mantissa, power] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const exponent = Number(power);
  const plain = exponent >= LEAST_EXPONENT && exponent <= MOST_EXPONENT;
  const shift = (plain ? exponent : 0) + decimals - (digits.length - 1);
  const whole = shift >= 0 ? digits + "0".repeat(shift) : `${nearestQuotient(BigInt(digits), 10n ** BigInt(-shift))}`;
  const padded = whole.padStart(decimals + 1, "0");
  const point = padded.length - decimals;
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  return `${sign}${padded.slice(0, point)}.${padded.slice(point)}${plain ? "" : `e${exponent}`}`;
}

export function withDecimals(number: SchemeNumber, decimals: number): string {
  if (!(number instanceof Complex)) return realWithDecimals(toDouble(number), decimals);
  const [real, imaginary] = [number.real, number.imaginary].map((part) => realWithDecimals(toDouble(part), decimals));
  return `${real}${/^[+-]/.test(imaginary) ? "" : "+"}${imaginary}i`;
}
