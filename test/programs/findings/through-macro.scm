(define-syntax increment!
  (syntax-rules () ((_ place) (set! place (+ place 1)))))
(define count "none")
(increment! count)  ; error: wrong-type
