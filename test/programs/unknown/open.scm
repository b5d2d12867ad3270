; A client can reach a procedure through what the program returns or stores, but not one that stays inside.
; absint: --open
(define (make-counter)
  (define (next step) step)     ; values: step = unknown
  (define (double n) (* 2 n))   ; values: n = 4
  (double 4)
  (list next))
(define table (vector (lambda (key) key)))  ; values: key = 1 unknown
(define (look-up) ((vector-ref table 0) 1))
