(define (explain thunk)
  (guard (e ((file-error? e) 'file) ((read-error? e) 'read) (else 'other)) (thunk)))
(display (explain (lambda () (open-input-file "missing.txt"))))
(display (explain (lambda () (read (open-input-string "(")))))
(display (explain (lambda () (vector-ref (vector) 0))))
; prints: filereadother
