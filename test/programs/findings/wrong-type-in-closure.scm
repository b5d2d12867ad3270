(define (make-adder n) (lambda (x) (+ x n)))  ; error: wrong-type
((make-adder "one") 2)
