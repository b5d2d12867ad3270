import { describe, expect, test } from "vitest";
import { doublesOf } from "../../src/data/numbers/arithmetic.js";
import { Exhausted } from "../../src/engine/budget.js";
import { calculate, cases, newRuntime, read } from "./calculate.js";

function thrownBy(text) {
  try {
    return calculate(text);
  } catch (thrown) {
    return thrown;
  }
}

const EXAMPLES = {
  arithmetic: `
    (+) => 0; (*) => 1; (+ 1 2 3) => 6; (- 3 4 5) => -6; (- 0) => 0; (- 0.0) => -0.0; (- 3/2+i) => -3/2-i
    (* -1 0) => 0; (* 0 1.5) => 0.0; (* +i +i) => -1; (+ 1/2 1/2) => 1; (+ 1/2 0.25) => 0.75
    (+ 9007199254740991 2) => 9007199254740993; (/ 3 4 5) => 3/20; (/ 3) => 1/3; (/ 0 -5) => 0; (/ 1 0.0) => +inf.0
    (/ 1 +2i) => -1/2i; (/ 1e300+1e300i 1e300+1e300i) => 1.0+0.0i; (abs -7/2) => 7/2; (abs -0.0) => 0.0
    (max 3.9 4) => 4.0; (min 1/2 1/3 1) => 1/3; (max 1 +nan.0) => +nan.0; (square 1+i) => +2i; (cube -1/2) => -1/8
    (add1 1) => 2; (1+ 1/2) => 3/2; (sub1 1) => 0; (-1+ 0.5) => -0.5; (1- 0) => -1`,
  "integer division": `
    (quotient -13 4) => -3; (remainder -13 4) => -1; (modulo -13 4) => 3; (modulo 13 -4) => -3
    (floor-quotient -5 2) => -3; (floor-remainder -5 2) => 1; (truncate-quotient -5.0 2) => -2.0
    (truncate-remainder -13 -4.0) => -1.0; (%divide -7 2) => -4; (gcd) => 0; (gcd 32 -36) => 4; (gcd -4) => 4
    (lcm) => 1; (lcm 32.0 -36) => 288.0; (lcm 0 5) => 0; (lcm 1e308 7 3) => +inf.0`,
  comparison: `
    (< 1 2 3) => #t; (< 1 1 2) => #f; (<= 1 1 2) => #t; (> 3.0 2 1/2) => #t; (>= +nan.0 +nan.0) => #f
    (= 1 1.0 1.0+0.0i) => #t; (= 9007199254740992.0 9007199254740993) => #f; (= 1/3 0.3333333333333333) => #f
    (< 1/2 +inf.0) => #t; (< (expt 10 400) +inf.0) => #t; (= +nan.0 1/2) => #f; (= 0.0 -0.0) => #t`,
  predicates: `
    (number? a) => #f; (complex? 3) => #t; (real? 1+0.0i) => #f; (rational? -inf.0) => #f; (integer? 3.0) => #t
    (integer? 3.5) => #f; (exact-integer? 3.0) => #f; (exact-rational? 1/2) => #t; (exact? 1+i) => #t
    (exact-nonnegative-integer? -1) => #f; (fixnum? 9007199254740992) => #f; (flonum? 1.0) => #t; (inexact? 1) => #f
    (zero? 0.0+0.0i) => #t; (positive? +nan.0) => #f; (negative? -0.0) => #f; (odd? -1) => #t; (even? 1e300) => #t
    (finite? 3.0+inf.0i) => #f; (infinite? +nan.0) => #f; (nan? +nan.0+5.0i) => #t`,
  conversion: `
    (floor -4.3) => -5.0; (ceiling -7/2) => -3; (truncate -4.7) => -4.0; (round 7/2) => 4; (round 5/2) => 2
    (round -0.5) => -0.0; (round 2.5) => 2.0; (round 0.49999999999999994) => 0.0; (numerator 5.5) => 11.0
    (denominator 0) => 1; (rationalize (exact .3) 1/10) => 1/3; (rationalize .3 1/10) => 0.3333333333333333
    (rationalize 3 +inf.0) => 0.0; (exact -0.0) => 0; (inexact->exact 1.5+0.0i) => 3/2; (inexact 1/4+i) => 0.25+1.0i
    (exact->inexact (/ (expt 10 400) (+ (expt 10 399) 1))) => 10.0; (number->string -255 16) => "-ff"
    (string->number "100" 16) => 256; (string->number "1 2") => #f`,
  "complex numbers": `
    (make-rectangular 1.5 0) => 1.5; (make-rectangular 1 2) => 1+2i; (make-polar 2 0) => 2; (real-part 1+2i) => 1
    (imag-part 1.5) => 0; (magnitude 3-4i) => 5; (angle 1) => 0; (angle -1) => 3.141592653589793`,
  "powers and roots": `
    (expt 0 0) => 1; (expt 0.0 0) => 1.0; (expt 0 1.0) => 0.0; (expt 0 1+i) => 0; (expt -2/3 -3) => -27/8
    (expt 2 64) => 18446744073709551616; (expt 1+i 4) => -4; (expt -2 3.0) => -8.0; (expt 4 1/2) => 2.0
    (expt -1 (+ (expt 10 30) 1)) => -1; (expt -1.0 (+ (expt 10 30) 1)) => -1.0; (sqrt 9/4) => 3/2; (sqrt -4) => +2i
    (sqrt 2) => 1.4142135623730951; (sqrt -3-4i) => 1-2i; (sqrt -1.0-0.0i) => 0.0+1.0i
    (sqrt (+ (expt 10 400) 1)) => 1.0e200; (%integer-sqrt 17) => 4; (log 4096 2) => 12.0; (log 0) => -inf.0
    (atan -0.0 -1.0) => -3.141592653589793`,
  bits: `
    (bitwise-and) => -1; (bitwise-and 12 10) => 8; (bitwise-ior 1 2 4) => 7; (logxor -1 4294967296) => -4294967297
    (bitwise-not 0) => -1; (ash 1 64) => 18446744073709551616; (arithmetic-shift -5 -1) => -3
    (ash -1 (- (expt 10 30))) => -1; (ash 0 (expt 10 30)) => 0; (bitwise-arithmetic-shift-right 8 2) => 2
    (bit-count 255) => 8; (bit-count -2) => 1; (integer-length -256) => 8; (logbit? 2 4) => #t; (logtest 1 2) => #f
    (logbit? (expt 10 400) -1) => #t`,
  "fl and fx operations": `
    (fl+) => 0.0; (fl* 2.0 3.0 4.0) => 24.0; (fl- 1.0) => -1.0; (fl/ 4.0) => 0.25; (fl/ 1.0 0.0) => +inf.0
    (fl< 1.0 2.0) => #t; (fl=? 1.0 2.0) => #f; (flsqrt -1.0) => +nan.0; (flatan 0.0 1.0) => 0.0; (flround 0.5) => 0.0
    (flnegative? -1.0) => #t; (flexpt 2.0 3.0) => 8.0; (->fl 3) => 3.0; (fx+ 1 2) => 3; (fx>=? 2 2) => #t
    (fxmodulo -1 5) => 4; (fxzero? 0) => #t; (fxmax 1 2) => 2`,
};

