;; A handler runs under the handler outside it.
(define (outer e) 'outer)                       ; values: e = second
(define (inner e) (raise-continuable 'second))  ; handlers: outer; values: e = first
(define (body) (raise-continuable 'first))      ; handlers: inner
(with-exception-handler outer (lambda () (with-exception-handler inner body)))
; result: outer
