;; The call fails for one caller and not for the other, which takes context to tell.
; absint: default
; absint: -k 1
(define (head x) (car x))
(head (list 1))
(head 'north)  ; error: wrong-type
