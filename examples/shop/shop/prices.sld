(define-library (shop prices)
  (export with-discount show-price)
  (import (scheme base))
  (begin
    (define (with-discount percent price)
      (quotient (* price (- 100 percent)) 100))

    (define (show-price cents)
      (string-append cents " cents"))))
