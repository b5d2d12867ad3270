/**
 * The `fl` operations, which take and give only floats, and the `fx` operations, which take and give only exact
 * integers. An `fx` result that is no fixnum is still right: it does not wrap round.
 */

import { Kind } from "../../data/kinds.js";
import { abs, add, divide, multiply, negate, subtract } from "../../data/numbers/arithmetic.js";
import { maximum, minimum } from "../../data/numbers/compare.js";
import { toFloat } from "../../data/numbers/exactness.js";
import { floorRemainder, truncateQuotient, truncateRemainder } from "../../data/numbers/integers.js";
import { doublePower } from "../../data/numbers/powers.js";
import { round } from "../../data/numbers/rounding.js";
import { Float, type Real } from "../../data/values.js";
import { type Primitive, primitive, type Type } from "../../domain/primitive.js";
import { anExactInteger, aReal } from "../../domain/types.js";
import {
  type Bounds,
  bounded,
  differenceBounds,
  magnitudeBounds,
  maximumBounds,
  minimumBounds,
  productBounds,
  sumBounds,
} from "./bounds.js";
import { prefixedComparisons } from "./comparison.js";
import { integerDivision } from "./division.js";
import { forReals, unary } from "./kinds.js";
import { fold } from "./memory.js";
import { finitenessTests, signAndParityTests } from "./predicates.js";
import { aFloat, anInteger } from "./types.js";

type Operation = (left: Real, right: Real) => Real;

/** An operation on any number of arguments, whose type it keeps. */
function monoid(name: string, type: Type<Real>, operation: Operation, identity: Real, bounds: Bounds): Primitive {
  return primitive(name, {
    takes: [],
    rest: type,
    run: (args, runtime) => (args.length === 0 ? identity : fold(operation, args, runtime)),
    gives: (args, heap) => (args.length === 0 ? heap.of(type.kinds) : bounded(type.kinds, bounds, args, heap)),
  });
}

/** An operation on one or more arguments, whose type it keeps. `alone` is its meaning for one. */
function reduction(
  name: string,
  type: Type<Real>,
  operation: Operation,
  bounds?: Bounds,
  alone?: (value: Real) => Real,
): Primitive {
  return primitive(name, {
    takes: [type],
    rest: type,
    run: (args, runtime) => (alone && args.length === 1 ? alone(args[0]) : fold(operation, args, runtime)),
    gives: bounds ? (args, heap) => bounded(type.kinds, bounds, args, heap) : type.kinds,
  });
}

/** What the two families share. */
function family(prefix: string, type: Type<Real>, zero: Real, one: Real): Primitive[] {
  return [
    monoid(`${prefix}+`, type, add, zero, sumBounds),
    monoid(`${prefix}*`, type, multiply, one, productBounds),
    reduction(`${prefix}-`, type, subtract, differenceBounds, negate),
    reduction(`${prefix}max`, type, maximum, maximumBounds),
    reduction(`${prefix}min`, type, minimum, minimumBounds),
    unary(`${prefix}abs`, type, abs, {}, magnitudeBounds),
    ...prefixedComparisons(prefix, type),
  ];
}

/** Outside its real domain, such a function gives NaN and not a complex number. */
function ofDouble(name: string, operation: (value: number) => number): Primitive {
  return primitive(name, { takes: [aFloat], run: (args) => new Float(operation(args[0].value)), gives: Kind.Float });
}

const anIntegralFloat: Type<Float> = {
  description: "a float that is an integer",
  kinds: Kind.Float,
  doubtful: Kind.Float,
  accepts: (value): value is Float => aFloat.accepts(value) && anInteger.accepts(value),
};

export const FLONUM_OPERATIONS: readonly Primitive[] = [
  ...family("fl", aFloat, new Float(0), new Float(1)),
  reduction("fl/", aFloat, divide, undefined, (value) => divide(1, value)),
  ...signAndParityTests("fl", { number: aFloat, real: aFloat, integer: anIntegralFloat }),
  ...finitenessTests("fl", aFloat),
  ...(["sqrt", "exp", "sin", "cos", "tan", "asin", "acos", "floor"] as const).map((name) =>
    ofDouble(`fl${name}`, Math[name]),
  ),
  ofDouble("flceiling", Math.ceil),
  ofDouble("fltruncate", Math.trunc),
  unary("flround", aFloat, round),
  primitive("fllog", {
    takes: [aFloat],
    optional: [aFloat],
    run: ([x, base]) => new Float(Math.log(x.value) / (base === undefined ? 1 : Math.log(base.value))),
    gives: Kind.Float,
  }),
  primitive("flatan", {
    takes: [aFloat],
    optional: [aFloat],
    run: ([y, x]) => new Float(x === undefined ? Math.atan(y.value) : Math.atan2(y.value, x.value)),
    gives: Kind.Float,
  }),
  primitive("flexpt", {
    takes: [aFloat, aFloat],
    run: ([base, exponent]) => new Float(doublePower(base.value, exponent.value)),
    gives: Kind.Float,
  }),
  ...["->fl", "fx->fl", "fixnum->flonum"].map((name) => unary(name, anExactInteger, toFloat, forReals(Kind.Float))),
  unary("real->flonum", aReal, toFloat, forReals(Kind.Float)),
];

export const FIXNUM_OPERATIONS: readonly Primitive[] = [
  ...family("fx", anExactInteger, 0, 1),
  ...signAndParityTests("fx", { number: anExactInteger, real: anExactInteger, integer: anExactInteger }),
  integerDivision("fxquotient", truncateQuotient, anExactInteger),
  integerDivision("fxremainder", truncateRemainder, anExactInteger),
  integerDivision("fxmodulo", floorRemainder, anExactInteger),
];
