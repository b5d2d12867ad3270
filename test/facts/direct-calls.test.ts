import { expect, test } from "vitest";
import { analyse } from "../../src/index.js";

const arities = (text) =>
  analyse(text)
    .findings.filter(({ rule }) => rule === "wrong-arity")
    .map(({ severity, message }) => `${severity}: ${message}`);

test.each([
  ["(define (f x) x) (define (unused) (f 1 2)) (f 1)", "error: f takes 1 argument, but is called with 2"],
  ["(define (unused) (car 1 2)) 1", "error: car takes 1 argument, but is called with 2"],
  ["(define (unused) (let loop ((i 0)) (loop))) 1", "error: loop takes 1 argument, but is called with 0"],
  ["(define (unused) (let ((g (lambda () 1))) (g 1))) 1", "error: g takes 0 arguments, but is called with 1"],
  ["(define head car) (define (unused) (head)) 1", "error: head takes 1 argument, but is called with 0"],
  [
    "(define (f a #!optional b) a) (define (unused) (f 1 2 3)) 1",
    "error: f takes 1 or 2 arguments, but is called with 3",
  ],
  ["(define-syntax m (lambda (x) (cdr x x))) 1", "error: cdr takes 1 argument, but is called with 2"],
  ["(define (f x) x) (eval (read)) (f 1 2)", "warning: f takes 1 argument, but is called with 2"],
])("%s", (text, finding) => expect(arities(text)).toEqual([finding]));

test.each([
  "(define (f x) x) (define (unused) (set! f cons) (f 1 2)) 1",
  "(define (unused f) (set! f car) (f 1 2)) 1",
  "(import (scheme base) (srfi 64)) (define (f x) x) (test-error (f 1 2))",
])("nothing is said of %s", (text) => expect(arities(text)).toEqual([]));
