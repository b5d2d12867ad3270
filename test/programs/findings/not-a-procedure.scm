(for-each (lambda (f) (f))  ; error: not-a-procedure
          (list (lambda () 1) 42))
