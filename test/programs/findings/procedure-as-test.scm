(define width 300)
(define height 500)
(define (resize! w h) (set! width w) (set! height h))
(define (wide?) (> width height))
(define (tall?) (not wide?)) ; warning: constant-test
(resize! 200 (* 2 height))
(display (list (wide?) (tall?)))
