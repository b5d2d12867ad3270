; absint: ignore dead-procedure
(define (spare) 1)
(define (other) 2)      ; absint: ignore dead-procedure

(define (forgotten) 3)  ; warning: dead-procedure
(display 'done)
