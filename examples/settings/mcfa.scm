;; m-CFA copies a closure's free variables into the context of each call. That keeps its cost polynomial,
;; where k-CFA's is exponential. The price: two closures called from one place share x, until it looks deeper.
; absint: -k 1
; absint: --analysis mcfa -k 1
; absint: --analysis mcfa -k 2

(define (constant x) (lambda () x))
(define (call f) (f))

(define up (call (constant 'north)))    ; values: up = north; values[--analysis mcfa -k 1]: up = north south
(define down (call (constant 'south)))  ; values: down = south; values[--analysis mcfa -k 1]: down = north south
