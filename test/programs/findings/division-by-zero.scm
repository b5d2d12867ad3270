(define (average total count) (/ total count))  ; error: division-by-zero
(average 10 0)
