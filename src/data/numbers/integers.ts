/** Exact integers: their one representation, their divisions, divisors and roots. */
import type { Integer, Value } from "../values.js";

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const SMALLEST_SAFE = -LARGEST_SAFE;

/** Few enough bits that the sums and products in `lehmerStep` are exact as doubles. */
const LEADING_BITS = 48;

export function integerOf(value: bigint): Integer {
  return value >= SMALLEST_SAFE && value <= LARGEST_SAFE ? Number(value) : value;
}

export function isExactInteger(value: Value): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

export function isOdd(value: Integer): boolean {
  return typeof value === "number" ? value % 2 !== 0 : (value & 1n) === 1n;
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The number of binary digits in the magnitude. */
export function bitLength(value: bigint): number {
  const hex = absolute(value).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

// No divisor below may be zero. Adding 0 turns JavaScript's -0 into 0.

export function truncateQuotient(dividend: Integer, divisor: Integer): Integer {
  if (typeof dividend === "number" && typeof divisor === "number") return Math.trunc(dividend / divisor) + 0;
  return integerOf(BigInt(dividend) / BigInt(divisor));
}

export function truncateRemainder(dividend: Integer, divisor: Integer): Integer {
  if (typeof dividend === "number" && typeof divisor === "number") return (dividend % divisor) + 0;
  return integerOf(BigInt(dividend) % BigInt(divisor));
}

export function floorQuotient(dividend: Integer, divisor: Integer): Integer {
  if (typeof dividend === "number" && typeof divisor === "number") return Math.floor(dividend / divisor) + 0;
  const exactMultiple = BigInt(dividend) - BigInt(floorRemainder(dividend, divisor));
  return integerOf(exactMultiple / BigInt(divisor));
}

export function floorRemainder(dividend: Integer, divisor: Integer): Integer {
  const remainder = truncateRemainder(dividend, divisor);
  if (remainder === 0 || remainder < 0 === divisor < 0) return remainder;
  if (typeof remainder === "number" && typeof divisor === "number") return remainder + divisor;
  return integerOf(BigInt(remainder) + BigInt(divisor));
}

/** The quotient rounded to the nearest integer, and to the even one in a tie. The divisor must be positive. */
export function nearestQuotient(dividend: bigint, divisor: bigint): bigint {
  if (dividend < 0n) return -nearestQuotient(-dividend, divisor);
  const quotient = dividend / divisor;
  const twiceRemainder = 2n * (dividend - quotient * divisor);
  const roundsUp = twiceRemainder > divisor || (twiceRemainder === divisor && (quotient & 1n) === 1n);
  return roundsUp ? quotient + 1n : quotient;
}

export function gcd(left: Integer, right: Integer): Integer {
  if (typeof left !== "number" || typeof right !== "number") return integerOf(bigGcd(BigInt(left), BigInt(right)));
  let divisor = Math.abs(left);
  let remainder = Math.abs(right);
  while (remainder !== 0) {
    const next = divisor % remainder;
    divisor = remainder;
    remainder = next;
  }
  return divisor;
}

export function lcm(left: Integer, right: Integer): Integer {
  if (left === 0 || right === 0) return 0;
  return integerOf(absolute(BigInt(truncateQuotient(left, gcd(left, right))) * BigInt(right)));
}

export function bigGcd(left: bigint, right: bigint): bigint {
  let larger = absolute(left);
  let smaller = absolute(right);
  if (larger < smaller) [larger, smaller] = [smaller, larger];
  let shift = smaller > LARGEST_SAFE ? bitLength(larger) : 0;
  while (smaller > LARGEST_SAFE) {
    let spare: number;
    do {
      spare = LEADING_BITS - bitLength(larger >> BigInt(shift));
      shift -= spare;
    } while (spare === LEADING_BITS);
    [larger, smaller] = lehmerStep(larger, smaller, BigInt(shift));
  }
  return smaller === 0n ? larger : BigInt(gcd(Number(smaller), Number(larger % smaller)));
}

/** Lehmer's method: takes at once all the steps of Euclid's algorithm that the bits above `shift` decide. */
function lehmerStep(larger: bigint, smaller: bigint, shift: bigint): [bigint, bigint] {
  let high = Number(larger >> shift);
  let low = Number(smaller >> shift);
  let [a, b, c, d] = [1, 0, 0, 1];
  while (low + c !== 0 && low + d !== 0) {
    const quotient = Math.floor((high + a) / (low + c));
    if (quotient !== Math.floor((high + b) / (low + d))) break;
    [a, c] = [c, a - quotient * c];
    [b, d] = [d, b - quotient * d];
    [high, low] = [low, high - quotient * low];
  }
  if (b === 0) return [smaller, larger % smaller];
  return [BigInt(a) * larger + BigInt(b) * smaller, BigInt(c) * larger + BigInt(d) * smaller];
}

/** The floor of the square root, of a value that is not negative. */
export function integerSqrt(value: bigint): bigint {
  let root: bigint;
  if (value <= LARGEST_SAFE) {
    root = BigInt(Math.floor(Math.sqrt(Number(value))));
  } else {
    // The root of the upper half has half of the bits right, and one step of Newton's method doubles that.
    const shift = BigInt((bitLength(value) >> 2) - 1);
    const guess = integerSqrt(value >> (2n * shift)) << shift;
    root = (guess + value / guess) >> 1n;
  }
  while (root * root > value) root--;
  return root;
}
