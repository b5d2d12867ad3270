import { expect, test } from "vitest";
import { compile } from "../../src/machines/index.js";
import { all, load } from "../languages/expander/support.js";

function early(text, options) {
  const { program, bindings } = compile(load(text, options), []);
  return all(program.body, "reference")
    .filter((reference) => bindings.isEarly(reference))
    .map(({ variable }) => (bindings.isEarly(variable) ? variable.name : "its variable is not marked"));
}

test.each([
  "(define (main) (f)) (define (f) (g)) (define (g) (f)) (main)",
  "(define (f) 1) (define a (f)) (define (g) (h)) (define (h) a) (g)",
  "(define (f) (define (even n) (odd n)) (define (odd n) (even n)) (even 1))",
  "(define next (let ((n 0)) (lambda () (step n)))) (display 1) (define (step n) n) (next)",
  "(define table (list (cons 'a (lambda () (f))))) (define (f) 1) ((cdar table))",
  "(define ones (cons-stream 1 ones))",
  "(let loop ((i 0)) (loop i))",
])("nothing is early in %s", (text) => expect(early(text)).toEqual([]));

test.each([
  ["(define a b) (define b 1)", ["b"]],
  ["(define a (+ a 1))", ["a"]],
  ["(letrec ((a b) (b 1)) b)", ["b"]],
  ["(define (f) (g)) (define (g) c) (f) (define c 1) (f) c", ["c"]],
  ["(define (f) c) (define g f) (g) (define c 1)", ["c"]],
  ["(define t (list (lambda () c))) ((car t)) (define c 1)", ["c"]],
  ["(define t (map (lambda (x) c) '(1))) (define c 1)", ["c"]],
  ["(define p (list 1)) (define q (set-car! p (lambda () c))) ((car p)) (define c 1)", ["c"]],
  ["(define f #f) (set! f (lambda () c)) (f) (define c 1)", ["c"]],
  ["(define (f) 1) (f) (define (f) c) (f) (define c 1)", ["c"]],
  ["(define (f) (define (g) c) (g)) (f) (define c 1)", ["c"]],
  ["(define (f) c) (eval '(f) (interaction-environment)) (define c 1)", ["c"]],
])("in %s, %j is early", (text, names) => expect(early(text)).toEqual(names));

test("a lazy program may use a name before its definition", () => {
  expect(early("(define a b) (define b 1)", { language: "lazy" })).toEqual([]);
});
