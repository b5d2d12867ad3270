(define (risky) (raise 'trouble))  ; handlers: rescue uncaught; note: uncaught-exception
(guard (e (else (display e)))      ; label: rescue
  (risky))
(if (eof-object? (read)) 'done (risky))
; prints: trouble
