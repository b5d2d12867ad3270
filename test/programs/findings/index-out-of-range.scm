; notes: none
(define (choose n)
  (case n
    ((0) (string-ref "abc" 3))                          ; error: index-out-of-range
    ((1) (vector-ref (make-vector n 0) -1))             ; error: index-out-of-range
    ((2) (list-ref '(1 2) 2))                           ; error: index-out-of-range
    ((3) (list-tail (list 1 2) 3))                      ; error: index-out-of-range
    ((4) (substring "abc" 1 4))                         ; error: index-out-of-range
    ((5) (substring (symbol->string 'abc) 2 1))         ; error: index-out-of-range
    ((6) (string-set! (make-string 2) (+ 1 1) #\a))     ; error: index-out-of-range
    ((7) (bytevector-u8-ref (make-bytevector 4 0) 4))   ; error: index-out-of-range
    (else 'fine)))
(write (choose (string-length (symbol->string 'very-long))))
; prints: fine
