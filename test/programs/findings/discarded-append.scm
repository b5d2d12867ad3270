(import (scheme base) (scheme write))
(define (with-footer lines)
  (append lines '("end")) ; warning: discarded-value
  lines)
(write (with-footer '("a" "b")))
