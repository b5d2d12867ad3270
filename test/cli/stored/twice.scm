(define (twice f x) (f (f x)))
(twice (lambda (n) (* n n)) 3)
