; A procedure that eval made goes on to use globals that were defined after it.
; absint: default
; absint: --store per-state
; absint: --gc
(define act (eval '(lambda () (set! count (next)))))
(define count 1)
(define (next) 2)
(act)
(display count)  ; prints: 2
