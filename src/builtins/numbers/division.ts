/** Divisions, which fail on a zero, and common divisors and multiples. */

import { Kind, type Kinds, NUMBER } from "../../data/kinds.js";
import { divide } from "../../data/numbers/arithmetic.js";
import { isZero } from "../../data/numbers/compare.js";
import { isExact } from "../../data/numbers/exactness.js";
import {
  floorQuotient,
  floorRemainder,
  gcd,
  integerOf,
  lcm,
  truncateQuotient,
  truncateRemainder,
} from "../../data/numbers/integers.js";
import { Float, type Integer, type SchemeNumber } from "../../data/values.js";
import type { Heap } from "../../domain/abstract/heap.js";
import { encloses, holds } from "../../domain/abstract/ranges.js";
import { type AbstractValue, boundsOf } from "../../domain/abstract/value.js";
import { type Primitive, primitive, type Type } from "../../domain/primitive.js";
import { aNumber, anExactInteger } from "../../domain/types.js";
import { Failed, type Failure } from "../../runtime/failure.js";
import type { Runtime } from "../../runtime/runtime.js";
import {
  type Bounds,
  bounded,
  floorQuotientBounds,
  floorRemainderBounds,
  truncateQuotientBounds,
  truncateRemainderBounds,
} from "./bounds.js";
import { contagious, EXACT, exactAt, foldKinds, INEXACT, integerKinds } from "./kinds.js";
import { applyBinary, fold } from "./memory.js";
import { anInteger } from "./types.js";

type IntegerOperation = (left: Integer, right: Integer) => Integer;

export function divisionByZero<V>(subject: string, value: V, argument: number): Failure<V> {
  return { rule: "division-by-zero", subject, value, argument };
}

/**
 * Reports the zeros of the `fatal` kinds that an argument may be, and gives the kinds of the rest of it. A zero that
 * the program spells out, or a certain one, is reported by itself, because only that is a finding.
 */
export function divisorKinds(
  subject: string,
  divisor: AbstractValue,
  argument: number,
  fatal: Kinds,
  heap: Heap,
): Kinds {
  let kinds = divisor.whole;
  if (kinds & fatal & Kind.Integer && encloses([0, 0], boundsOf(divisor))) {
    heap.fail(divisionByZero(subject, heap.constant(0), argument));
    kinds &= ~Kind.Integer;
  }
  const zeros = kinds & fatal & (holds(boundsOf(divisor), 0) ? NUMBER : ~Kind.Integer);
  if (zeros) heap.fail(divisionByZero(subject, heap.of(zeros), argument));
  for (const { kind, value } of divisor.constants) {
    const fails = kind & fatal && aNumber.accepts(value) && isZero(value);
    if (fails) heap.fail(divisionByZero(subject, heap.constant(value), argument));
    else kinds |= kind;
  }
  return kinds;
}

/** Extends an operation to inexact integers, by working exactly and rounding once. */
function onAnyIntegers(operation: IntegerOperation) {
  return (left: Integer | Float, right: Integer | Float): Integer | Float =>
    typeof left === "object" || typeof right === "object"
      ? new Float(Number(operation(exactOf(left), exactOf(right))))
      : operation(left, right);
}

function exactOf(value: Integer | Float): Integer {
  return value instanceof Float ? integerOf(BigInt(value.value)) : value;
}

const BOUNDS = new Map<IntegerOperation, Bounds>([
  [truncateQuotient, truncateQuotientBounds],
  [truncateRemainder, truncateRemainderBounds],
  [floorQuotient, floorQuotientBounds],
  [floorRemainder, floorRemainderBounds],
]);

export function integerDivision(
  name: string,
  operation: IntegerOperation,
  type: Type<Integer | Float> = anInteger,
  subject = name,
): Primitive {
  const extended = onAnyIntegers(operation);
  const bounds = BOUNDS.get(operation);
  return primitive(name, {
    takes: [type, type],
    run(args, runtime) {
      if (isZero(args[1])) throw new Failed(divisionByZero(subject, args[1], 1));
      return applyBinary(extended, args[0], args[1], runtime);
    },
    gives([dividend, divisor], heap) {
      const kinds = integerKinds(dividend.kinds, divisorKinds(subject, divisor, 1, type.kinds, heap));
      const all = kinds && kinds | exactAt(0, dividend) | exactAt(1, divisor);
      return bounds ? bounded(all, bounds, [dividend, divisor], heap) : heap.of(all);
    },
  });
}

function common(name: string, operation: IntegerOperation, identity: Integer): Primitive {
  const extended = onAnyIntegers(operation);
  // An inexact multiple may overflow, and then no later argument can bring it back.
  const step: typeof extended = (left, right) => (anInteger.accepts(left) ? extended(left, right) : left);
  return primitive(name, {
    takes: [],
    rest: anInteger,
    run: (args, runtime) => fold(step, [identity, ...args], runtime),
    gives: (args, heap) => heap.of(args.length === 0 ? Kind.Integer : foldKinds(integerKinds, args)),
  });
}

const quotientKinds = contagious(() => EXACT);

/** `/`. R6RS divides an inexact number by an exact zero as by an inexact one, where other systems fail. */
export function slash(inexactByZero: "fails" | "succeeds"): Primitive {
  const failing = inexactByZero === "fails" ? NUMBER : EXACT | Kind.Complex;
  const byZero = (dividend: SchemeNumber, argument: number, runtime: Runtime): SchemeNumber => {
    if (inexactByZero === "fails" || isExact(dividend)) throw new Failed(divisionByZero("/", 0, argument));
    return applyBinary<SchemeNumber, SchemeNumber>(divide, dividend, new Float(0), runtime);
  };
  return primitive("/", {
    takes: [aNumber],
    rest: aNumber,
    run(args, runtime) {
      let result = args.length === 1 ? 1 : args[0];
      for (let index = args.length === 1 ? 0 : 1; index < args.length; index++) {
        const divisor = args[index];
        if (divisor === 0) result = byZero(result, index, runtime);
        else result = applyBinary<SchemeNumber, SchemeNumber>(divide, result, divisor, runtime);
      }
      return result;
    },
    gives(args, heap) {
      let kinds = args.length === 1 ? Kind.Integer : args[0].kinds;
      for (let index = args.length === 1 ? 0 : 1; index < args.length; index++) {
        const divisor = divisorKinds("/", args[index], index, kinds & failing ? Kind.Integer : 0, heap);
        kinds = quotientKinds(kinds, divisor) | quotientKinds(kinds & INEXACT, args[index].kinds);
      }
      return heap.of(kinds && kinds | (args.length > 1 ? exactAt(0, args[0]) : 0));
    },
  });
}

export const DIVISIONS: readonly Primitive[] = [
  slash("fails"),
  integerDivision("quotient", truncateQuotient),
  integerDivision("remainder", truncateRemainder),
  integerDivision("modulo", floorRemainder),
  integerDivision("truncate-quotient", truncateQuotient),
  integerDivision("truncate-remainder", truncateRemainder),
  integerDivision("floor-quotient", floorQuotient),
  integerDivision("floor-remainder", floorRemainder),
  // Core's division, which its programs and their messages spell "/".
  integerDivision("%divide", floorQuotient, anExactInteger, "/"),
  common("gcd", gcd, 0),
  common("lcm", lcm, 1),
];
