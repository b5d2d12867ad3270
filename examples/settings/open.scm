;; A whole program calls only what it shows. With --open, unknown code may call every top-level procedure too,
;; so nothing is dead, and f may be anything.
; absint: default
; absint: --open

(define (twice f x)
  (f (f x)))                    ; calls: increment; calls[--open]: increment unknown
(define (increment n) (+ n 1))
(define (decrement n) (- n 1))  ; warning[default]: dead-procedure

(twice increment 0)
