import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse, check, InputError, run } from "../../src/index.js";
import { programsIn } from "../support/program.js";
import { sampling } from "../support/soundness.js";
import { mutantsOf } from "./mutants.js";

/** What the examples leave out. */
const FEATURES = [
  "(define-macro (m a . b) (if (pair? b) `(list ,a (m ,@b)) a)) (define (f x) (m x 1 (car x))) (f '(2))",
  "(define x 1) (eval '(define (g) (set! x (list x))) (interaction-environment)) (eval (list 'g)) (g) x",
  "(define-library (l) (export f) (import (scheme base)) (begin (define (f g) (g g)))) (import (l) (m)) (f list) (h f)",
  "(define p (make-parameter 1 -)) (define-values (a . b) (values p 2)) (parameterize ((p 3)) (force (delay (a))))",
  '(define t (make-hash-table)) (hash-table-set! t car (vector 1)) (hash-table-walk t (cut format #f "~a" <> <>))',
  "(define (f a #!optional (b a)) (sort (map b '(2 1)) <)) (dynamic-wind list (lambda () (apply f (list -))) list)",
  "(define-record-type t (make a) t? (a get put!)) (define r (make 1)) (guard (e ((t? e) (get e))) (put! r r) (raise r))",
];

const examples = programsIn("examples").filter(({ file }) => file.endsWith(".scm"));
const textsOf = (lazy) => examples.map(({ text }) => text).filter((text) => text.includes("#lang lazy") === lazy);

test.each([
  ["scheme", [...textsOf(false), ...FEATURES], 150],
  ["lazy", textsOf(true), 40],
])("a mutated %s program is refused at a place, or is run, analysed and found sound", (language, programs, runs) => {
  const parameters = sampling(runs);
  let accepted = 0;
  const holds = (text, k, open) => {
    const options = { language, k, maxSteps: 3_000 };
    try {
      run(text, options);
    } catch (error) {
      if (error instanceof InputError && error.at !== undefined) return;
      throw error;
    }
    expect(analyse(text, { language, k, open }).complete).toBe(true);
    expect(check(text, options)).toMatchObject({ sound: true, violations: [] });
    accepted++;
  };
  fc.assert(fc.property(mutantsOf(programs, 3), fc.nat(1), fc.boolean(), holds), parameters);
  expect(accepted / parameters.numRuns).toBeGreaterThan(0.3);
});

test("a Core program that always meets a black hole is analysed", () => {
  const { findings } = analyse("f x = x ; main = main f", { language: "core" });
  expect(findings.filter(({ severity }) => severity === "error")).toHaveLength(1);
});
