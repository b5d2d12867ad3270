; The first eval makes a global that the program's text does not have.
(define (greet) 'hello)
(eval '(define twice (lambda (f) (f) (f))))
(display (eval '(twice greet)))
; prints: hello
