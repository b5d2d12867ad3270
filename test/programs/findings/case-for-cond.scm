(define (one-of? x . options) (memq x options))
(define (on-key key)
  (case key
    ((one-of? key 'stop 'x) (display "bye")) ; warning: bad-case-datum
    (else (display "ignored"))))
(on-key (string->symbol (string-downcase "STOP")))
(display (one-of? 1 2))
