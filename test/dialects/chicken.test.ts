import { finds, prints } from "./habits.js";

prints(undefined, [
  ["(module m (f) (import scheme) (define (f) 1)) (import m) (display (f))", "1"],
  ["#!/usr/bin/csi -s\n(print (condition-case (car (read)) ((exn) 'caught)))", "caught\n"],
]);

prints("chicken", [
  ['(cond-expand (chicken (import (chicken string))) (else (error "no"))) (display 1)', "1"],
  ['(module a.b * (import scheme) (define x 1)) (import (prefix (a b) "b-")) (display b-x)', "1"],
  ['(require-extension (srfi 1 13)) (display (string-take "abc" (first \'(2))))', "ab"],
  ['(use srfi-1) (printf "~a" (fx+ 1 (foldl - 0 (iota 3))))', "-2"],
  ['(module m (f) (import chicken scheme) (use extras) (define (f) (sprintf "~a" 1))) (import m) (print* (f))', "1"],
  ["(import matchable) (display (match '(1 2) ((a b) (+ a b))))", "3"],
  [
    "(import srfi-69) (define t (make-hash-table test: eq? size: 4)) (set! (hash-table-ref t 'a) 1) (print* (hash-table-ref t 'a))",
    "1",
  ],
  ['(import test) (test-group "g" (test 2 (+ 1 1)) (test-error "e" (error \'no)))', "(+ 1 1) [PASS]\ne [PASS]\n"],
  ["(define (f _ _ x) ((lambda (_ _) x) 1 2)) (display (f 1 2 3))", "3"],
  ["(define-syntax (a x r c) 1) (define-syntax b (lambda (x r c) 2)) (print* (a) (b))", "12"],
  ["(import (chicken process-context)) (parameterize ((program-name 'p)) (display (program-name)))", "p"],
  ["(define (f #!key (a 1) b) (list a b)) (write (f b: 2))", "(1 2)"],
]);

finds("chicken", [
  ["(module m (f) (import scheme) (define (f x) (car 5)))", "wrong-type"],
  ["(module m (f g) (import scheme) (define (f) 1))", "bad-export"],
  ["(module m (f) (import scheme) (define (f) (print 1)))", "missing-import"],
  ['(display (string-split "a b"))', "missing-import"],
  ["(import srfi-18) (thread-start! (make-thread (lambda () (car 5))))", "wrong-type"],
  ["(import (chicken pretty-print)) (parameterize ((pretty-print-width 10)) (pp 1))"],
  ['#!/bin/sh\n#|\nexec csi -ss $0 "$@"\n|#\n(define (main words) (car 5)) (print 1)', "wrong-type"],
  ["(import r7rs) (display (square (sqare 2)))", "unbound-variable"],
  ["(define-record point x y) (point-x (make-point 1))", "wrong-arity"],
  ['(import (chicken foreign)) (define sine (foreign-lambda double "sin" double)) (print (sine 1.0))'],
  ['(import (chicken foreign)) (define sine (foreign-lambda double "sin" double)) (sine 1.0 2.0)', "wrong-arity"],
  ['(import (chicken file)) (delete-directory "a" #t #t)', "wrong-arity"],
  ["(import (chicken process-context)) (+ 1 (current-directory))", "wrong-type"],
]);
