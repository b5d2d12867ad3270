/**
 * The `fx` operations whose result may be no fixnum, which R6RS makes a failure. The width is Chez's. Other systems'
 * is another, so an argument need only be an exact integer.
 */
import { Kind } from "../../../data/kinds.js";
import { add, multiply, negate, subtract } from "../../../data/numbers/arithmetic.js";
import { shift } from "../../../data/numbers/bits.js";
import type { Integer, Real } from "../../../data/values.js";
import { type Primitive, primitive } from "../../../domain/primitive.js";
import { anExactInteger } from "../../../domain/types.js";
import { Failed } from "../../../runtime/failure.js";
import type { Runtime } from "../../../runtime/runtime.js";
import { divisionByZero, divisorKinds } from "../../numbers/division.js";
import { applyBinary, fold } from "../../numbers/memory.js";
import { someExactIntegers, typeTest } from "../../numbers/predicates.js";
import { refuse } from "../../support/checks.js";
import { euclideanDivisions } from "./division.js";
import { failAs, orFails } from "./failures.js";

const WIDTH = 61;

function isFixnum(value: Real): boolean {
  return typeof value === "number" || (typeof value === "bigint" && BigInt.asIntN(WIDTH, value) === value);
}

function checked(result: Real, runtime: Runtime): Real {
  return isFixnum(result) ? result : failAs("restriction", "the result is not a fixnum", [], runtime);
}

const A_FIXNUM = orFails(Kind.Integer, "restriction");

function monoid(name: string, operation: (left: Real, right: Real) => Real, identity: number): Primitive {
  return primitive(name, {
    takes: [],
    rest: anExactInteger,
    run: (args, runtime) => (args.length === 0 ? identity : checked(fold<Real>(operation, args, runtime), runtime)),
    gives: A_FIXNUM,
  });
}

function shifting(name: string, direction: 1 | -1, least: number): Primitive {
  return primitive(name, {
    takes: [anExactInteger, anExactInteger],
    run([value, count], runtime) {
      if (count < least || count >= WIDTH) refuse(`a fixnum cannot be shifted by ${count}`);
      return checked(applyBinary<Integer, Integer>(shift, value, direction * Number(count), runtime), runtime);
    },
    gives: A_FIXNUM,
    partial: true,
  });
}

function constant(name: string, value: Integer): Primitive {
  return primitive(name, { takes: [], run: () => value, gives: Kind.Integer });
}

export function fixnumPrimitives(): Primitive[] {
  return [
    typeTest("fixnum?", someExactIntegers("a fixnum", isFixnum)),
    constant("fixnum-width", WIDTH),
    constant("least-fixnum", -(1n << BigInt(WIDTH - 1))),
    constant("greatest-fixnum", (1n << BigInt(WIDTH - 1)) - 1n),
    monoid("fx+", add, 0),
    monoid("fx*", multiply, 1),
    primitive("fx-", {
      takes: [anExactInteger],
      rest: anExactInteger,
      run: (args, runtime) =>
        checked(args.length === 1 ? negate(args[0]) : fold<Real>(subtract, args, runtime), runtime),
      gives: A_FIXNUM,
    }),
    shifting("fxarithmetic-shift", 1, 1 - WIDTH),
    shifting("fxarithmetic-shift-left", 1, 0),
    shifting("fxarithmetic-shift-right", -1, 0),
    ...euclideanDivisions().map(([name, operation]) =>
      primitive(`fx${name}`, {
        takes: [anExactInteger, anExactInteger],
        run([dividend, divisor], runtime) {
          if (divisor === 0) throw new Failed(divisionByZero(`fx${name}`, divisor, 1));
          return checked(applyBinary<Real, Real>(operation, dividend, divisor, runtime), runtime);
        },
        gives: (args, heap) =>
          divisorKinds(`fx${name}`, args[1], 1, Kind.Integer, heap) === 0 ? heap.bottom : A_FIXNUM(args, heap),
      }),
    ),
  ];
}
