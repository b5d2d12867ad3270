/**
 * The bounds of integer results. They are exact only if every operand is a constant, and else keep just their signs. So
 * all bounds lie one operation from the program's own literals, and are finitely many.
 */
import { Kind, type Kinds } from "../../data/kinds.js";
import type { Heap } from "../../domain/abstract/heap.js";
import { between, hull, NO_INTEGERS, type Range, toSigns } from "../../domain/abstract/ranges.js";
import { type AbstractValue, boundsOf } from "../../domain/abstract/value.js";

/** Where a result lies, given where the operands do. Each is monotone. */
export type Bounds = (operands: readonly Range[]) => Range;

function folded(step: (left: Range, right: Range) => Range): Bounds {
  return (operands) => operands.reduce(step);
}

function negation([low, high]: Range): Range {
  return between(-high, -low);
}

function sum(a: Range, b: Range): Range {
  return between(a[0] + b[0], a[1] + b[1]);
}

function product(a: Range, b: Range): Range {
  // Zero times an infinite bound is zero.
  const corners = a.flatMap((left) => b.map((right) => left * right || 0));
  return between(Math.min(...corners), Math.max(...corners));
}

function magnitude([low, high]: Range): Range {
  return between(Math.max(low, -high, 0), Math.max(high, -low));
}

export const sumBounds = folded(sum);
export const productBounds = folded(product);
export const maximumBounds = folded((a, b) => [Math.max(a[0], b[0]), Math.max(a[1], b[1])]);
export const minimumBounds = folded((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1])]);
export const magnitudeBounds: Bounds = ([operand]) => magnitude(operand);
export const squareBounds: Bounds = ([operand]) => product(magnitude(operand), magnitude(operand));

export const differenceBounds: Bounds = ([first, ...rest]) =>
  rest.length === 0 ? negation(first) : rest.map(negation).reduce(sum, first);

export function offsetBounds(offset: number): Bounds {
  return ([operand]) => sum(operand, [offset, offset]);
}

/** Takes the negative and the positive divisors apart. */
function division(byPositive: (dividend: Range, divisor: Range) => Range, flip: (result: Range) => Range): Bounds {
  return ([dividend, [low, high]]) =>
    hull(
      high > 0 ? byPositive(dividend, [Math.max(low, 1), high]) : NO_INTEGERS,
      low < 0 ? flip(byPositive(negation(dividend), [Math.max(-high, 1), -low])) : NO_INTEGERS,
    );
}

function quotient(floors: boolean): Bounds {
  const divide = (bound: number, divisor: number): number => {
    if (!Number.isFinite(bound)) return bound;
    const rest = bound % divisor;
    return (bound - rest) / divisor - (floors && rest < 0 ? 1 : 0);
  };
  return division(
    ([low, high], [least, most]) => between(divide(low, low < 0 ? least : most), divide(high, high < 0 ? most : least)),
    (result) => result,
  );
}

export const truncateQuotientBounds = quotient(false);
export const floorQuotientBounds = quotient(true);

export const truncateRemainderBounds = division(
  ([low, high], [, most]) => between(Math.max(Math.min(low, 0), 1 - most), Math.min(Math.max(high, 0), most - 1)),
  negation,
);

export const floorRemainderBounds = division(
  ([low, high], [, most]) => between(0, low < 0 ? most - 1 : Math.min(high, most - 1)),
  negation,
);

/** Any number of these kinds, whose integers are bounded if the operands are all integers. */
export function bounded(kinds: Kinds, bounds: Bounds, args: readonly AbstractValue[], heap: Heap): AbstractValue {
  if (kinds !== Kind.Integer || heap.open || args.some((value) => value.kinds !== kinds)) return heap.of(kinds);
  const range = bounds(args.map((value) => boundsOf(value)));
  return heap.integers(args.every((value) => value.whole === 0) ? range : toSigns(range));
}
