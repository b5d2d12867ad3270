(define-library (shop prices)
  (export show-price)
  (import (scheme base))
  (begin
    (define (show-price cents)
      (string-append (number->string cents) " cents"))))
