(define (legacy x) x)                          ; warning: dead-procedure
(define (step x old?) (if old? (legacy x) x))  ; warning: dead-branch
(step 1 #f)
