import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { finds, prints } from "./habits.js";

prints(undefined, [
  ['(import (chezscheme)) (printf "~{~a~^-~}" (sort < (list 2 (add1 0))))', "1-2"],
  ["#!chezscheme\n(write (#3%car (list (unbox #&1))))", "1"],
  [
    `(library (a) (export) (import (chezscheme)) (meta-cond ((> 2 1) (define x 1)) (else (define x 2))) (export (rename (x y))))
     (import (rnrs) (a))
     (write y)`,
    "1",
  ],
]);

prints("chez", [
  [
    "(define-syntax m (syntax-rules () ((_ a) (identifier? #'a) 'name) ((_ a) 'other))) (write (list (m x) (m 1)))",
    "(name other)",
  ],
  ["(module m (f) (define (f) 1)) (import m) (write (f))", "1"],
  ["(eval-when (compile) (optimize-level 3)) (write (car (assert (memq 'a '(a)))))", "a"],
  ["(write (vector-ref (vector 'ok) (* 0 1.5)))", "ok"],
  ["(define-record p (x)) (define-record q p (y)) (write (p-x (make-q 1 2)))", "1"],
  ["(write (if (eq? (machine-type) 'a6nt) 'windows 'other))", "other"],
  ["(with-mutex (make-mutex) (write (fxvector-ref (fxvector 4) 0)))", "4"],
]);

finds("chez", [
  ["(define-record p (x)) (define-record q (y)) (write (p-x (make-q 1)))", "wrong-type"],
  ["(module (f) (define (g) 1) (define (f) (g))) (f) (g)", "unbound-variable"],
  ['(define sine (foreign-procedure "sin" (double) double)) (write (sine 1.0 2.0))', "wrong-arity"],
  ['(write (car (directory-list "a" "b")))', "wrong-arity"],
  ['(write (+ 1 (file-directory? "a")))', "wrong-type"],
  ["(fork-thread (lambda () (car 5)))", "wrong-type"],
]);

test("a transformer may hand another to let-syntax, with a name that it has kept", () => {
  const text = `
    (define-syntax outer
      (lambda (form)
        (syntax-case form ()
          ((keyword body)
           (with-implicit (keyword inner it)
             #\`(let-syntax ((inner '#,(lambda (use) (syntax-case use () ((_ e) #'(let ((it 1)) e)))))) body))))))
    (write (outer (inner it)))`;
  expect(run(text, { dialect: "chez" }).output).toBe("1");
});

test("syntax knows its file", () => {
  const text =
    "(display (source-file-descriptor-path (source-object-sfd (annotation-source (syntax->annotation #'x)))))";
  expect(run(text, { dialect: "chez", file: "here.ss" }).output).toBe("here.ss");
});
