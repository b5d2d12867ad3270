; notes: none
(define scores (make-vector 10 0))
(define (clear! i)
  (when (<= i 10)
    (vector-set! scores i 0)                 ; note: index-out-of-range
    (clear! (+ i 1))))
(define (total i)
  (if (< i 10) (+ (vector-ref scores i) (total (+ i 1))) 0))
(define (last-of items)
  (vector-ref items (vector-length items)))  ; error: index-out-of-range
(define (third-of items) (vector-ref items 2))
(define (unforeseen) (string-length (symbol->string 'none)))
(write (total 0))
(case (unforeseen)
  ((1) (clear! 0))
  ((2) (last-of (make-vector (unforeseen))))
  ((3) (third-of (vector 1 2 3)))
  ((5) (third-of (vector 1 2))))             ; warning: index-out-of-range
; prints: 0
