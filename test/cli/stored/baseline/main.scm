(define (one x) x)
(one)
(one)
