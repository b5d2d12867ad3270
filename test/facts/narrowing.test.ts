import { expect, test } from "vitest";
import { verdicts } from "./support.js";

const LISTS = "(f (list 1)) (f (list 1 2)) (f (list 1 2 3))";
const TERMS = "(f (list 'neg 1)) (f (list 'zero))";

test.each([
  ["a field", `(define (f x) (if (pair? (cdr x)) (cadr x) 0)) ${LISTS}`],
  ["a field of a field", `(define (f x) (if (or (null? (cdr x)) (null? (cddr x))) 0 (caddr x))) ${LISTS}`],
  [
    "a field, past a call that changes nothing",
    `(define (g) 1) (define (f x) (when (pair? (cdr x)) (g) (cadr x))) ${LISTS}`,
  ],
  [
    "a record's field",
    "(define-record-type t (t a) t? (a a)) (define (f x) (if (a x) (+ 1 (a x)) 0)) (f (t (and (read) 1)))",
  ],
  ["a vector's item", "(define (f v) (if (vector-ref v 0) (+ 1 (vector-ref v 0)) 0)) (f (vector (and (read) 1)))"],
  ["a length", `(define (f x) (if (= (length x) 2) (cadr x) 0)) ${LISTS}`],
  ["a length in a variable", `(define (f x) (let ((n (length x))) (if (> n 2) (caddr x) 0))) ${LISTS}`],
  ["a tag", `(define (f e) (if (eq? (car e) 'neg) (cadr e) 0)) ${TERMS}`],
  ["a tag that it is not", `(define (f e) (if (eq? (car e) 'zero) 0 (cadr e))) ${TERMS}`],
  ["a tag in a case", `(define (f e) (case (car e) ((neg) (cadr e)) (else 0))) ${TERMS}`],
  ["a tag among several", `(define (f e) (if (memq (car e) '(neg abs)) (cadr e) 0)) ${TERMS}`],
  [
    "a tag, through the user's own predicate and selector",
    `(define (is? e t) (and (pair? e) (eq? (car e) t))) (define (neg? e) (is? e 'neg)) (define (part e) (cadr e))
     (define (f e) (if (neg? e) (part e) 0)) ${TERMS}`,
  ],
  [
    "a tag, past a mutation",
    `(define p (list 1)) (define (f e) (when (eq? (car e) 'neg) (set-car! p 2) (cadr e))) ${TERMS}`,
  ],
  ["an earlier operand of or", "(define (f x) (or (null? x) (car x))) (f (if (read) '() '(1)))"],
  [
    "a test kept in a variable",
    "(define (f x) (let ((empty? (null? x))) (newline) (if empty? 0 (car x)))) (f (if (read) '() '(1)))",
  ],
  ["an assigned variable", "(define l '(1 2)) (define (pop!) (if (pair? l) (set! l (cdr l)))) (pop!) (pop!) (pop!)"],
  ["an assignment", "(define l '()) (define (push!) (set! l (cons 1 l)) (car l)) (push!)"],
])("what is known of %s leaves no note", (_name, text) => {
  expect(verdicts(text, { refine: false })).toEqual([]);
});

test.each([
  ["a field", `(define (cut! x) (set-cdr! x '())) (define (f x) (when (pair? (cdr x)) (cut! x) (cadr x))) ${LISTS}`],
  [
    "a field, in a closure",
    `(define (f x) (if (pair? (cdr x)) (let ((g (lambda () (cadr x)))) (set-cdr! x 0) (g)))) ${LISTS}`,
  ],
  ["a variable", "(define l '(1)) (define (f g) (when (pair? l) (g) (car l))) (f (lambda () (set! l 0)))"],
  ["a variable, within the test", "(define l '(1)) (if (and (pair? l) (begin (if (read) (set! l 0)) #t)) (car l))"],
])("what was known of %s is lost when it may change", (_name, text) => {
  expect(verdicts(text, { refine: false })).toEqual(["note wrong-type"]);
});
