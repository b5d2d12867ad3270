;; Stack inspection. A frame limits what the code within it may do, and a grant vouches for its callers.
;; A test that is always granted needs no check at run time.
(import (scheme base) (scheme write) (absint security))

(define (read-secret)
  (test (disk) 'secret 'refused))      ; permission: either

(define (write-log)
  (frame (disk)
    (grant (disk)
                                       ; absint: ignore dead-branch
      (test (disk) 'logged (fail)))))  ; permission: granted

(define (plug-in action) (frame () (action)))

(display (list (read-secret) (plug-in read-secret) (plug-in write-log)))
(newline)                              ; prints: (secret refused logged)
