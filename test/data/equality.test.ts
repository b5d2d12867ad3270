import fc from "fast-check";
import { expect, test } from "vitest";
import { equal } from "../../src/data/equality.js";
import { Pair, Vector } from "../../src/data/values.js";

function nested(depth, core) {
  let value = core;
  for (let level = 0; level < depth; level++) value = level % 2 ? new Vector([value]) : new Pair(value, null);
  return value;
}

test("equal? survives deep nesting", () => {
  expect(equal(nested(500_000, 1), nested(500_000, 1))).toBe(true);
  expect(equal(nested(500_000, 1), nested(500_000, 2))).toBe(false);
});

test("equal? does not unfold sharing", () => {
  const doubled = () => Array.from({ length: 200 }).reduce((half) => new Pair(half, half), null);
  expect(equal(doubled(), doubled())).toBe(true);
});

test("equal? ends on a wide vector that holds itself", () => {
  const knot = () => {
    const vector = new Vector(new Array(100_000));
    vector.items.fill(vector);
    return vector;
  };
  expect(equal(knot(), knot())).toBe(true);
});

/** The definition: no path leads to a difference. It remembers every two pairs that it has met. */
function bisimilar(left, right, met = []) {
  if (!(left instanceof Pair && right instanceof Pair)) return left === right;
  if (met.some(([first, second]) => first === left && second === right)) return true;
  met.push([left, right]);
  return bisimilar(left.car, right.car, met) && bisimilar(left.cdr, right.cdr, met);
}

test("equal? is bisimilarity on graphs of pairs", () => {
  const field = fc.nat(6);
  const property = fc.property(fc.array(fc.tuple(field, field), { minLength: 6, maxLength: 6 }), (edges) => {
    const pairs = edges.map(() => new Pair(null, null));
    for (const [index, [car, cdr]] of edges.entries()) {
      Object.assign(pairs[index], { car: pairs[car] ?? null, cdr: pairs[cdr] ?? null });
    }
    return pairs.every((other) => equal(pairs[0], other) === bisimilar(pairs[0], other));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
