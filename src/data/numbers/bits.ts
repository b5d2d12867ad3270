/** Exact integers as endless strings of bits, in two's complement. */
import type { Integer } from "../values.js";
import { bitLength, integerOf } from "./integers.js";

/** Whether JavaScript's own 32-bit operators are right for it. */
function isWord(value: Integer): value is number {
  return typeof value === "number" && (value | 0) === value;
}

export function bitwiseAnd(left: Integer, right: Integer): Integer {
  return isWord(left) && isWord(right) ? left & right : integerOf(BigInt(left) & BigInt(right));
}

export function bitwiseOr(left: Integer, right: Integer): Integer {
  return isWord(left) && isWord(right) ? left | right : integerOf(BigInt(left) | BigInt(right));
}

export function bitwiseXor(left: Integer, right: Integer): Integer {
  return isWord(left) && isWord(right) ? left ^ right : integerOf(BigInt(left) ^ BigInt(right));
}

export function bitwiseNot(value: Integer): Integer {
  return bitwiseXor(value, -1);
}

/** To the left, or for a negative count to the right, rounding down. */
export function shift(value: Integer, count: Integer): Integer {
  if (typeof value === "number" && typeof count === "number" && Math.abs(count) < 64) {
    const shifted = Math.floor(value * 2 ** count);
    if (Number.isSafeInteger(shifted)) return shifted;
  }
  return integerOf(BigInt(value) << BigInt(count));
}

/** The bits that differ from the sign. */
function significantBits(value: Integer): bigint {
  return value < 0 ? ~BigInt(value) : BigInt(value);
}

/** How many ones there are, or in a negative number how many zeros. */
export function bitCount(value: Integer): number {
  let count = 0;
  for (const digit of significantBits(value).toString(16)) {
    for (let nibble = Number.parseInt(digit, 16); nibble !== 0; nibble &= nibble - 1) count++;
  }
  return count;
}

/** How many bits it needs, apart from the sign. */
export function integerLength(value: Integer): number {
  return bitLength(significantBits(value));
}
