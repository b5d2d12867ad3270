; notes: none
(define (square n) (* n n))
(define xs (list (cons 'north 1) (cons 'south 2)))
(define ys (list 1 2))
(define names (map car xs))       ; callbacks: none
(define squares (map square ys))  ; callbacks: square
(write (list names squares))      ; prints: ((north south) (1 4))
