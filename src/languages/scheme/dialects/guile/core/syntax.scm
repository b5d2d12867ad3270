;;; Guile's own syntax, but for that of modules.
(shelf guile)

(define-syntax λ (%from common lambda))
(define-syntax define-private (%from common define))
(define-syntax define-inlinable (%from common define))
(define-syntax begin-deprecated (%from common begin))

; Each clause becomes a procedure, and a clause of case-lambda for each number of arguments that it takes.
(define-syntax case-lambda*
  (lambda (form)
    (define (clauses-for procedure formals)
      (let loop ((formals (syntax->datum formals)) (given '()) (optional? #f))
        (define (more) (append given (generate-temporaries '(argument))))
        (cond ((null? formals) (list #`(#,given (#,procedure #,@given))))
              ((or (not (pair? formals)) (memq (car formals) '(#:key #:rest)))
               (list #`((#,@given . rest) (apply #,procedure #,@given rest))))
              ((eq? (car formals) #:optional) (loop (cdr formals) given #t))
              (optional? (cons #`(#,given (#,procedure #,@given)) (loop (cdr formals) (more) #t)))
              (else (loop (cdr formals) (more) #f)))))
    (syntax-case form ()
      ((_ (formals body ...) ...)
       (with-syntax (((procedure ...) (generate-temporaries #'(formals ...))))
         #`(let ((procedure (lambda formals body ...)) ...)
             (case-lambda #,@(append-map clauses-for #'(procedure ...) #'(formals ...))))))
      ((_ documentation clause ...) (string? (syntax->datum #'documentation)) #'(case-lambda* clause ...)))))

(define-syntax defmacro
  (syntax-rules ()
    ((_ name formals body ...) (define-macro (name . formals) body ...))))

(define-syntax defmacro-public
  (syntax-rules ()
    ((_ name formals body ...) (begin (define-macro (name . formals) body ...) (export name)))))

(define-syntax define-public
  (syntax-rules ()
    ((_ (name . formals) body ...) (begin (define (name . formals) body ...) (export name)))
    ((_ name value) (begin (define name value) (export name)))))

; `break` and `continue` cost a continuation each, so they are made only if the loop names them.
(define-syntax while
  (lambda (form)
    (syntax-case form ()
      ((keyword test body ...)
       (let ((parts (syntax->datum #'(test body ...))))
         (with-syntax ((break (datum->syntax #'keyword 'break)) (continue (datum->syntax #'keyword 'continue)))
           (with-syntax ((rounds (if (%mentions? parts 'continue)
                                     #'(let loop ()
                                         (and (call/cc (lambda (next)
                                                         (let ((continue (lambda () (next #t))))
                                                           (%quiet-if test (begin body ... #t) #f))))
                                              (loop)))
                                     #'(let loop () (%quiet-if test (begin body ... (loop)) #f)))))
             (if (%mentions? parts 'break)
                 #'(call/cc (lambda (leave) (let ((break (%breaker leave))) rounds)))
                 #'rounds))))))))

(define (%breaker leave)
  (case-lambda
    (() (leave #t))
    ((value) (leave value))
    (all (%apply leave all))))

(define (%mentions? datum name)
  (if (pair? datum) (or (%mentions? (car datum) name) (%mentions? (cdr datum) name)) (eq? datum name)))

(define-syntax false-if-exception
  (syntax-rules ()
    ((_ expression) (catch #t (lambda () expression) %give-false))
    ((_ expression #:warning template argument ...)
     (catch #t (lambda () expression) (lambda failure (format (current-error-port) template argument ...) #f)))))

(define (%give-false . failure) #f)

(define-syntax start-stack
  (syntax-rules ()
    ((_ tag expression) (begin tag expression))))

(define-syntax read-set!
  (syntax-rules ()
    ((_ option value) (begin value (void)))))

(define-syntax print-set! read-set!)
(define-syntax debug-set! read-set!)
