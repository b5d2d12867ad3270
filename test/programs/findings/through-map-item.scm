(define (double n) (* 2 n))  ; error: wrong-type
(map double (list 'north 'south))
