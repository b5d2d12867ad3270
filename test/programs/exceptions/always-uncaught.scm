(define (give-up) (error "no way out"))  ; error: uncaught-exception
(give-up)
; result: none
