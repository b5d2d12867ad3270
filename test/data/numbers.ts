/** Random numbers of every kind, crowded round the edges of their representations. */
import fc from "fast-check";
import { fraction, rectangular } from "../../src/data/numbers/exactness.js";
import { integerOf } from "../../src/data/numbers/integers.js";
import { Float } from "../../src/data/values.js";

export const SEEDED = { seed: 1, numRuns: 500 };

const nearPowerOfTwo = fc
  .tuple(fc.constantFrom(0n, 26n, 31n, 32n, 52n, 53n, 64n, 200n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
  .map(([exponent, offset, sign]) => sign * (2n ** exponent + offset));

export const bigints = fc.oneof(fc.bigInt(-20n, 20n), nearPowerOfTwo, fc.bigInt(-(2n ** 54n), 2n ** 54n), fc.bigInt());
export const nonZeroBigints = bigints.filter((value) => value !== 0n);

export const integers = bigints.map(integerOf);
export const rationals = fc.oneof(
  integers,
  fc.tuple(bigints, nonZeroBigints).map((terms) => fraction(...terms)),
);
const floats = fc
  .oneof(
    fc.double(),
    fc.integer({ min: -20, max: 20 }).map((halves) => halves / 2),
  )
  .map((value) => new Float(value));
export const finiteFloats = floats.filter(({ value }) => Number.isFinite(value));
export const exactNumbers = fc.oneof(
  rationals,
  fc.tuple(rationals, rationals).map((parts) => rectangular(...parts)),
);
export const numbers = fc.oneof(
  exactNumbers,
  floats,
  fc.tuple(floats, floats).map((parts) => rectangular(...parts)),
);
