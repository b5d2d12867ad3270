#lang lazy
; absint: default
; absint: -k 1
(define (id x) x)
(define f (id (lambda (a) a)))  ; label: first
(define g (id (lambda (b) b)))  ; label: second
(displayln (+ (f 1)             ; calls "(f 1)": first second; calls[-k 1] "(f 1)": first
              (g 2)))           ; calls: first second; calls[-k 1]: second
; prints: 3
