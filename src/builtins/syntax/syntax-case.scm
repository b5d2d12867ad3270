;;; The rest of R6RS's syntax-case, and how the expander calls a transformer.

(define-record-type <variable-transformer>
  (make-variable-transformer procedure)
  %variable-transformer?
  (procedure %transformer-procedure))

; As in Chez, a transformer that gives a procedure wants to look up what names mean at compile time.
(define (%transform transformer form)
  (let ((output ((if (%variable-transformer? transformer) (%transformer-procedure transformer) transformer) form)))
    (if (procedure? output) (output %syntax-local-value) output)))

(define (%rules-transformer rules)
  (lambda (form) (%apply-rules rules (datum->syntax #'here form))))

(define-syntax with-syntax
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ ((pattern value)) body ...) (syntax-case value () (pattern (let () body ...))))
    ((_ ((pattern value) ...) body ...) (syntax-case (list value ...) () ((pattern ...) (let () body ...))))))

(define-syntax identifier-syntax
  (syntax-rules (set!)
    ((_ template)
     (lambda (form)
       (syntax-case form ()
         ((_ . operands) #'(template . operands))
         (_ #'template))))
    ((_ (name template) ((set! target value) assignment))
     (make-variable-transformer
       (lambda (form)
         (syntax-case form (set!)
           ((set! target value) #'assignment)
           ((name . operands) #'(template . operands))
           (name #'template)))))))

; Guile and Racket take any syntax, or #f, for the identifier, and more arguments that say where the result stands.
(define (datum->syntax like datum . place)
  (cond ((%syntax? like) (%datum->syntax like datum))
        ((pair? like) (datum->syntax (car like) datum))
        (else (%datum->syntax #'here datum))))

(define (generate-temporaries items)
  (syntax-case items ()
    ((item ...) (map (lambda (ignored) (%temporary #'here)) #'(item ...)))))

(define (syntax-violation who message form . subforms)
  (raise (%error-object 'syntax (and (symbol? who) who) message (syntax->datum (cons form subforms)))))
