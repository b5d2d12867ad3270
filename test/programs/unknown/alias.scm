; The pair goes into an object of unknown code's, comes back out as an unknown value, and is changed that way.
; absint: default
; absint: --store per-state
; absint: --gc
(let* ((box (eval '(vector 0)))
       (pair (cons 1 2)))
  (vector-set! box 0 pair)
  (set-car! (vector-ref box 0) 5)
  (let ((item (car pair)))  ; values: item = 1 unknown
    (display item)))        ; prints: 5
