;; Some path denies and some path grants, so both branches are reachable.
; absint: default
; absint: --stack finite
(import (scheme base) (scheme write) (absint security))
(define (inspect) (test (disk) 'yes 'no))  ; permission: either
(write (list (frame (disk) (inspect)) (frame () (inspect))))
; prints: (yes no)
