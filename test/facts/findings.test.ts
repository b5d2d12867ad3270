import { describe, expect, test } from "vitest";
import { findings, verdicts } from "./support.js";

const FIVE_BUGS = `
(define (add a b) (+ a b)) (define (apply-to f x) (f x)) (apply-to add 1)
(define (size xs) (if (null? xs) 0 (+ 1 (size (cdr xs))))) (car (size (list 1 2)))
(for-each (lambda (f) (f)) (list (lambda () 1) 42))
(define (legacy x) x) (define (step x old?) (if old? (legacy x) x)) (step 1 #f)
(define (make-adder n) (lambda (x) (+ x n))) ((make-adder "one") 2)`;

describe("behind an error", () => {
  test.each([{}, { k: 1 }, { gc: true }])("five bugs in one file are all found with %o", (options) => {
    expect(verdicts(FIVE_BUGS, options)).toEqual([
      "error wrong-arity",
      "error wrong-type",
      "note not-a-procedure",
      "warning dead-procedure",
      "warning dead-branch",
      "error wrong-type",
    ]);
  });

  test("code is not dead", () => {
    expect(verdicts("(define (g) 1) (define (f) (car 1) (if (read) (g) 2)) (f)")).toEqual(["error wrong-type"]);
  });

  test("a place that has succeeded is not certain to fail, nor is a raise the only way to end", () => {
    const text = `(define (head x) (car x)) (head '(1)) (car 1) (head 5) (error "x")`;
    expect(verdicts(text, { refine: false })).toEqual([
      "note wrong-type",
      "error wrong-type",
      "note uncaught-exception",
    ]);
  });
});

test.each([
  ["(define t (make-hash-table)) (hash-table-set! t 1 'v) (+ 1 (hash-table-ref/default t 1 'w))", "error wrong-type"],
  ['(define p (make-parameter "x")) (+ 1 (p))', "error wrong-type"],
  ["(define p (make-parameter 1)) (parameterize ((p 'a)) (+ 1 (p)))", "note wrong-type"],
  ["(sort (list 1 2) (lambda (a) a))", "warning wrong-arity"],
  ["(car (stream-cdr (cons-stream 1 'a)))", "error wrong-type"],
  ["(guard (e (#t (car e))) (raise 'boom))", "error wrong-type"],
  ["(with-exception-handler (lambda () 1) (lambda () (raise-continuable 1)))", "error wrong-arity"],
  ["(cond ((read) => (lambda (a b) a)))", "error wrong-arity"],
  ["(define (d a b) (/ a b)) (d 1 2) (d 1 0)", "warning division-by-zero"],
  ['(if (read) (error "a") 1)', "note uncaught-exception"],
  ['(error "a")', "error uncaught-exception"],
  ["(define (f x) (if x (car 5) (frob))) (f 1) (f #f) ; absint: ignore wrong-type", "warning unbound-variable"],
  ["(define-operation (size c) (later c)) (define (later c) c) 1", "warning unbound-variable"],
  ["(main) (define (main) (helper)) (define (helper) 1)", "error uninitialised-variable"],
  ["(define (unused) (lambda () (display (car 1)))) 1", "warning dead-procedure"],
  ["(define (f x) (if x (if (read) (car 1) (lambda () 1)) 2)) (f #f)", "warning dead-branch"],
])("%s has one finding: %s", (text, verdict) => {
  expect(verdicts(text)).toEqual([verdict]);
});

test.each([
  ["a divisor that may be any number", "(/ 1 (+ 1 (length (list 1))))"],
  ["a divisor compared with zero", "(define (d a b) (if (= b 0) 0 (/ a b))) (d 1 0) (d 1 2)"],
  ["a divisor known to be positive", "(define (d a b) (if (< 0 b) (modulo a b) 0)) (d 1 0) (d 1 2)"],
  ["the user's predicate", "(define (atom? x) (not (pair? x))) (define (f x) (if (atom? x) x (f (car x)))) (f '((1)))"],
  ["an assertion", "(define (f x) (assert (pair? x)) (car x)) (guard (e (#t 0)) (f '(1)) (f 2))"],
  ["an unspecified value", "(define nothing (if #f #f)) nothing"],
  ["a defensive branch", `(define (f x) (if (pair? x) (car x) (begin (display "bad") (exit 1)))) (f '(1))`],
  ["a macro's own code", "(define-syntax m (syntax-rules () ((_ e) (let ((h (lambda () 1))) (if #t e (h)))))) (m 2)"],
  ["a handler that is a primitive", "(with-exception-handler display (lambda () (raise-continuable 1)))"],
])("%s is no finding", (_, text) => {
  expect(verdicts(text)).toEqual([]);
});

