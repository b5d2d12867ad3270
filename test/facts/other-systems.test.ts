/** Programs that work in a real system, in ways that absint's own run does not. */
import { expect, test } from "vitest";
import { findings } from "./support.js";

test.each([
  ["generic", '(define q (list \'head 1)) (filter! symbol? q) (if (pair? (cdr q)) (error "left"))'],
  ["generic", "(define l (list 1 2 3)) (delete! 2 l) (if (= (length l) 2) (display 1) (display 0))"],
  ["generic", "(define l (list 1 2 3)) (take! l 1) (if (null? (cdr l)) (display 1) (display 0))"],
  ["generic", "(define l (list 1)) (concatenate! (list l (list 2))) (display (cadr l))"],
  ["generic", "(define l (list 1)) (map! list l) (display (caar l))"],
  ["chez", "(define l (list 1 2)) (remq! 2 l) (if (null? (cdr l)) (display 1) (display 0))"],
  ["mit", "(define l (list 1 2)) (except-last-pair! l) (if (null? (cdr l)) (display 1) (display 0))"],
  ["r6rs", "(import (rnrs)) (guard (e (#t (display (car (condition-irritants e))))) (vector-ref (vector) 1))"],
  ["generic", "(guard (e (#t (display (+ 1 (car (error-object-irritants e)))))) (vector-ref (vector) 1))"],
  [
    "chez",
    "(define (f x) (guard (e ((and (who-condition? e) (eq? (condition-who e) 'car)) 0) (else 1)) (car x))) (f 1)",
  ],
  ["guile", "(catch 'wrong-type-arg (lambda () (list-tail '(1) 3)) (lambda _ 0))"],
  ...["(unspecified? r)", "(eq? r *unspecified*)", "(eq? r (if #f #f))"].map((test) => [
    "guile",
    `(define (f x) (if (> x 0) x)) (for-each (lambda (x) (let ((r (f x))) (unless ${test} (display (+ r 1))))) '(1 -1))`,
  ]),
  ["generic", "(define (fib n) (cond ((= n 0) 0) ((= n 1) 1) ((> n 1) (+ (fib (- n 1)) (fib (- n 2)))))) (fib 10)"],
  ["generic", "(define (f n) (cond ((even? n) 1) ((odd? n) 2))) (+ 1 (f (current-jiffy)))"],
  ["generic", "(define (f n) (case (modulo n 3) ((0) 1) ((1) 2) ((2) 3))) (+ 1 (f (current-jiffy)))"],
])("under %s, %s has no error and no warning", (dialect, text) => {
  const shown = findings(text, { dialect, witness: true }).filter(({ severity }) => severity !== "note");
  expect(shown.map(({ message }) => message)).toEqual([]);
});
