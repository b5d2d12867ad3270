;; A grant within a frame overrides it, however many tail calls lie between.
(import (scheme base) (scheme write) (absint security))
; absint: ignore dead-branch
(define (inspect) (test (disk) 'yes 'no))  ; permission: granted
(define (loop n) (if (= n 0) (inspect) (frame (disk) (loop (- n 1)))))
(write (frame () (frame (disk) (grant (disk) (loop 1000)))))
; prints: yes
