(define action (call/cc (lambda (return) (return 42))))
(action)  ; error: not-a-procedure
