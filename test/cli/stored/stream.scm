#lang lazy
(define (from n) (cons n (from (+ n 1))))
(define (second s) (car (cdr s)))
(second (from 1))
