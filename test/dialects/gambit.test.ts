import { finds, prints } from "./habits.js";

prints(undefined, [['(##include "~~lib/gambit#.scm") (##define-macro (one) 1) (println (##fx+ (one) 1))', "2\n"]]);

prints("gambit", [
  ["#!/usr/bin/env gsi-script\n(define (main) (display 1))", "1"],
  ["(define-type point id: p x (y init: 2)) (display (point-y (make-point 1)))", "2"],
  [
    "(define-type a extender: define-a x) (define-a b y) (display (list (a? (make-b 1 2)) (a-x (make-b 1 2))))",
    "(#t 1)",
  ],
  ["(define t (make-table init: 0)) (table-set! t 'a 1) (display (+ (table-ref t 'a) (table-ref t 'b)))", "1"],
  ["(display (with-exception-handler (lambda (raised) 1) (lambda () (+ 1 (raise 'x)))))", "2"],
  ["(write '(a: .5))", "(a: .5)"],
]);

finds("gambit", [
  ["(define-type point x y) (make-point 1)", "wrong-arity"],
  ["(define (work) (display 1)) (thread-start! (make-thread work))"],
  ["(thread-start! (make-thread (lambda () (car 5))))", "wrong-type"],
  ["#!/usr/bin/env gsi-script\n(define (main . words) (car 5)) (display 1)", "wrong-type"],
  ["(thread-send (current-thread))", "wrong-arity"],
  ['(##namespace ("mine#")) (define (exported x) x) (display 1)'],
  ['(define sine (c-lambda (double) double "sin")) (sine 1. 2.)', "wrong-arity"],
]);
