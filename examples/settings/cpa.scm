;; The Cartesian product algorithm analyses a procedure apart for each kind of argument, wherever the call is.
;; That removes the false alarm that a symbol may be called.
; absint: default
; absint: --analysis cpa
; notes: none

(define (id x) x)
(define (greet) 'hello)

(define way (id 'north))  ; values: way = north greet; values[--analysis cpa]: way = north
(define action (id greet))
(action)                  ; note[default]: not-a-procedure
