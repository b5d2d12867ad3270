;;; What an analysis calls in place of any unknown procedure, once the arguments have escaped. Any number of times, it
;;; may overwrite the data that it holds, call the procedures, raise, or jump out and back in. Then it returns anything.

(define (%unknown-code)
  (%capture
    (lambda (return)
      (%escape return)
      (let loop ()
        (let ((held (%escaped)) (installed (%mark handlers)) (here (%mark winders)))
          (cond ((%either)
                 (%escape (%with-mark permissions (%unknown)
                            (%with-mark handlers (if (%either) installed (cons (%unknown) installed))
                              (%probe held))))
                 (loop))
                ((and (pair? installed) (%either))
                 (%escape (raise-continuable (%unknown)))
                 (loop))
                ((and (not (null? here)) (%either))
                 (%travel here '())
                 (%travel '() here)
                 (loop))
                (else (%unknown))))))))

(define-syntax %foreign
  (syntax-rules ()
    ((_ name argument ...) ((%declared name 'unknown) argument ...))))
