;; Library procedures such as map are analysed apart for each call, even with no context.
;; So square never meets a pair, car never meets a number, and nothing is reported.
; notes: none

(define (square n) (* n n))
(define (initial entry) (car entry))

(define squares (map square '(1 2 3)))              ; calls: map; callbacks: square
(define initials (map initial '((a . 1) (b . 2))))  ; calls: map; callbacks: initial

(display (list squares initials))                   ; prints: ((1 4 9) (a b))
(newline)
