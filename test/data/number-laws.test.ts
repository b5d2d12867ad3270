import fc from "fast-check";
import { expect, test } from "vitest";
import { abs, add, divide, multiply, subtract } from "../../src/data/numbers/arithmetic.js";
import { bitwiseAnd, bitwiseOr, bitwiseXor, shift } from "../../src/data/numbers/bits.js";
import { compare } from "../../src/data/numbers/compare.js";
import { nearestDouble, toDouble, toRational } from "../../src/data/numbers/exactness.js";
import {
  bigGcd,
  floorQuotient,
  floorRemainder,
  integerOf,
  integerSqrt,
  truncateQuotient,
  truncateRemainder,
} from "../../src/data/numbers/integers.js";
import { expt } from "../../src/data/numbers/powers.js";
import { sqrt } from "../../src/data/numbers/roots.js";
import { ceiling, floor, rationalize, round } from "../../src/data/numbers/rounding.js";
import { Float, Ratio } from "../../src/data/values.js";
import { bigints, exactNumbers, finiteFloats, integers, nonZeroBigints, rationals, SEEDED } from "./numbers.js";

function law(name, arbitraries, check) {
  test(name, () => fc.assert(fc.property(...arbitraries, check), SEEDED));
}

// `toBe` tells 0 from -0 and 1 from 1n, so these check the representation too.
law("integer arithmetic agrees with bigints", [bigints, nonZeroBigints], (a, b) => {
  const [left, right] = [integerOf(a), integerOf(b)];
  expect(add(left, right)).toBe(integerOf(a + b));
  expect(subtract(left, right)).toBe(integerOf(a - b));
  expect(multiply(left, right)).toBe(integerOf(a * b));
  expect(truncateQuotient(left, right)).toBe(integerOf(a / b));
  expect(truncateRemainder(left, right)).toBe(integerOf(a % b));
  const modulo = ((a % b) + b) % b;
  expect(floorRemainder(left, right)).toBe(integerOf(modulo));
  expect(floorQuotient(left, right)).toBe(integerOf((a - modulo) / b));
  expect(bitwiseAnd(left, right)).toBe(integerOf(a & b));
  expect(bitwiseOr(left, right)).toBe(integerOf(a | b));
  expect(bitwiseXor(left, right)).toBe(integerOf(a ^ b));
  expect(shift(left, Number(b % 70n))).toBe(integerOf(a << (b % 70n)));
});

law("exact numbers form a field", [exactNumbers, exactNumbers, exactNumbers], (a, b, c) => {
  expect(multiply(a, add(b, c))).toStrictEqual(add(multiply(a, b), multiply(c, a)));
  expect(subtract(add(a, b), b)).toStrictEqual(a);
  expect(subtract(a, a)).toBe(0);
  if (b !== 0) expect(multiply(divide(a, b), b)).toStrictEqual(a);
});

law("the gcd is Euclid's", [bigints, bigints, bigints], (a, b, factor) => {
  const euclid = (x, y) => (y === 0n ? (x < 0n ? -x : x) : euclid(y, x % y));
  expect(bigGcd(a * a * factor, b * factor)).toBe(euclid(a * a * factor, b * factor));
});

law("an integer root changes at each square", [nonZeroBigints], (value) => {
  const root = value < 0n ? -value : value;
  expect(integerSqrt(root * root)).toBe(root);
  expect(integerSqrt(root * root - 1n)).toBe(root - 1n);
  expect(integerSqrt(root * root + 2n * root)).toBe(root);
});

law("the root of an exact square is exact", [exactNumbers], (value) => {
  const root = sqrt(multiply(value, value));
  expect(multiply(root, root)).toStrictEqual(multiply(value, value));
});

law("the root of a float's exact value rounds as the float's does", [finiteFloats], ({ value }) => {
  expect(toDouble(sqrt(toRational(new Float(Math.abs(value)))))).toBe(Math.sqrt(Math.abs(value)));
});

law("exponents add", [exactNumbers, fc.integer({ min: -5, max: 5 }), fc.nat(5)], (base, m, n) => {
  fc.pre(base !== 0);
  expect(multiply(expt(base, m), expt(base, n))).toStrictEqual(expt(base, m + n));
});

law("a float survives being made exact", [finiteFloats], (float) => {
  expect(toDouble(toRational(float))).toBe(float.value + 0);
});

law("an exact quotient rounds as IEEE 754's does", [finiteFloats, finiteFloats], (a, b) => {
  fc.pre(a.value !== 0 && b.value !== 0);
  expect(toDouble(divide(toRational(a), toRational(b)))).toBe(a.value / b.value);
});

test("a tie rounds to the even float, among the subnormals too", () => {
  expect(nearestDouble(2n ** 53n + 1n, 2n)).toBe(2 ** 52);
  expect(nearestDouble(1n, 2n ** 1075n)).toBe(0);
  expect(nearestDouble(3n, 2n ** 1075n)).toBe(2 * Number.MIN_VALUE);
});

law("an exact number is compared exactly with its nearest float", [rationals], (exact) => {
  const float = new Float(toDouble(exact));
  const sign = Math.sign(toDouble(subtract(exact, toRational(float))));
  expect(compare(exact, float)).toBe(sign);
  expect(compare(float, exact)).toBe(0 - sign);
});

law("rounding picks the neighbouring integers", [rationals], (value) => {
  expect(compare(floor(value), value)).toBeLessThanOrEqual(0);
  expect(compare(ceiling(value), value)).toBeGreaterThanOrEqual(0);
  expect(subtract(ceiling(value), floor(value))).toBe(value instanceof Ratio ? 1 : 0);
  expect(compare(abs(subtract(round(value), value)), divide(1, 2))).toBeLessThanOrEqual(0);
});

law("a float rounds as its exact value does", [finiteFloats], (float) => {
  expect(toRational(round(float))).toBe(round(toRational(float)));
});

law("rationalize stays within its tolerance", [rationals, integers], (value, inverse) => {
  const tolerance = inverse === 0 ? 0 : divide(1, inverse);
  expect(compare(abs(subtract(rationalize(value, tolerance), value)), abs(tolerance))).toBeLessThanOrEqual(0);
});
