(define (add a b) (+ a b))
(define (apply-to f x) (f x))  ; error: wrong-arity
(apply-to add 1)