describe.each(Object.entries(EXAMPLES))("%s", (_, examples) => {
  test.each(cases(examples))("%s is %s", (expression, result) => {
    expect(calculate(expression)).toBe(result);
  });
});

test.each(
  cases(`
    (exp (log -2+3i)) => -2+3i; (sin (asin 2)) => 2; (cos (acos -1/2+2i)) => -1/2+2i; (tan (atan 1-2i)) => 1-2i
    (asin 2) => 1.5707963267948966-1.3169578969248166i; (acos 2) => +1.3169578969248166i; (tanh 1000+i) => 1
    (- (square (cosh 1+i)) (square (sinh 1+i))) => 1; (log -1) => +3.141592653589793i
    (log (expt 10 400) 10) => 400; (expt -8 1/3) => 1+1.7320508075688772i; (expt +i +i) => 0.20787957635076193
    (atan (expt 10 400) (* 2 (expt 10 400))) => 0.4636476090008061; (make-polar 2 (acos 0)) => +2i`),
)("%s is close to %s", (expression, result) => {
  expect(doublesOf(read(calculate(expression)))).toEqual(
    doublesOf(read(result)).map((part) => expect.closeTo(part, 12)),
  );
});

test.each(
  cases(`
    (/ 0) => division-by-zero; (/ 1.0 2 0) => division-by-zero; (modulo 1 0.0) => division-by-zero
    (%divide 1 0) => division-by-zero; (atan +i 1) => wrong-type; (exact +inf.0) => other; (expt 0 -1) => other
    (number->string 1 1) => other; (string->number "1" 37) => other; (%integer-sqrt -1) => other
    (random 0) => other; (random +nan.0) => other; (logbit? -1 1) => other`),
)("%s fails as %s", (expression, rule) => {
  expect(thrownBy(expression).failure.rule).toBe(rule);
});

test.each(["(expt 3 1000000000)", "(expt 1/2 (expt 10 400))", "(ash 1 (expt 10 12))", "(square (ash 1 600000000))"])(
  "%s exhausts memory",
  (expression) => {
    expect(thrownBy(expression)).toStrictEqual(new Exhausted("memory"));
  },
);

describe("random", () => {
  const draws = (expression) => {
    const runtime = newRuntime();
    return Array.from({ length: 200 }, () => calculate(expression, runtime));
  };

  test("gives every integer below its bound", () => {
    expect(new Set(draws("(random 3)"))).toEqual(new Set(["0", "1", "2"]));
  });

  test.each(["(random)", "(/ (random 2.5) 2.5)", "(/ (random #e1e40) 1e40)"])(
    "%s spreads over [0, 1)",
    (expression) => {
      const quarters = draws(expression).map((text) => Math.floor(4 * Number(text)));
      expect(new Set(quarters)).toEqual(new Set([0, 1, 2, 3]));
    },
  );

  test("repeats from run to run", () => {
    expect(draws("(random 1000)")).toEqual(draws("(random 1000)"));
  });
});
