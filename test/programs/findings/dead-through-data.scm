(define (legacy x) x)             ; warning: dead-procedure
(define settings (cons 'old? #f))
(if (cdr settings) (legacy 1) 2)  ; warning: dead-branch
