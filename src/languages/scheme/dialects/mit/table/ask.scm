;;; Prints MIT Scheme's table: the global environment, with the options that a program may load into it.

(parameterize ((param:suppress-loading-message? #t) (notification-output-port (open-output-string)))
  (for-each load-option '(format synchronous-subprocess regular-expression wt-tree rb-tree)))

; Such a procedure tells only the arity of its general case. It has one of its own for some smaller counts.
(define (least-dispatched procedure)
  (and (arity-dispatched-procedure? procedure)
       (list-index values (cdr (vector->list (entity-extra procedure))))))

(define (arity procedure)
  (let* ((told (procedure-arity procedure))
         (least (min (procedure-arity-min told) (or (least-dispatched procedure) (procedure-arity-min told))))
         (most (procedure-arity-max told)))
    (if (eqv? least most) (string least) (string least "-" (or most "")))))

(define (signature name)
  (case (environment-reference-type system-global-environment name)
    ((macro) "syntax")
    ((normal) (let ((value (environment-lookup system-global-environment name)))
                (if (procedure? value) (arity value) "value")))
    (else "value")))

(write-string "(mit legacy runtime)\n")
(for-each (lambda (name)
            (unless (memv #\space (string->list (symbol->string name)))
              (write-string (string " " (symbol->string name) " " (signature name) "\n"))))
          (sort (environment-bound-names system-global-environment) symbol<?))
