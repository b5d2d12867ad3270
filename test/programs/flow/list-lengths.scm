; notes: none
(define point (list 1 2 3))
(define size (length point))                 ; values: size = 3
(define (count . items) (length items))
(define counted (+ (count) (count 'a 'b)))
(define grown (list 'a))
(set-cdr! grown (list 'b))
(define now (length grown))                  ; values: now = 1 2
(define empty? (zero? (length (cons 0 (iota counted)))))  ; values: empty? = #f
(write (list size counted now empty?))
; prints: (3 2 2 #f)
