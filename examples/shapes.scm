;; A bug that no single definition shows: measure calls its
;; argument with one value, and area takes two.

(define (area width height) (* width height))
(define (square side) (* side side))
(define (perimeter side) (* 4 side))  ; warning: dead-procedure

(define (measure f size) (f size))    ; error: wrong-arity

(display (map square '(1 2 3)))
(display (measure area 5))
