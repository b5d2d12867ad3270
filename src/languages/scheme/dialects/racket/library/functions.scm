;;; Procedures, parameters and control: racket/base and racket/function.
(shelf racket)

(define define #%define)

(define-syntax-rule (thunk body1 body ...) (lambda () body1 body ...))
(define-syntax-rule (thunk* body1 body ...) (lambda ignored body1 body ...))
(define compose1 compose)

(define (conjoin . tests) (lambda arguments (andmap (lambda (holds?) (apply holds? arguments)) tests)))
(define (disjoin . tests) (lambda arguments (ormap (lambda (holds?) (apply holds? arguments)) tests)))

(define (procedure-arity-includes? f count [keywords? #f]) (%takes? f count))

(define (make-parameter value [guard #f] [name #f] [realm #f])
  (let ((parameter ((%from common make-parameter) value)))
    (if guard
        (case-lambda
          (() (parameter))
          ((new) (parameter (guard new)))
          ((binding new) (parameter binding (guard new))))
        parameter)))

; A parameter that is only declared cannot be asked for a thunk that swaps its value.
(define-syntax-rule (parameterize ((parameter value) ...) body1 body ...)
  (%swapping ((%swapper-of parameter value) ...) () () body1 body ...))

(define (%swapper-of parameter value)
  (if (%takes? parameter 2) (parameter 'bind value) (%swapper (parameter) (parameter) value)))

(define-syntax parameterize*
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ (first more ...) body ...) (parameterize (first) (parameterize* (more ...) body ...)))))

(define (call-with-current-continuation receiver [tag #f]) ((%from common call-with-current-continuation) receiver))
(define call/cc call-with-current-continuation)

(define-syntax-rule (local (definition ...) body1 body ...) (let () definition ... (let () body1 body ...)))
(define-syntax-rule (block form ...) (let () (void) form ...))
(define-syntax-rule (#%expression expression) (begin expression))

(define-syntax-rule (letrec-values ((formals expression) ...) body1 body ...)
  (let () (define-values formals expression) ... (let () body1 body ...)))

(define-syntax-rule (set!-values (name ...) expression) (%set-values (name ...) () expression))

(define-syntax %set-values
  (syntax-rules ()
    ((_ () ((name value) ...) expression) (let-values (((value ...) expression)) (set! name value) ... (void)))
    ((_ (name . more) (paired ...) expression) (%set-values more (paired ... (name value)) expression))))

(define-syntax-rule (nand test ...) (not (and test ...)))
(define-syntax-rule (nor test ...) (not (or test ...)))
(define-syntax-rule (implies premise conclusion) (if premise conclusion #t))
(define (xor a b) (if a (if b #f a) b))

; Contracts are passed over. What a clause of `cond-expand` for no system names is not called unused.
(define-syntax-rule (#%passed-over form ...) (cond-expand ((or) form ...) (else)))

(define-syntax define/contract
  (syntax-rules (#:freevar #:freevars)
    ((_ head contract #:freevar name other . body) (define/contract head (contract other) . body))
    ((_ head contract #:freevars names . body) (define/contract head (contract names) . body))
    ((_ head contract . body) (begin (#%passed-over contract) (define head . body)))))

; Code that Racket may call at any time, and a run of absint never does.
(define-syntax-rule (%callback procedure) (when (%analysing?) (%escape procedure) (%foreign 'callback)))

; Only declared procedures read marks.
(define-syntax-rule (with-continuation-mark key value body) (let ((mark (cons key value))) (%callback mark) body))

; Racket formats a message only if something listens to the log.
(define-syntax-rule (%logging . message) (when (%analysing?) (list . message) (void)))
(define-syntax log-fatal %logging)
(define-syntax log-warning %logging)
(define-syntax log-info %logging)
(define-syntax log-debug %logging)
(define-syntax-rule (log-error . message) (eprintf "~a\n" (%log-text . message)))

(define %log-text (case-lambda ((text) text) ((template . values) (%format template values))))

(define-syntax-rule (trace name ...) (begin name ... (void)))
(define-syntax-rule (untrace name ...) (begin name ... (void)))
(define-syntax-rule (trace-define . definition) (define . definition))
(define-syntax-rule (#%declare . advice) (begin))

(define (make-base-namespace) (interaction-environment))
(define (make-base-empty-namespace) (interaction-environment))
(define (namespace-anchor->namespace anchor) (interaction-environment))
(define-syntax-rule (define-namespace-anchor name) (define name (interaction-environment)))
(define current-namespace (make-parameter (interaction-environment)))

(define (collect-garbage [request 'major]) (void))
(define (sleep [seconds 0]) (void))
(define (current-seconds) (current-time))
(define (current-process-milliseconds [scope #f]) (current-milliseconds))
(define (getenv name) (get-environment-variable name))

(define current-command-line-arguments
  (make-parameter (let ((all (command-line))) (list->vector (if (pair? all) (cdr all) '())))))
