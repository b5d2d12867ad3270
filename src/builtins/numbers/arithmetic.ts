/** Sums, differences, products and extremes. */

import { Kind, NUMBER } from "../../data/kinds.js";
import { abs, add, multiply, negate, subtract } from "../../data/numbers/arithmetic.js";
import { maximum, minimum } from "../../data/numbers/compare.js";
import type { Real, SchemeNumber } from "../../data/values.js";
import type { Heap } from "../../domain/abstract/heap.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aNumber, aReal } from "../../domain/types.js";
import {
  type Bounds,
  bounded,
  differenceBounds,
  magnitudeBounds,
  maximumBounds,
  minimumBounds,
  offsetBounds,
  productBounds,
  squareBounds,
  sumBounds,
} from "./bounds.js";
import { constantsOf, contagious, exactAt, foldKinds, productKinds, type Rule, sumKinds, unary } from "./kinds.js";
import { applyUnary, fold, isSmall } from "./memory.js";

/** Keeps the one constant worth computing, a certain zero, so that a division by it is found. */
function combined(
  operation: (left: SchemeNumber, right: SchemeNumber) => SchemeNumber,
  rule: Rule,
  bounds: Bounds,
  args: readonly AbstractValue[],
  heap: Heap,
): AbstractValue {
  if (args.every((value) => value.whole === 0 && value.constants.length === 1)) {
    const operands = args.flatMap((value) => constantsOf(value, aNumber));
    if (operands.reduce((left, right) => operation(left, right)) === 0) return heap.constant(0);
  }
  return bounded(foldKinds(rule, args), bounds, args, heap);
}

const extremeKinds = contagious((left, right) => left | right);

function extreme(name: string, choose: (left: Real, right: Real) => Real, bounds: Bounds): Primitive {
  return primitive(name, {
    takes: [aReal],
    rest: aReal,
    run: (args, runtime) => fold(choose, args, runtime),
    gives: (args, heap) => bounded(foldKinds(extremeKinds, args), bounds, args, heap),
  });
}

// The three commonest primitives call their operation by name, which lets the compiler inline it.
export const ARITHMETIC: readonly Primitive[] = [
  primitive("+", {
    takes: [],
    rest: aNumber,
    run(args, runtime) {
      if (args.length === 2 && isSmall(args[0]) && isSmall(args[1])) return add(args[0], args[1]);
      return args.length === 0 ? 0 : fold<SchemeNumber>(add, args, runtime);
    },
    gives: (args, heap) => (args.length === 0 ? heap.constant(0) : combined(add, sumKinds, sumBounds, args, heap)),
  }),
  primitive("-", {
    takes: [aNumber],
    rest: aNumber,
    run(args, runtime) {
      if (args.length === 2 && isSmall(args[0]) && isSmall(args[1])) return subtract(args[0], args[1]);
      return args.length === 1 ? applyUnary(negate, args[0], runtime) : fold<SchemeNumber>(subtract, args, runtime);
    },
    gives: (args, heap) => combined(subtract, sumKinds, differenceBounds, args, heap),
  }),
  primitive("*", {
    takes: [],
    rest: aNumber,
    run(args, runtime) {
      if (args.length === 2 && isSmall(args[0]) && isSmall(args[1])) return multiply(args[0], args[1]);
      return args.length === 0 ? 1 : fold<SchemeNumber>(multiply, args, runtime);
    },
    gives: (args, heap) => {
      if (args.length === 0) return heap.of(Kind.Integer);
      const product = combined(multiply, productKinds, productBounds, args, heap);
      return product.kinds & Kind.Integer ? product : heap.of(product.kinds | exactAt(0, ...args));
    },
  }),
  ...["add1", "1+"].map((name) => unary(name, aNumber, (value) => add(value, 1), {}, offsetBounds(1))),
  ...["sub1", "1-", "-1+"].map((name) => unary(name, aNumber, (value) => subtract(value, 1), {}, offsetBounds(-1))),
  unary("square", aNumber, (value) => multiply(value, value), { [Kind.Complex]: NUMBER }, squareBounds),
  unary("cube", aNumber, (value) => multiply(value, multiply(value, value)), { [Kind.Complex]: NUMBER }),
  unary("abs", aReal, abs, {}, magnitudeBounds),
  extreme("max", maximum, maximumBounds),
  extreme("min", minimum, minimumBounds),
];
