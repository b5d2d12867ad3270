; notes: none
(define (count-up i)
  (define signed? (negative? i))    ; values: signed? = #f
  (if (or signed? (< i 100)) (count-up (+ i 1)) i))
(define total (count-up 0))         ; values: total = integer
(define small? (< (* 6 7) 50))      ; values: small? = #t
(define same? (eqv? (abs total) -1))  ; values: same? = #f
(define many (apply - 10 (make-list 20 1)))
(define below? (negative? many))    ; values: below? = #f #t
(write (list total small? same? below?))
; prints: (100 #t #f #t)
