; absint: default
; absint: -k 1
; absint: --gc
(define (once) 'once)
(define (again) 'again)
(define back #f)
(define action (call/cc (lambda (k) (set! back k) once)))  ; values: action = once again
(display (action))                                         ; calls "(action)": once again
(let ((k back))
  (set! back #f)
  (if k (k again) 'done))
; prints: onceagain