test.each([
  ["(define (f x) (assert x)) (f #f)", "in f, the assertion always fails"],
  ["(assert (read))", "the assertion may fail"],
])("%s is told as an assertion", (text, message) => {
  expect(findings(text)).toMatchObject([{ rule: "uncaught-exception", message }]);
});

test("a failure is certain even if unknown code may handle it", () => {
  expect(verdicts("(define (f x) (car 5)) (define (g x) (f x x))", { open: true })).toEqual([
    "error wrong-type",
    "error wrong-arity",
  ]);
});

test("an unknown value fails no check", () => {
  expect(verdicts("(define (f x) (list (car x) (x 1) (/ 1 x)))", { open: true })).toEqual([]);
});

test.each([
  ["that is assigned", "(define (ok? x) (pair? x)) (set! ok? number?) (define (f x) (if (ok? x) (car x) 0))"],
  ["that assigns its parameter", "(define (ok? x) (set! x '(1)) (pair? x)) (define (f x) (and (ok? x) (car x)))"],
  ["of another operand", "(define (ok? x y) (pair? y)) (define (f x) (and (ok? x '(1)) (car x)))"],
])("a predicate %s shows nothing", (_, definitions) => {
  expect(verdicts(`${definitions} (f '(1)) (f 2)`, { refine: false })).toEqual(["note wrong-type"]);
});

test.each(["(<= 0 b)", "(not (> b 0))", "(zero? b)", "(not (= b 1))"])("%s lets a zero through", (guard) => {
  expect(verdicts(`(define (d b) (if ${guard} (/ 1 b) 0)) (d 0) (d 1) (d -1)`).join()).toContain("division-by-zero");
});

test.each([
  [
    "(define (add a b) a)\n(map add '(1))",
    "add takes 2 arguments, but is called with 1 by map; add is defined at a.scm:1:1",
  ],
  [
    "(define (f x) (let loop () (when (+ 1 x) (loop))))\n(f 'north)",
    "in f, + expects a number as argument 2, but is given the symbol north; that value is made at a.scm:2:4",
  ],
  ["(define (f g) (g)) (f (if (read) newline '()))", "in f, g may be the empty list, not a procedure"],
  ["(map 5 '(1))", "map expects a procedure, but is given 5; that value is made at a.scm:1:6"],
  ["(map car '(1))", "car, called by map, expects a pair, but is given 1; that value is made at a.scm:1:10"],
  [
    "(length (cons 1 2))",
    "length expects a list, but is given a list that ends in 2; that value is made at a.scm:1:17",
  ],
  ["(let-values (((a b) (values 1 2 3))) a)", "let-values takes 2 values, but is given 3"],
  ["(car 1 2)", "car takes 1 argument, but is called with 2"],
  [`(error 'parse "bad token" 1)`, 'an exception is never caught: parse: "bad token"'],
  ['(define (die m) (error m)) (if (read) (die "oops"))', 'in die, an exception may go uncaught: "oops"'],
  ["(raise 42)", "an exception is never caught: 42; that value is made at a.scm:1:8"],
  ["(cond (#t 1) (else 2))", "this branch is never taken: an earlier test is always true"],
])("the message for %s", (text, message) => {
  expect(findings(text).map((finding) => finding.message)).toEqual([message]);
});

test("a warning says that only some calls fail", () => {
  const [{ severity, message }] = findings("(define (head x) (car x)) (head '(1)) (head 2)", { k: 1, refine: false });
  expect([severity, message]).toEqual(["warning", expect.stringContaining("is given 2 in some calls; that value")]);
});

test.each([
  ["(display (map abs '(1 2)))", []],
  ["(display (frob 1))", ["warning unbound-variable"]],
  ["(display (car 1)) (define (g) (1)) (display (g))", ["error wrong-type", "error not-a-procedure"]],
])("in lazy Scheme, %s has the findings %o", (text, expected) => {
  expect(verdicts(text, { language: "lazy" })).toEqual(expected);
});
