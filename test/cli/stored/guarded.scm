(define (safely f x) (guard (e (#t 'failed)) (f x)))
(define (unused) 0)
(map (lambda (x) (safely (lambda (n) (if (odd? n) (raise n) n)) x)) '(1 2))
