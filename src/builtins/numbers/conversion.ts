/** Rounding, the terms of fractions, exactness, and numbers as text. */
import { Kind, type Kinds, NUMBER } from "../../data/kinds.js";
import {
  denominatorOf,
  numeratorOf,
  type Rational,
  toExact,
  toInexact,
  toRational,
} from "../../data/numbers/exactness.js";
import { formatNumber } from "../../data/numbers/format.js";
import { integerOf } from "../../data/numbers/integers.js";
import { parseNumber } from "../../data/numbers/parse.js";
import { ceiling, floor, rationalize, round, truncate } from "../../data/numbers/rounding.js";
import { Float, type Integer, kindOf, type Real, Text } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aNumber, anExactInteger, anything, aReal, aString } from "../../domain/types.js";
import { refuse } from "../support/checks.js";
import { constantsOf, EXACT, foldKinds, forReals, imageKinds, type KindTable, productKinds, unary } from "./kinds.js";
import { applyBinary, bytesOf, withRoom } from "./memory.js";
import { aRational } from "./types.js";

const TO_INTEGER: KindTable = { [Kind.Ratio]: Kind.Integer };
const TO_EXACT: KindTable = { [Kind.Float]: EXACT, [Kind.Complex]: EXACT | Kind.Complex };
const NUMBER_OR_FALSE: Kinds = NUMBER | Kind.False;

/** What one character of a Scheme string takes, with the room that a growing array leaves spare. */
const BYTES_PER_CHARACTER = 16;

function term(name: string, select: (value: Rational) => bigint): Primitive {
  const operation = (value: Real): Real => {
    const result = select(toRational(value));
    return value instanceof Float ? new Float(Number(result)) : integerOf(result);
  };
  return unary(name, aRational, operation, TO_INTEGER);
}

function exact(name: string): Primitive {
  return primitive(name, {
    takes: [aNumber],
    run: ([value]) => toExact(value) ?? refuse(`${formatNumber(value)} has no exact value`),
    gives: ([value], heap) => heap.of(imageKinds(value, aNumber, toExact, TO_EXACT)),
    partial: true,
  });
}

function checkedRadix(radix: Integer = 10): number {
  return radix >= 2 && radix <= 36 ? Number(radix) : refuse(`the radix ${radix} is not from 2 to 36`);
}

export const NUMBER_TO_STRING = primitive("number->string", {
  takes: [aNumber],
  // R6RS's precision asks for no fewer digits than it takes to read the number back, so it changes nothing.
  optional: [anExactInteger, anExactInteger],
  run([value, base], runtime) {
    const radix = checkedRadix(base);
    const digits = (8 * bytesOf(value)) / Math.log2(radix);
    return withRoom(digits * BYTES_PER_CHARACTER, runtime, () => Text.of(formatNumber(value, radix)));
  },
  gives: Kind.String,
  partial: true,
});

export const CONVERSIONS: readonly Primitive[] = [
  unary("floor", aReal, floor, TO_INTEGER),
  unary("ceiling", aReal, ceiling, TO_INTEGER),
  unary("truncate", aReal, truncate, TO_INTEGER),
  unary("round", aReal, round, TO_INTEGER),
  term("numerator", numeratorOf),
  term("denominator", denominatorOf),
  primitive("rationalize", {
    takes: [aReal, aReal],
    run: ([value, tolerance], runtime) => applyBinary(rationalize, value, tolerance, runtime),
    gives: (args, heap) => heap.of(foldKinds(productKinds, args)),
  }),
  exact("exact"),
  exact("inexact->exact"),
  unary("inexact", aNumber, toInexact, forReals(Kind.Float)),
  unary("exact->inexact", aNumber, toInexact, forReals(Kind.Float)),
  NUMBER_TO_STRING,
  primitive("string->number", {
    takes: [aString],
    // Racket takes three modes for reading, which a run does without.
    optional: [anExactInteger, anything, anything, anything],
    run([text, base], runtime) {
      const radix = checkedRadix(base);
      return withRoom(text.codes.length, runtime, () => parseNumber(text.toString(), radix) ?? false);
    },
    gives(args, heap) {
      if (args.length > 1 || args[0].whole !== 0) return heap.of(NUMBER_OR_FALSE);
      const results = constantsOf(args[0], aString).map((text) => parseNumber(text.toString()) ?? false);
      return heap.of(results.reduce<Kinds>((kinds, result) => kinds | kindOf(result), 0));
    },
    partial: true,
  }),
];
