(define (old) 'old)
(define (new) 'new)
(define cell (cons old '()))
(define alias cell)
(display ((car cell)))
(set-car! alias new)
(define action (car cell))
(display (action))  ; calls "(action)": old new
; prints: oldnew
