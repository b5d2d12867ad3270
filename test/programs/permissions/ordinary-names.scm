;; Without the import these are names like any other.
(define (frame x) x)
(define (test x) (frame x))  ; calls: frame
(test 'north)                ; calls: test
; result: north
