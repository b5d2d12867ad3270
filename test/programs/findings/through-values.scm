(define (split) (values 'north 2))
(call-with-values split (lambda (a b) (+ a b)))  ; error: wrong-type
