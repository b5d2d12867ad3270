; notes: none
(define account (vector "ada" 10 (lambda (n) (* n 2))))
(vector-set! account 1 20)
(define owner (vector-ref account 0))      ; values: owner = "ada"
(define balance (vector-ref account 1))    ; values: balance = 10 20
(define size (vector-length account))      ; values: size = 3
(define cells (vector 'a 'b))
(vector-set! cells (string-length (symbol->string 'x)) 'c)
(define first-cell (vector-ref cells 0))   ; values: first-cell = a c
(define long '#(a a a a a a a a a a a b c d))
(define near (vector-ref long 11))         ; values: near = b
(define far (vector-ref long 13))          ; values: far = a b c d
(write (list (string-length owner) ((vector-ref account 2) balance) size first-cell near far))
; prints: (3 40 3 a b d)
