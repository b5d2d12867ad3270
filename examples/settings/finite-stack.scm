;; Both closures run at the same time, that of the call (f). A finite stack keeps their continuations
;; at one address, so each returns to both callers. A pushdown stack returns each to its own.
; absint: -k 1
; absint: -k 1 --stack finite

(define (constant x) (lambda () x))
(define (call f) (f))

(define up (call (constant 'north)))    ; values: up = north; values[-k 1 --stack finite]: up = north south
(define down (call (constant 'south)))  ; values: down = south; values[-k 1 --stack finite]: down = north south
