#lang lazy
; notes: none
(define (size xs) (if (equal? xs '()) 0 (+ 1 (size (cdr xs)))))  ; demand: S
(display (size '(a b)))                                          ; prints: 2
