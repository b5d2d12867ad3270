(define (add a b) (+ a b))  ; error: wrong-type
(apply add 1 (list "two"))
