/** Powers, roots, logarithms and trigonometry. */
import { Kind, type Kinds, NUMBER, REAL } from "../../data/kinds.js";
import { divide, multiply } from "../../data/numbers/arithmetic.js";
import { isNegative } from "../../data/numbers/compare.js";
import { denominatorOf, numeratorOf } from "../../data/numbers/exactness.js";
import { formatNumber } from "../../data/numbers/format.js";
import { bitLength, integerOf, integerSqrt, isExactInteger } from "../../data/numbers/integers.js";
import { expt, isFractional } from "../../data/numbers/powers.js";
import { sqrt } from "../../data/numbers/roots.js";
import * as functions from "../../data/numbers/transcendental.js";
import { Complex, Ratio, type SchemeNumber } from "../../data/values.js";
import { demand } from "../../domain/abstract/approximations.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import { Primitive, primitive } from "../../domain/primitive.js";
import { aNumber, anExactInteger, aReal } from "../../domain/types.js";
import type { Runtime } from "../../runtime/runtime.js";
import { refuse, wrongType } from "../support/checks.js";
import { EXACT, exactAt, forReals, INEXACT, imageKinds, type KindTable, mayHold, unary } from "./kinds.js";
import { applyBinary, applyUnary, expectBits } from "./memory.js";

const REAL_ON_REALS = forReals(Kind.Float);
const COMPLEX_ON_SOME_REALS = forReals(INEXACT);

/** The binary logarithm of the magnitude, or a little less. */
function bitsOf(value: bigint): number {
  const size = Math.abs(Number(value));
  return Number.isFinite(size) ? Math.log2(size) : bitLength(value) - 1;
}

function power(base: SchemeNumber, exponent: SchemeNumber, runtime: Runtime): SchemeNumber {
  if (isExactInteger(exponent) && (isExactInteger(base) || base instanceof Ratio)) {
    const bitsPerFactor = Math.max(bitsOf(numeratorOf(base)), bitsOf(denominatorOf(base)));
    if (bitsPerFactor > 0) expectBits(bitsPerFactor * Math.abs(Number(exponent)), runtime);
  }
  const times = (left: SchemeNumber, right: SchemeNumber) =>
    applyBinary<SchemeNumber, SchemeNumber>(multiply, left, right, runtime);
  const result = applyBinary((left, right) => expt(left, right, times), base, exponent, runtime);
  return result ?? refuse(`zero cannot be raised to the power ${formatNumber(exponent)}`);
}

function powerKinds(base: AbstractValue, exponent: AbstractValue): Kinds {
  if ((base.kinds | exponent.kinds) & Kind.Complex) return NUMBER;
  let kinds = 0;
  if (exponent.kinds & Kind.Integer) {
    kinds |= base.kinds;
    if (base.kinds & EXACT) kinds |= Kind.Integer;
    const mayInvert = mayHold(exponent, Kind.Integer, (value) => isExactInteger(value) && value < 0);
    if (base.kinds & EXACT && mayInvert) kinds |= Kind.Ratio;
  }
  if (exponent.kinds & ~Kind.Integer) kinds |= Kind.Float;
  // Some systems find exact roots, and give an exact 1 for an exact base of 1 or exponent of 0.
  if (exponent.kinds & Kind.Ratio && base.kinds & EXACT) kinds |= EXACT;
  kinds |= exactAt(0, exponent) | exactAt(1, base);
  if (mayHold(base, REAL, isNegative) && mayHold(exponent, REAL & ~Kind.Integer, isFractional)) kinds |= Kind.Complex;
  return kinds;
}

/** A function that most systems give an exact value at one exact point. */
function exactOnce(
  name: string,
  operation: (value: SchemeNumber) => SchemeNumber,
  table: KindTable,
  point = 0,
): Primitive {
  return new Primitive(name, {
    ...unary(name, aNumber, operation, table).declaration,
    gives: ([value], heap) => heap.of(imageKinds(value, aNumber, operation, table) | exactAt(point, value)),
  });
}

function logKinds(value: AbstractValue): Kinds {
  return imageKinds(value, aNumber, functions.log, COMPLEX_ON_SOME_REALS) | exactAt(1, value);
}

export const EXPT = primitive("expt", {
  takes: [aNumber, aNumber],
  run: (args, runtime) => power(args[0], args[1], runtime),
  gives: ([base, exponent], heap) => heap.of(powerKinds(base, exponent)),
  partial: true,
});

export const LOG = primitive("log", {
  takes: [aNumber],
  optional: [aNumber],
  run([value, base], runtime) {
    const natural = applyUnary(functions.log, value, runtime);
    return base === undefined ? natural : divide(natural, applyUnary(functions.log, base, runtime));
  },
  gives: (args, heap) => heap.of(args.reduce((kinds, value) => kinds | logKinds(value), 0)),
});

export const TRANSCENDENTALS: readonly Primitive[] = [
  EXPT,
  unary("sqrt", aNumber, sqrt, {
    [Kind.Integer]: Kind.Integer | INEXACT,
    [Kind.Ratio]: Kind.Ratio | INEXACT,
    [Kind.Float]: INEXACT,
  }),
  primitive("%integer-sqrt", {
    takes: [anExactInteger],
    run([value], runtime) {
      if (value < 0) refuse(`${value} is negative`);
      return applyUnary((square) => integerOf(integerSqrt(BigInt(square))), value, runtime);
    },
    gives: Kind.Integer,
    partial: true,
  }),
  exactOnce("exp", functions.exp, REAL_ON_REALS),
  LOG,
  exactOnce("sin", functions.sin, REAL_ON_REALS),
  exactOnce("cos", functions.cos, REAL_ON_REALS),
  exactOnce("tan", functions.tan, REAL_ON_REALS),
  exactOnce("sinh", functions.sinh, REAL_ON_REALS),
  exactOnce("cosh", functions.cosh, REAL_ON_REALS),
  exactOnce("tanh", functions.tanh, REAL_ON_REALS),
  exactOnce("asin", functions.asin, COMPLEX_ON_SOME_REALS),
  exactOnce("acos", functions.acos, COMPLEX_ON_SOME_REALS, 1),
  primitive("atan", {
    takes: [aNumber],
    optional: [aReal],
    run([y, x], runtime) {
      if (x === undefined) return functions.atan(y);
      // Only now must the first argument be real, which its declared type cannot say.
      if (y instanceof Complex) return wrongType(aReal.description, y, 0);
      return applyBinary(functions.atan2, y, x, runtime);
    },
    gives(args, heap) {
      const [y] = args;
      if (args.length === 1) return heap.of(imageKinds(y, aNumber, functions.atan, REAL_ON_REALS) | exactAt(0, y));
      return demand(y, REAL, aReal.description, heap).kinds === 0 ? heap.bottom : heap.of(Kind.Float | exactAt(0, y));
    },
  }),
];
