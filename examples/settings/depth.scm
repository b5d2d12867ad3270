;; With -k N, a procedure is analysed apart for each sequence of N calls that leads to it.
;; Here id has one caller, so one level of context is not enough.
; absint: -k 1
; absint: -k 2

(define (id x) x)
(define (relay y) (id y))

(define up (relay 'north))    ; values: up = north south; values[-k 2]: up = north
(define down (relay 'south))  ; values: down = north south; values[-k 2]: down = south
