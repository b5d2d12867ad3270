#lang lazy
(define (pick a b) a)         ; demand: S A
(displayln (pick 'north
                 (car '())))  ; thunk: never; warning: never-forced
; prints: north
