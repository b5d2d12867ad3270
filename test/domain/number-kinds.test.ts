import { expect, test } from "vitest";
import { Kind } from "../../src/data/kinds.js";
import { write } from "../../src/data/printer/index.js";
import { itemsOf, Pair } from "../../src/data/values.js";
import { CallHeap } from "../../src/domain/abstract/call-heap.js";
import { Lattice } from "../../src/domain/abstract/lattice.js";
import { applyAbstractly } from "../../src/domain/abstract/primitives.js";
import { cases, NUMERIC, read } from "./calculate.js";

const KINDS = ["Integer", "Ratio", "Float", "Complex", "String", "Unknown"];

/** Applies a primitive abstractly. A symbol stands for a whole kind, and a list for the join of its items. */
function approximate(text) {
  const lattice = new Lattice();
  const heap = new CallHeap({ lattice });
  const abstract = (datum) => {
    if (datum instanceof Pair) return heap.joinAll(itemsOf(datum).map(abstract));
    return typeof datum === "string" ? heap.of(Kind[datum]) : heap.constant(datum);
  };
  const show = (value) =>
    [
      ...lattice.scalarsOf(value).map((scalar) => write(scalar)),
      ...KINDS.filter((name) => value.whole & Kind[name]),
    ].join(" ") || "nothing";
  const [name, ...args] = itemsOf(read(text));
  const result = applyAbstractly(lattice, heap, NUMERIC.get(name), args.map(abstract), false);
  const zeros = heap.failures.filter(({ rule }) => rule === "division-by-zero").map(({ value }) => value);
  return { result: show(result), zeros: show(heap.joinAll(zeros)) };
}

test.each(
  cases(`
    (+ 1 2) => Integer; (- 2 2) => 0; (- (1 2) 2) => Integer; (* Integer Integer) => Integer; (+ Integer 1/2) => Ratio
    (+ Ratio Ratio) => Integer Ratio; (* Ratio Float) => Float; (+ (Integer Float) 1) => Integer Float
    (* Complex Complex) => Integer Ratio Float Complex; (add1 Unknown) => Integer Ratio Float Complex
    (/ Integer 2) => Integer Ratio; (/ Float) => Float; (quotient 7 2.0) => Float; (max Integer 0.5) => Float
    (floor (Ratio Float)) => Integer Float; (exact 2.0) => Integer; (exact +inf.0) => nothing; (sin 1) => Float
    (* Integer Float) => Integer Float; (sin Integer) => Integer Float; (expt Float 0) => Integer Float
    (sqrt 2) => Float; (sqrt (4 -4)) => Integer Complex; (sqrt Float) => Float Complex; (log 2 10) => Float
    (asin 1/2) => Float; (atan Complex 1) => nothing; (expt Integer 2) => Integer; (expt 2 Integer) => Integer Ratio
    (expt Float 2.0) => Float; (expt 2 Float) => Float; (expt Float 0.5) => Float Complex; (flsqrt Float) => Float
    (make-rectangular Float 1) => Complex; (make-rectangular Float Integer) => Float Complex; (random 10) => Integer
    (string->number "12") => Integer; (< 1 2 3) => #t; (< (1 2) (3 4)) => #t; (= (1 2) 2) => #f #t
    (< Integer 2) => #f #t; (zero? 1) => #f; (zero? Ratio) => #f; (even? (2 4.0)) => #t; (exact? Float) => #f
    (nan? Integer) => #f; (number? Integer) => #t; (number? String) => #f; (number? Unknown) => #f #t
    (integer? Float) => #f #t; (integer? 2.0) => #t; (integer? Ratio) => #f; (rational? (Integer Ratio)) => #t`),
)("%s gives %s", (call, result) => {
  expect(approximate(call).result).toBe(result);
});

test.each(
  cases(`
    (/ Integer 0) => nothing => 0; (/ 0) => nothing => 0; (/ 0 2) => Integer Ratio => nothing
    (/ 1.0 2 (0 1)) => Float => 0; (/ Float Integer) => Float => Integer; (/ 1 0.0) => Float => nothing
    (modulo 1 0.0) => nothing => 0.0; (remainder 1 (0 Float)) => Float => 0 Float; (%divide 1 (0 2)) => Integer => 0`),
)("%s gives %s, and may divide by a zero in %s", (call, result, zeros) => {
  expect(approximate(call)).toEqual({ result, zeros });
});
