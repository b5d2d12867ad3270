; A jump runs the after thunk, which fails, and there is no handler to raise that to.
(define (leave) (car (vector)))  ; error: wrong-type
(call/cc (lambda (k) (dynamic-wind newline (lambda () (k 1)) leave)))
