(define handlers (make-vector 2 'unset))
((vector-ref handlers 0) 'event)  ; error: not-a-procedure
