/** Comparisons of any number of numbers. */
import { compare, equalNumbers } from "../../data/numbers/compare.js";
import type { Real } from "../../data/values.js";
import type { Primitive, Type } from "../../domain/primitive.js";
import { aNumber, aReal } from "../../domain/types.js";
import { alsoCalled, comparison, orderings } from "../support/families.js";
import { asExhaustion } from "./memory.js";

/** Fractions are compared by their cross products, which may be too large to make. */
function order(left: Real, right: Real): number {
  try {
    return compare(left, right);
  } catch (error) {
    throw asExhaustion(error);
  }
}

/** The five comparisons of one type, each in both its spellings: `fl<?` and `fl<`. */
export function prefixedComparisons(prefix: string, type: Type<Real>): Primitive[] {
  return orderings(prefix, type, order).flatMap((original) => alsoCalled([original.name.slice(0, -1)], original));
}

export const COMPARISONS: readonly Primitive[] = [
  comparison("=", aNumber, equalNumbers),
  comparison("<", aReal, (left, right) => order(left, right) < 0),
  comparison(">", aReal, (left, right) => order(left, right) > 0),
  comparison("<=", aReal, (left, right) => order(left, right) <= 0),
  comparison(">=", aReal, (left, right) => order(left, right) >= 0),
];
