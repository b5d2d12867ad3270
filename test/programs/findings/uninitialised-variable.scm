(define (area)
  (define surface (* side 2))  ; error: uninitialised-variable
  (define side 3)
  surface)
(area)
