;;; The macros of (chicken base), (chicken syntax) and (chicken type).
(shelf chicken)

(define-syntax assert
  (syntax-rules ()
    ((_ test) (assert test "assertion failed" 'test))
    ((_ test message irritant ...) (or test (error message irritant ...)))))

(define-syntax optional
  (syntax-rules ()
    ((_ arguments) (optional arguments #f))
    ((_ arguments default) (let ((given arguments)) (%first-or given default)))))

(define-syntax let-optionals*
  (syntax-rules ()
    ((_ arguments () body ...) (let () body ...))
    ((_ arguments ((name default) more ...) body ...)
     (let* ((given arguments) (name (%first-or given default)))
       (let-optionals* (if (pair? given) (cdr given) '()) (more ...) body ...)))
    ((_ arguments (rest) body ...) (let ((rest arguments)) body ...))))

(define-syntax let-optionals let-optionals*)

(define-syntax nth-value
  (syntax-rules ()
    ((_ index expression) (receive results expression (list-ref results index)))))

(define %receive-form (%from common receive))

(define-syntax receive
  (syntax-rules ()
    ((_ expression) (%receive expression list))
    ((_ formals expression body ...) (%receive-form formals expression body ...))))

(define-syntax letrec-values
  (syntax-rules ()
    ((_ ((formals expression) ...) body ...) (let () (define-values formals expression) ... (let () body ...)))))

(define-syntax set!-values
  (syntax-rules ()
    ((_ formals expression) (%assign-values formals () expression))))

(define-syntax %assign-values
  (syntax-rules ()
    ((_ () ((name value) ...) expression) (receive (value ...) expression (set! name value) ... (void)))
    ((_ (next . formals) (paired ...) expression) (%assign-values formals (paired ... (next value)) expression))
    ((_ rest ((name value) ...) expression)
     (receive (value ... . others) expression (set! name value) ... (set! rest others)))))

(define-syntax include-relative include)

(define-syntax begin-for-syntax
  (syntax-rules ()
    ((_ form ...) (%for-syntax form ...))))

(define-syntax define-for-syntax
  (syntax-rules ()
    ((_ part ...) (%for-syntax (define part ...)))))

; What only the compiler acts on.
(define-syntax %advice
  (syntax-rules ()
    ((_ part ...) (begin))))

(define-syntax : %advice)
(define-syntax define-type %advice)
(define-syntax define-specialization %advice)
(define-syntax define-compiler-syntax %advice)
(define-syntax require-library %advice)

(define-syntax let-compiler-syntax
  (syntax-rules ()
    ((_ bindings body ...) (let () body ...))))

(define-syntax assume let-compiler-syntax)

(define-syntax the
  (syntax-rules ()
    ((_ type expression) expression)))

(define (strip-syntax form) (syntax->datum form))

(define-syntax define-record
  (lambda (form)
    (define (field-of slot) (syntax-case slot () ((setter name) #'name) (name #'name)))
    (syntax-case form ()
      ((_ name slot ...)
       #`(define-record-type #,(%hidden (%spelt #'name "<" #'name ">"))
           (#,(%spelt #'name "make-" #'name) #,@(map field-of #'(slot ...)))
           #,(%spelt #'name #'name "?")
           #,@(map (lambda (slot)
                     (let* ((field (field-of slot)) (getter (%spelt field #'name "-" field)))
                       (list field getter (if (identifier? slot) (%spelt field getter "-set!") #`(setter #,getter)))))
                   #'(slot ...)))))))

; Records print as absint prints them, but a printer is still code that may run.
(define (set-record-printer! type printer) (when (%analysing?) (%foreign 'set-record-printer! printer)))

(define-syntax define-record-printer
  (syntax-rules ()
    ((_ (type record port) body ...) (set-record-printer! 'type (lambda (record port) body ...)))
    ((_ type printer) (set-record-printer! 'type printer))))
