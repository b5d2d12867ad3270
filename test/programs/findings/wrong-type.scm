(define (size xs) (if (null? xs) 0 (+ 1 (size (cdr xs)))))
(car (size (list 1 2)))  ; error: wrong-type
