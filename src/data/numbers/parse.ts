/** The written form of numbers: R7RS's, with R5RS's `#` digits and exponent markers, and a point in any radix. */
import { Float, type Real, type SchemeNumber } from "../values.js";
import { fraction, nearestDouble, polar, rectangular, toExact } from "./exactness.js";

interface Notation {
  readonly radix: number;
  /** What a prefix asks for. Without one, the digits decide. */
  readonly exact?: boolean;
}

/** An exact literal with a larger exponent is no number: a few bytes of text must not cost minutes or gigabytes. */
const LARGEST_EXACT_EXPONENT = 10_000;

const SHORT_INTEGER = /^-?\d{1,15}$/;
const FRACTION = /^([\da-z]+#*)\/([\da-z]+#*)$/;
const POSITIONAL = /^(?:[\da-z]+(?:\.[\da-z]*)?#*|[\da-z]+#+\.#*|\.[\da-z]+#*)$/;
const EXPONENT = /[esfdl]([+-]?\d+)$/;
const BEFORE_EXPONENT_SIGN = /^[\d.#][esfdl]$/;

const PREFIX_RADIX: Readonly<Record<string, number | undefined>> = { "#b": 2, "#o": 8, "#d": 10, "#x": 16 };
const BIGINT_PREFIX: Readonly<Record<number, string | undefined>> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };

/** The number that the whole text spells, if any. The radix, from 2 to 36, yields to a prefix. */
export function parseNumber(text: string, radix = 10): SchemeNumber | undefined {
  if (radix <= 10 && !mayStartNumber(text)) return undefined;
  if (radix === 10 && SHORT_INTEGER.test(text)) return Number(text) + 0;
  let rest = text.toLowerCase();
  let prefixRadix: number | undefined;
  let exact: boolean | undefined;
  for (; rest.startsWith("#"); rest = rest.slice(2)) {
    const prefix = rest.slice(0, 2);
    if (exact === undefined && (prefix === "#e" || prefix === "#i")) exact = prefix === "#e";
    else if (prefixRadix === undefined && PREFIX_RADIX[prefix]) prefixRadix = PREFIX_RADIX[prefix];
    else return undefined;
  }
  const notation = { radix: prefixRadix ?? radix, exact };
  return parseReal(rest, notation) ?? parseRectangular(rest, notation) ?? parsePolar(rest, notation);
}

function mayStartNumber(text: string): boolean {
  const first = text.charAt(0);
  if (first > "9") return false;
  return first >= "0" || (text.length > 1 && (isSign(first) || first === "." || first === "#"));
}

function isSign(character: string): boolean {
  return character === "+" || character === "-";
}

function parseRectangular(text: string, notation: Notation): SchemeNumber | undefined {
  if (!text.endsWith("i")) return undefined;
  let sign = lastSign(text, text.length);
  if (notation.radix === 10 && sign >= 2 && BEFORE_EXPONENT_SIGN.test(text.slice(sign - 2, sign))) {
    sign = lastSign(text, sign - 1);
  }
  if (sign < 0) return undefined;
  const coefficient = text.slice(sign, -1);
  const real = parseReal(text.slice(0, sign) || "0", notation);
  const imaginary = parseReal(isSign(coefficient) ? `${coefficient}1` : coefficient, notation);
  return real === undefined || imaginary === undefined ? undefined : rectangular(real, imaginary);
}

function lastSign(text: string, from: number): number {
  return Math.max(text.lastIndexOf("+", from), text.lastIndexOf("-", from));
}

function parsePolar(text: string, notation: Notation): SchemeNumber | undefined {
  const at = text.indexOf("@");
  if (at < 0) return undefined;
  const magnitude = parseReal(text.slice(0, at), notation);
  const angle = parseReal(text.slice(at + 1), notation);
  if (magnitude === undefined || angle === undefined) return undefined;
  const value = polar(magnitude, angle);
  return notation.exact ? toExact(value) : value;
}

function parseReal(text: string, notation: Notation): Real | undefined {
  const signed = isSign(text.charAt(0));
  const negative = text.startsWith("-");
  const body = signed ? text.slice(1) : text;
  if (signed && (body === "inf.0" || body === "nan.0")) {
    if (notation.exact) return undefined;
    return signedFloat(body === "inf.0" ? Number.POSITIVE_INFINITY : Number.NaN, negative);
  }
  const terms = FRACTION.exec(body);
  if (!terms) return parsePositional(body, negative, notation);
  const numerator = parseDigits(terms[1], notation.radix);
  const denominator = parseDigits(terms[2], notation.radix);
  if (numerator === undefined || denominator === undefined) return undefined;
  return quotientOf(numerator, denominator, negative, notation.exact ?? !body.includes("#"));
}

function parsePositional(text: string, negative: boolean, notation: Notation): Real | undefined {
  const { radix } = notation;
  const suffix = radix === 10 ? EXPONENT.exec(text) : null;
  const mantissa = suffix ? text.slice(0, suffix.index) : text;
  if (!POSITIONAL.test(mantissa)) return undefined;
  const [whole, places = ""] = mantissa.split(".");
  const digits = parseDigits(whole + places, radix);
  if (digits === undefined) return undefined;
  const exact = notation.exact ?? !(suffix || mantissa.includes(".") || mantissa.includes("#"));
  if (!exact && radix === 10) {
    return signedFloat(Number(`${mantissa.replaceAll("#", "0")}e${suffix?.[1] ?? 0}`), negative);
  }
  const exponent = suffix && digits !== 0n ? Number(suffix[1]) : 0;
  if (Math.abs(exponent) > LARGEST_EXACT_EXPONENT) return undefined;
  const scale = BigInt(radix) ** BigInt(Math.abs(exponent - places.length));
  return exponent < places.length
    ? quotientOf(digits, scale, negative, exact)
    : quotientOf(digits * scale, 1n, negative, exact);
}

function quotientOf(numerator: bigint, denominator: bigint, negative: boolean, exact: boolean): Real | undefined {
  if (exact) return denominator === 0n ? undefined : fraction(negative ? -numerator : numerator, denominator);
  return signedFloat(denominator === 0n ? Number(numerator) / 0 : nearestDouble(numerator, denominator), negative);
}

function signedFloat(size: number, negative: boolean): Float {
  return new Float(negative ? -size : size);
}

/** The text holds only letters, digits and `#`, which counts as 0. */
function parseDigits(text: string, radix: number): bigint | undefined {
  const digits = text.replaceAll("#", "0");
  const highest = (radix - 1).toString(radix);
  for (const digit of digits) if (digit > highest) return undefined;
  return valueOfDigits(digits, radix);
}

function valueOfDigits(digits: string, radix: number): bigint {
  if (digits.length <= 10) return BigInt(Number.parseInt(digits, radix));
  const prefix = BIGINT_PREFIX[radix];
  if (prefix !== undefined) return BigInt(prefix + digits);
  const half = digits.length >> 1;
  const upper = valueOfDigits(digits.slice(0, -half), radix);
  return upper * BigInt(radix) ** BigInt(half) + valueOfDigits(digits.slice(-half), radix);
}
