/** Tests of a value's numeric type, and of a number's properties. */

import { Kind, type Kinds, NUMBER } from "../../data/kinds.js";
import { compare, isNegative, isZero } from "../../data/numbers/compare.js";
import { imaginaryPart, isExact, isFiniteNumber, realPart } from "../../data/numbers/exactness.js";
import { isExactInteger, isOdd } from "../../data/numbers/integers.js";
import { Float, type Integer, type Real, type SchemeNumber, type Value } from "../../data/values.js";
import type { Heap } from "../../domain/abstract/heap.js";
import { encloses, intersection, isEmpty, NATURALS, type Range, UNBOUNDED } from "../../domain/abstract/ranges.js";
import { type AbstractValue, boundsOf } from "../../domain/abstract/value.js";
import { type Primitive, primitive, type Type } from "../../domain/primitive.js";
import { aNumber, anExactInteger, anything, aReal, ofKinds } from "../../domain/types.js";
import { constantsOf, EXACT, INEXACT } from "./kinds.js";
import { aFloat, anInteger, aRational } from "./types.js";

/** The kinds of which some value passes a test, and those of which some value fails it. */
interface Outcomes {
  readonly pass: Kinds;
  readonly fail: Kinds;
  /** The integers that pass, if they make a range. */
  readonly range?: Range;
}

const EITHER: Outcomes = { pass: NUMBER, fail: NUMBER };

/** Tries the test on the numbers that are known, and goes by kind for the rest. */
function answer<T extends SchemeNumber>(
  value: AbstractValue,
  type: Type<T>,
  test: (value: T) => boolean,
  { pass, fail, range }: Outcomes,
  heap: Heap,
): AbstractValue {
  const untried = value.whole | (value.kinds & ~NUMBER);
  const answers = constantsOf(value, type).map(test);
  const nonePass = range && isEmpty(intersection(range, boundsOf(value))) ? Kind.Integer : 0;
  const allPass = range && encloses(range, boundsOf(value)) ? Kind.Integer : 0;
  return heap.boolean(
    (untried & pass & ~nonePass) !== 0 || answers.includes(true),
    (untried & fail & ~allPass) !== 0 || answers.includes(false),
  );
}

export function typeTest(name: string, type: Type, range?: Range): Primitive {
  const outcomes = { pass: type.kinds | Kind.Unknown, fail: ~type.kinds | (type.doubtful ?? 0), range };
  return primitive(name, {
    takes: [anything],
    run: (args) => type.accepts(args[0]),
    gives: ([value], heap) => answer(value, aNumber, type.accepts, outcomes, heap),
    tests: type,
  });
}

function property<T extends SchemeNumber>(
  name: string,
  type: Type<T>,
  test: (value: T) => boolean,
  outcomes = EITHER,
): Primitive {
  return primitive(name, {
    takes: [type],
    run: (args) => test(args[0] as T),
    gives: ([value], heap) => answer(value, type, test, outcomes, heap),
  });
}

export function someExactIntegers(description: string, test: (value: Integer) => boolean): Type {
  return {
    description,
    kinds: Kind.Integer,
    doubtful: Kind.Integer,
    accepts: (value): value is Value => isExactInteger(value) && test(value),
  };
}

function hasFloatPart(value: SchemeNumber, test: (part: number) => boolean): boolean {
  return [realPart(value), imaginaryPart(value)].some((part) => part instanceof Float && test(part.value));
}

function isOddInteger(value: Integer | Float): boolean {
  return isOdd(value instanceof Float ? value.value : value);
}

/** `zero?`, `positive?`, `negative?`, `odd?` and `even?`, or their `fl` or `fx` versions. */
export function signAndParityTests(
  prefix: string,
  types: { number: Type<SchemeNumber>; real: Type<Real>; integer: Type<Integer | Float> },
): Primitive[] {
  return [
    property(`${prefix}zero?`, types.number, isZero, { pass: NUMBER & ~Kind.Ratio, fail: NUMBER, range: [0, 0] }),
    property(`${prefix}positive?`, types.real, (value) => compare(value, 0) > 0, { ...EITHER, range: [1, UNBOUNDED] }),
    property(`${prefix}negative?`, types.real, isNegative, { ...EITHER, range: [-UNBOUNDED, -1] }),
    property(`${prefix}odd?`, types.integer, isOddInteger),
    property(`${prefix}even?`, types.integer, (value) => !isOddInteger(value)),
  ];
}

/** `finite?`, `infinite?` and `nan?`, or their `fl` versions. */
export function finitenessTests(prefix: string, type: Type<SchemeNumber>): Primitive[] {
  const onlyInexact = { pass: INEXACT, fail: NUMBER };
  const isInfinite = (part: number): boolean => Math.abs(part) === Number.POSITIVE_INFINITY;
  return [
    property(`${prefix}finite?`, type, isFiniteNumber, { pass: NUMBER, fail: INEXACT }),
    property(`${prefix}infinite?`, type, (value) => hasFloatPart(value, isInfinite), onlyInexact),
    property(`${prefix}nan?`, type, (value) => hasFloatPart(value, Number.isNaN), onlyInexact),
  ];
}

export const PREDICATES: readonly Primitive[] = [
  typeTest("number?", aNumber),
  typeTest("complex?", aNumber),
  typeTest("real?", aReal),
  typeTest("rational?", aRational),
  typeTest("integer?", anInteger),
  typeTest("exact-integer?", anExactInteger),
  typeTest("exact-rational?", ofKinds("an exact rational", EXACT)),
  typeTest(
    "exact-nonnegative-integer?",
    someExactIntegers("an exact non-negative integer", (value) => value >= 0),
    NATURALS,
  ),
  typeTest("fixnum?", someExactIntegers("a fixnum", Number.isSafeInteger)),
  typeTest("flonum?", aFloat),
  property("exact?", aNumber, isExact, { pass: EXACT | Kind.Complex, fail: INEXACT }),
  property("inexact?", aNumber, (value) => !isExact(value), { pass: INEXACT, fail: EXACT | Kind.Complex }),
  property("flinteger?", aFloat, anInteger.accepts),
  ...signAndParityTests("", { number: aNumber, real: aReal, integer: anInteger }),
  ...finitenessTests("", aNumber),
];
