; absint: default
; absint: --gc
;; What a guard declines goes on from the place that raised it, or that failed.
(define (act x)
  (cond ((symbol? x) (raise x))                 ; handlers: inner outer
        ((string? x) (raise-continuable x))     ; handlers: inner outer; handlers[--gc]: inner
        (else (car x))))                        ; handlers: inner outer; note: wrong-type
(define (try x)
  (guard (e (else 'rest))                       ; label: outer
    (guard (e ((string? e) 'text))              ; label: inner
      (act x))))
(write (map try '(north "south" 5 (east))))     ; prints: (rest text rest east)

(define (risk x)
  (guard (e ((string? e) 'text))                ; label: picky
    (cond ((symbol? x) (raise x))               ; handlers: picky uncaught; note: uncaught-exception
          ((string? x) (raise x))
          (else (vector-ref (vector 1) x)))))   ; handlers: picky uncaught
(risk (if (eof-object? (read)) 0 (read)))
