(define-module (shop stock)
  #:use-module (shop prices)
  #:use-module ((srfi srfi-1) #:select (first))
  #:re-export (price))

(export count)
(re-export (first . first-of))
(define (count item) 12)
