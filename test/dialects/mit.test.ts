import { expect, test } from "vitest";
import { analyse } from "../../src/index.js";
import { finds, prints } from "./habits.js";

prints("mit", [
  ["(define x 1) (set! x) (let ((y)) (set! y 2) (display y))", "2"],
  ["(define x 1) (fluid-let ((x)) (set! x 2) (display x)) (display x)", "21"],
  ["(display (let (a) (set! a 'Folded) a))", "folded"],
  ["(define (f #!optional a) a) (display (default-object? (f)))", "#t"],
  ["(define-record-type point #t #t (x point-x)) (display (point? (make-point 1)))", "#t"],
  [
    "(define-structure (p (constructor new (b)) (conc-name p/)) (a 1) b) (display (+ (p/a (new 2)) (p/b (new 2))))",
    "3",
  ],
  ["(define inf (/ 1. 0)) (display (list inf (vector-ref (vector 'ok) (* 0 1.5))))", "(+inf.0 ok)"],
  [
    "(define p (make-parameter 1 -)) (parameterize ((p 2) (current-output-port (current-output-port))) (write (p)))",
    "-2",
  ],
  ["(display (list .5 2. -1e21))", "(.5 2. -1e21)"],
]);

prints("generic", [
  ["(2d-put! 'add 'real +) (load-option 'format) (display ((2d-get 'add 'real) 1 2))", "3"],
  ["(display (cell-contents (make-cell (guarantee real? (* 0 (real-time-clock))))))", "0"],
]);

finds("generic", [["(define halt (access halt (->environment '(runtime thread)))) (halt)"]]);

finds("mit", [
  ["(define-structure point x y) (point-x (make-point 1))", "wrong-arity"],
  ["(define-structure point (x 0 read-only #t)) (set-point-x! (make-point 1) 2)", "unbound-variable"],
  ["(parameterize ((param:suppress-loading-message? #t)) (display 1))"],
  ["(display nil)", "unbound-variable"],
  ['(pathname-name "a" "b")', "wrong-arity"],
  ["(display (stream-cdr (stream-head (stream 1 2) 2)))"],
  ["(define (f) 1) (create-thread #f f)"],
]);

test("a named let is still the user's procedure", () => {
  const { procedures } = analyse("(let loop ((n (read))) (if (pair? n) (loop (cdr n))))", { dialect: "mit" });
  expect(procedures.map(({ name }) => name)).toEqual(["loop"]);
});
