/** Numbers as text that reads back as the same number. */
import { type Complex, Float, Ratio, type SchemeNumber } from "../values.js";
import { denominatorOf, nearestDouble, numeratorOf, toRational } from "./exactness.js";
import { nearestQuotient } from "./integers.js";

/** The radix is from 2 to 36. */
export function formatNumber(value: SchemeNumber, radix = 10): string {
  if (typeof value !== "object") return value.toString(radix);
  if (value instanceof Float) return formatDouble(value.value, radix);
  if (value instanceof Ratio) return `${value.numerator.toString(radix)}/${value.denominator.toString(radix)}`;
  return formatComplex(value, radix);
}

function formatComplex({ real, imaginary }: Complex, radix: number): string {
  const first = real === 0 ? "" : formatNumber(real, radix);
  if (imaginary === 1 || imaginary === -1) return `${first}${imaginary === 1 ? "+" : "-"}i`;
  const second = formatNumber(imaginary, radix);
  return `${first}${/^[+-]/.test(second) ? "" : "+"}${second}i`;
}

function formatDouble(value: number, radix: number): string {
  if (Number.isNaN(value)) return "+nan.0";
  if (!Number.isFinite(value)) return value > 0 ? "+inf.0" : "-inf.0";
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const size = Math.abs(value);
  return (value < 0 ? "-" : "") + (radix === 10 ? formatDecimal(size) : formatInRadix(size, radix));
}

/** As in Guile, an exponent stands in for more than two leading zeros, or more than three trailing ones from 1e7 up. */
function formatDecimal(size: number): string {
  const [mantissa, suffix] = size.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const exponent = Number(suffix);
  const trailingZeros = exponent + 1 - digits.length;
  if (exponent < -3 || (exponent >= 7 && trailingZeros > 3)) return `${placePoint(digits, 1)}e${exponent}`;
  return placePoint(digits, exponent + 1);
}

/** Only decimals may have an exponent, so this writes every place, and adds digits until they read back right. */
function formatInRadix(size: number, radix: number): string {
  const exact = toRational(new Float(size));
  const leadingZeros = Math.floor(-Math.log(size) / Math.log(radix));
  for (let places = Math.max(0, leadingZeros); ; places++) {
    const scale = BigInt(radix) ** BigInt(places);
    const scaled = nearestQuotient(numeratorOf(exact) * scale, denominatorOf(exact));
    if (nearestDouble(scaled, scale) !== size) continue;
    const digits = scaled.toString(radix);
    return placePoint(digits, digits.length - places);
  }
}

function placePoint(digits: string, position: number): string {
  if (position <= 0) return `0.${"0".repeat(-position)}${digits}`;
  return `${digits.slice(0, position).padEnd(position, "0")}.${digits.slice(position) || "0"}`;
}
