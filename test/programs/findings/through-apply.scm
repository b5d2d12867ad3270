(define (add a b) (+ a b))
(apply add (list 1))  ; error: wrong-arity
