;; The Cartesian product algorithm analyses a procedure apart for each kind of argument, wherever the call is.
;; That shows that only a procedure is called at the end.
; absint: default
; absint: --analysis cpa
; notes: none

(define (id x) x)
(define (greet) 'hello)

(define way (id 'north))  ; values: way = north greet; values[--analysis cpa]: way = north
(define action (id greet)) ; values: action = north greet; values[--analysis cpa]: action = greet
(action)
