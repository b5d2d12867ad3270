;; The call fails for one caller and not for the other, which takes context to tell.
; absint: default
; absint: -k 1
(define (head x) (car x))  ; note[default]: wrong-type; warning[-k 1]: wrong-type
(head (list 1))
(head 'north)
