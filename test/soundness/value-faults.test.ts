/** Faults in what the analysis knows of ranges, vectors' items, lengths and tables. `check` must catch each. */
import { test } from "vitest";
import { PRIMITIVES } from "../../src/builtins/primitives.js";
import { Kind } from "../../src/data/kinds.js";
import { type Declaration, Primitive } from "../../src/domain/primitive.js";
import { checkText } from "../../src/tasks/check.js";
import { expectCaught, faultyDomain } from "../support/faults.js";
import { expectSound } from "../support/soundness.js";

const FAULTS: [name: string, primitive: string, gives: Declaration["gives"], program: string, violation: string][] = [
  [
    "a difference taken to be positive",
    "-",
    (_, heap) => heap.integers([1, Infinity]),
    "(define (less n) (- n 1))\n(less 1)",
    "1:18 this gives 0, where the analysis has only <integer> (from 1 to Infinity)",
  ],
  [
    "a write to the wrong item, even if nothing reads it",
    "vector-set!",
    ([vector, , value], heap) => {
      heap.setItems(vector, value, heap.constant(0));
      return heap.of(Kind.Void);
    },
    "(define v (vector 'a 'b))\n(vector-set! v 1 'c)\n0",
    "2:1 a field is given c, where the analysis has only b",
  ],
  [
    "a vector of the wrong length",
    "make-vector",
    ([, fill], heap) => heap.vector(fill, heap.constant(1)),
    "(define v (make-vector 2 'a))\n0",
    "1:1 a vector's length is 2, where the analysis has only 1",
  ],
  [
    "a string of the wrong length",
    "make-string",
    (_, heap) => heap.sized(Kind.String, heap.constant(1)),
    "(define s (make-string 2 #\\a))\n0",
    '1:11 this gives "aa", where the analysis has only <string> (of length from 1 to 1)',
  ],
  [
    "a length that overlooks a list's growth",
    "length",
    (_, heap) => heap.constant(1),
    "(define items (list 'a))\n(set-cdr! items (list 'b))\n(length items)",
    "3:1 this gives 2, where the analysis has only 1",
  ],
  [
    "a search that stops at the first entry",
    "assq",
    ([, table], heap) => heap.car(table),
    "(cdr (assq 'b (cons (cons 'a 1) (cons (cons 'b 2) '()))))",
    "1:6 this gives (b . 2), where the analysis has only <pair>",
  ],
];

test.each(FAULTS)("%s is caught", (_name, name, gives, program, violation) => {
  const faulty = new Primitive(name, { ...PRIMITIVES.get(name).declaration, gives });
  const kernel = faultyDomain((sound) => ({
    apply: (primitive, ...rest) => sound.apply(primitive.name === name ? faulty : primitive, ...rest),
  }));
  expectSound(program, {});
  expectCaught(checkText(program, {}, kernel).report, violation);
});
