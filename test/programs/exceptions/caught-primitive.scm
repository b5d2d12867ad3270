(define (head x) (guard (e (else 'nothing)) (car x)))
(write (list (head (list 'north)) (head 5)))  ; prints: (north nothing)
