(define (split) (values 1 2))
(call-with-values split (lambda (a) a))  ; error: wrong-arity
