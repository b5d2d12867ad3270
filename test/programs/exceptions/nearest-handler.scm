; absint: default
; absint: --gc
(define (inner e) 'inner)                        ; values: e = deep
(define (outer e) 'outer)                        ; values: e = shallow
(define (deep) (raise-continuable 'deep))        ; handlers: inner
(define (shallow) (raise-continuable 'shallow))  ; handlers: outer
(write (with-exception-handler outer (lambda () (list (with-exception-handler inner deep) (shallow)))))
; prints: (inner outer)
