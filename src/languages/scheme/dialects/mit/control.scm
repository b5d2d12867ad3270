;;; Control, conditions and predicates.
(shelf mit)

(define unspecific (if #f #f))
(define (default-object) #!default)
(define (identity-procedure value) value)
(define (constant-procedure . results) (lambda ignored (%apply values results)))
(define with-values call-with-values)
(define make-settable-parameter make-parameter)
(define make-unsettable-parameter make-parameter)
(define (without-interrupts thunk) (thunk))
(define without-interruption without-interrupts)
(define (within-continuation resume thunk) (call-with-values thunk resume))
(define (load-option name . quiet?) unspecific)
(define (show-time thunk) (thunk))
(define (gc-flip . margin) 450000)
(define (nearest-repl/environment) system-global-environment)
(define (with-notification message #:optional (thunk #f)) (when thunk (thunk)))

(define %apply-procedure (%from common apply))

(define apply
  (case-lambda
    ((procedure arguments) (%apply procedure arguments))
    ((procedure a arguments) (%apply procedure (cons a arguments)))
    ((procedure a b arguments) (%apply procedure (cons a (cons b arguments))))
    ((procedure a b c . more) (%apply %apply-procedure (cons* procedure a b c more)))
    ((procedure) (procedure))
    (() (error "apply needs a procedure"))))

(define complement
  (case-lambda
    ((holds?) (negate holds?))
    (others (%foreign 'complement others))))

(define error-message-string condition/report-string)
(define condition/error? error-object?)
(define (write-condition-report condition port) (%write-string (condition/report-string condition) port))

(define (access-condition condition field)
  (case field
    ((message) (error-object-message condition))
    ((irritants) (error-object-irritants condition))
    (else (%declared 'access-condition 'unknown))))

(define (ignore-errors thunk . options) (guard (raised ((error-object? raised) raised)) (thunk)))

(define (warn message . irritants)
  (%write-string (string ";Warning: " (condition/report-string (%error-object 'other #f message irritants)) "\n")))

(define (error:not-a predicate object . caller) (error "The object is not the correct type:" object))
(define error:not-a-list-of error:not-a)
(define (error:wrong-type-argument . irritants) (%apply error (cons "The object is not the correct type:" irritants)))

(define (error:bad-range-argument . irritants)
  (%apply error (cons "The object is not in the correct range:" irritants)))

(define (guarantee predicate object . caller) (if (predicate object) object (error:not-a predicate object)))

(define (guarantee-list-of predicate object . caller)
  (if (list-of-type? object predicate) object (error:not-a-list-of predicate object)))

(define (any-object? object) #t)
(define (no-object? object) #f)
(define (conjoin* . lists) (%apply conjoin (%apply cons* lists)))
(define (disjoin* . lists) (%apply disjoin (%apply cons* lists)))

; What is registered changes nothing that runs, and MIT Scheme may call it when it prints or dispatches.
(define (register-predicate! predicate name . options) predicate)
(define (set-predicate<=! predicate superset) unspecific)
(define (define-print-method predicate printer) (when (%analysing?) (%foreign 'define-print-method predicate printer)))
(define define-pp-describer define-print-method)
(define (standard-print-method name . parts) (lambda (object port) (%foreign 'standard-print-method name parts object)))
