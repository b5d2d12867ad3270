;;; Chez Scheme's forms for control and tracing.
(shelf chez)

; Any procedure that gives its value for no argument, and is set by one, is a parameter.
(define-syntax parameterize
  (syntax-rules ()
    ((_ ((parameter value) ...) body ...)
     (%swapping ((let ((setting parameter)) (%swapper (setting) (setting) value)) ...) () () body ...))))

(define make-thread-parameter make-parameter)

(define dynamic-wind
  (case-lambda
    ((before thunk after) (%dynamic-wind before thunk after))
    ((critical? before thunk after) (%dynamic-wind before thunk after))))

(define %dynamic-wind (%from common dynamic-wind))
(define %common-exit (%from common exit))
(define (exit #:optional (status 0) #:rest ignored) (%common-exit status))

(define-syntax exclusive-cond cond)
(define-syntax pariah (syntax-rules () ((_ body ...) (let () body ...))))
(define-syntax critical-section pariah)
(define-syntax with-interrupts-disabled pariah)

(define-syntax record-case
  (syntax-rules ()
    ((_ expression clause ...) (let ((tagged expression)) (%record-clauses tagged clause ...)))))

(define-syntax %record-clauses
  (syntax-rules (else)
    ((_ tagged) (void))
    ((_ tagged (else body ...)) (begin body ...))
    ((_ tagged ((tag ...) formals body ...) clause ...)
     (if (or (eqv? (car tagged) 'tag) ...)
         (%take-apart (cdr tagged) formals body ...)
         (%record-clauses tagged clause ...)))
    ((_ tagged (tag . rest) clause ...) (%record-clauses tagged ((tag) . rest) clause ...))))

; Surplus items are no error.
(define-syntax %take-apart
  (syntax-rules ()
    ((_ items () body ...) (let () body ...))
    ((_ items (name . formals) body ...)
     (let* ((rest items) (name (car rest))) (%take-apart (cdr rest) formals body ...)))
    ((_ items name body ...) (let ((name items)) body ...))))

; The tracing forms print no trace.
(define-syntax trace-define define)
(define-syntax trace-define-syntax define-syntax)
(define-syntax trace-let let)
(define-syntax trace-do do)
(define-syntax trace-lambda (syntax-rules () ((_ name formals body ...) (lambda formals body ...))))
(define-syntax trace-case-lambda (syntax-rules () ((_ name clause ...) (case-lambda clause ...))))
(define-syntax trace (syntax-rules () ((_ name ...) (begin name ... '(name ...)))))
(define-syntax untrace trace)
