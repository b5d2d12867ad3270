(define-syntax call-twice
  (syntax-rules () ((_ f x) (f (f x)))))
(define (add a b) (+ a b))
(call-twice add 1)  ; error: wrong-arity
