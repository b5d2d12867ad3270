(define (sum-of-squares a b) (+ (square a) (square b)))
