/** Comparisons of any number of numbers. */
import { Kind } from "../../data/kinds.js";
import { compare, equalNumbers } from "../../data/numbers/compare.js";
import type { Real } from "../../data/values.js";
import type { Range } from "../../domain/abstract/ranges.js";
import { boundsOf } from "../../domain/abstract/value.js";
import { Primitive, type Type } from "../../domain/primitive.js";
import { aNumber, aReal } from "../../domain/types.js";
import { alsoCalled, comparison } from "../support/families.js";
import { asExhaustion } from "./memory.js";

/** Fractions are compared by their cross products, which may be too large to make. */
function order(left: Real, right: Real): number {
  try {
    return compare(left, right);
  } catch (error) {
    throw asExhaustion(error);
  }
}

/** The signs that a difference of two integers in these ranges may have. */
function ordersOf([leastLeft, mostLeft]: Range, [leastRight, mostRight]: Range): number[] {
  const orders = leastLeft <= mostRight && leastRight <= mostLeft ? [0] : [];
  if (leastLeft < mostRight) orders.push(-1);
  if (mostLeft > leastRight) orders.push(1);
  return orders;
}

/** A comparison that also goes by the ranges of integers. */
function withRanges({ name, declaration }: Primitive, accepts: (sign: number) => boolean): Primitive {
  const { gives } = declaration;
  return new Primitive(name, {
    ...declaration,
    gives(args, heap) {
      if (args.every(({ kinds }) => kinds === Kind.Integer)) {
        const answers = args.slice(1).map((next, at) => ordersOf(boundsOf(args[at]), boundsOf(next)).map(accepts));
        if (answers.some((each) => !each.includes(true))) return heap.of(Kind.False);
        if (answers.every((each) => !each.includes(false))) return heap.of(Kind.True);
      }
      return typeof gives === "number" ? heap.of(gives) : gives(args, heap);
    },
  });
}

/** What each comparison asks of the sign of a difference. */
const RELATIONS: readonly (readonly [string, (sign: number) => boolean])[] = [
  ["=", (sign) => sign === 0],
  ["<", (sign) => sign < 0],
  [">", (sign) => sign > 0],
  ["<=", (sign) => sign <= 0],
  [">=", (sign) => sign >= 0],
];

/** The five comparisons of one type, each in both its spellings: `fl<?` and `fl<`. */
export function prefixedComparisons(prefix: string, type: Type<Real>): Primitive[] {
  return RELATIONS.flatMap(([relation, accepts]) => {
    const original = comparison(`${prefix}${relation}?`, type, (left, right) => accepts(order(left, right)));
    return alsoCalled([prefix + relation], withRanges(original, accepts));
  });
}

// Each is spelled out, so that a run need not go through the table.
export const COMPARISONS: readonly Primitive[] = [
  comparison("=", aNumber, equalNumbers),
  comparison("<", aReal, (left, right) => order(left, right) < 0),
  comparison(">", aReal, (left, right) => order(left, right) > 0),
  comparison("<=", aReal, (left, right) => order(left, right) <= 0),
  comparison(">=", aReal, (left, right) => order(left, right) >= 0),
].map((original, index) => withRanges(original, RELATIONS[index][1]));
