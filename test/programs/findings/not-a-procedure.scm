(for-each (lambda (f) (f))  ; note: not-a-procedure
          (list (lambda () 1) 42))
