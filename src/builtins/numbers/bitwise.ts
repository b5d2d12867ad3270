/** Operations on the bits of exact integers, under their SRFI 60, R6RS and Guile names. */
import { BOOLEAN, Kind } from "../../data/kinds.js";
import {
  bitCount,
  bitwiseAnd,
  bitwiseNot,
  bitwiseOr,
  bitwiseXor,
  integerLength,
  shift,
} from "../../data/numbers/bits.js";
import { isOdd } from "../../data/numbers/integers.js";
import type { Integer } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anExactInteger } from "../../domain/types.js";
import { refuse } from "../support/checks.js";
import { unary } from "./kinds.js";
import { applyBinary, expectBits, fold } from "./memory.js";

function bitwise(names: string[], operation: (left: Integer, right: Integer) => Integer, identity: Integer) {
  return names.map((name) =>
    primitive(name, {
      takes: [],
      rest: anExactInteger,
      run: (args, runtime) => (args.length === 0 ? identity : fold(operation, args, runtime)),
      gives: Kind.Integer,
    }),
  );
}

function shifts(names: string[], direction: "left" | "right") {
  return names.map((name) =>
    primitive(name, {
      takes: [anExactInteger, anExactInteger],
      run([value, places], runtime) {
        const count = direction === "left" ? places : -places;
        if (value !== 0) expectBits(Number(count), runtime);
        return applyBinary(shift, value, count, runtime);
      },
      gives: Kind.Integer,
    }),
  );
}

export const BITWISE: readonly Primitive[] = [
  ...bitwise(["bitwise-and", "logand", "fxand"], bitwiseAnd, -1),
  ...bitwise(["bitwise-ior", "bitwise-or", "logior", "logor", "fxior"], bitwiseOr, 0),
  ...bitwise(["bitwise-xor", "logxor", "fxxor"], bitwiseXor, 0),
  ...["bitwise-not", "lognot", "fxnot"].map((name) => unary(name, anExactInteger, bitwiseNot)),
  ...["bit-count", "logcount"].map((name) => unary(name, anExactInteger, bitCount)),
  ...["integer-length", "bitwise-length"].map((name) => unary(name, anExactInteger, integerLength)),
  ...shifts(["arithmetic-shift", "ash", "bitwise-arithmetic-shift", "fxarithmetic-shift"], "left"),
  ...shifts(["bitwise-arithmetic-shift-left", "fxarithmetic-shift-left", "fxlshift"], "left"),
  ...shifts(["bitwise-arithmetic-shift-right", "fxarithmetic-shift-right", "fxrshift"], "right"),
  primitive("logtest", {
    takes: [anExactInteger, anExactInteger],
    run: ([left, right]) => bitwiseAnd(left, right) !== 0,
    gives: BOOLEAN,
  }),
  primitive("logbit?", {
    takes: [anExactInteger, anExactInteger],
    run: ([index, value]) => (index < 0 ? refuse(`${index} is negative`) : isOdd(shift(value, -index))),
    gives: BOOLEAN,
    partial: true,
  }),
];
