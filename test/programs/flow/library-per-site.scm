; notes: none
(define (left x) 'left)
(define (right x) 'right)
(define a (apply left '(1)))   ; callbacks: left; values: a = left
(define b (apply right '(1)))  ; callbacks: right; values: b = right
(for-each left '(1 2))         ; callbacks: left
(for-each right '(1 2))        ; callbacks: right
