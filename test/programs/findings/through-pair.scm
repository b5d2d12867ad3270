(define (add a b) (+ a b))
(define entry (cons 'add add))
((cdr entry) 1)  ; error: wrong-arity
