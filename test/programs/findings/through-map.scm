(define (add a b) (+ a b))
(map add (list 1 2))  ; error: wrong-arity
