;; An unknown name does not end the analysis, and what escapes to it may be called.
(define (callback x) x)  ; values: x = unknown
(define (later) 'later)
(register! callback)     ; warning: unbound-variable
(later)                  ; calls: later
; result: later
