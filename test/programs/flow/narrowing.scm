; notes: none
(define (total tree)
  (cond ((pair? tree) (+ (total (car tree)) (total (cdr tree))))
        ((null? tree) 0)
        (else tree)))
(define (name-of entry) (if entry (car entry) 'nobody))
(write (list (total (list 1 (list 2 3))) (name-of #f) (name-of (cons 'ada 1))))
; prints: (6 nobody ada)
