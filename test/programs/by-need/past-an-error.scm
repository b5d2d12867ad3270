#lang lazy
; What lies behind an error, and an undefined name, are both unknown code, for which this machine has its own rules.
(define (pass x) x)
(if (eof-object? (read))
    (pass 1 2)       ; error: wrong-arity
    (helper pass))   ; warning: unbound-variable
