import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sameNumber } from "../../src/data/numbers/compare.js";
import { formatNumber } from "../../src/data/numbers/format.js";
import { parseNumber } from "../../src/data/numbers/parse.js";
import { Float } from "../../src/data/values.js";
import { numbers, SEEDED } from "./numbers.js";

describe("a number is read and written", () => {
  test.each([
    ["+1", "1"],
    ["-0", "0"],
    ["9007199254740993", "9007199254740993"],
    ["-6/4", "-3/2"],
    ["0/10", "0"],
    ["1.", "1.0"],
    ["-.0", "-0.0"],
    ["1e21", "1.0e21"],
    ["1e6", "1000000.0"],
    ["1e7", "1.0e7"],
    ["12345e3", "12345000.0"],
    ["123456789012.", "123456789012.0"],
    ["1e-3", "0.001"],
    ["1.25e-4", "1.25e-4"],
    ["1S2", "100.0"],
    ["1f2", "100.0"],
    ["1d+2", "100.0"],
    ["1L-2", "0.01"],
    ["12##", "1200.0"],
    ["1#.#e1", "100.0"],
    ["1#/4", "2.5"],
    ["#e1#", "10"],
    ["#e1.25e1", "25/2"],
    ["#e-0.", "0"],
    ["#e1e25", "10000000000000000000000000"],
    ["#e0e999999999", "0"],
    ["1e999999999", "+inf.0"],
    ["-1e-999999999", "-0.0"],
    ["#i1/3", "0.3333333333333333"],
    ["#i-1/0", "-inf.0"],
    ["#X1e2", "482"],
    ["#x#i1/10", "0.0625"],
    ["#i#o-10", "-8.0"],
    ["#b1.01", "1.25"],
    ["+InF.0", "+inf.0"],
    ["-nan.0", "+nan.0"],
    ["+i", "+i"],
    ["0-1I", "-i"],
    ["1/2-3/4i", "1/2-3/4i"],
    ["1+2.0i", "1.0+2.0i"],
    ["1e+2-1e-2i", "100.0-0.01i"],
    ["-inf.0+inf.0i", "-inf.0+inf.0i"],
    ["#x1e+ai", "30+10i"],
    ["2.5+0i", "2.5"],
    ["2.5+0.0i", "2.5+0.0i"],
    ["2@0", "2"],
    ["2@0.0", "2.0+0.0i"],
  ])("%s as %s", (text, written) => {
    expect(formatNumber(parseNumber(text))).toBe(written);
  });

  test("in any radix, without loss", () => {
    const roundTrips = (value, radix) => sameNumber(parseNumber(formatNumber(value, radix), radix), value);
    // From radix 19, "i" is a digit.
    fc.assert(fc.property(numbers, fc.integer({ min: 2, max: 18 }), roundTrips), SEEDED);
    expect(parseNumber("zzzzzzzzzzzzzzz", 36)).toBe(36n ** 15n - 1n);
    expect(formatNumber(new Float(-10.75), 16)).toBe("-a.c");
  });

  test("in the radix of its prefix, whatever the default", () => {
    expect(parseNumber("#d10", 16)).toBe(10);
  });
});

test.each([
  ...["", "+", "-", ".", "...", "car", "e1", "i", "2i", "1+", "-1+", "->x", "1 2", "1e", "1.2.3", "1/", "1/2/3"],
  ...["1/0", "1/-2", "1.5/2", "1#2", "1#.5", "inf.0", "1@", "1@+i", "0x10", "1_000", "+Infinity", "1\n"],
  ...["#", "#t", "#x", "#b2", "#xg", "#e#i1", "#x#x1", "#e+inf.0", "#e1e999999999", "#e1e-999999999"],
])("%j is not a number", (text) => {
  expect(parseNumber(text)).toBeUndefined();
});

test("eqv? tells apart exactness and the two zeros, but not two NaNs", () => {
  const same = (left, right) => sameNumber(parseNumber(left), parseNumber(right));
  expect([same("1", "1.0"), same("0.0", "-0.0"), same("+i", "+1.0i"), same("1/2", "1/3")]).not.toContain(true);
  expect([same("+nan.0", "+nan.0"), same("1/2", "2/4"), same("#e1e30", "#e10e29")]).not.toContain(false);
});
