(import (scheme base) (absint security))
; absint: ignore dead-branch
(define (erase) (test (disk) 'erased (fail)))  ; permission: denied; error: permission-denied
(frame (net) (erase))
; result: none
