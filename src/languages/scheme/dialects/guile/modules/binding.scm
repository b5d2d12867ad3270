;;; The modules of binding forms: optional arguments, curried definitions, and SRFI 71's `let`.
(shelf guile-binding (uses guile))

(provides (ice-9 optargs))
(provides (ice-9 receive))
(provides (ice-9 and-let-star))
(provides (ice-9 curried-definitions) (rename define*-public define-public))
(provides (srfi srfi-71) (rename %let let) (rename %let* let*) (except letrec))

(define-syntax define*-public
  (syntax-rules ()
    ((_ target body ...) (begin (define target body ...) (%export-defined target)))))

(define-syntax %export-defined
  (syntax-rules ()
    ((_ (target . formals)) (%export-defined target))
    ((_ name) (export name))))

(define-syntax defmacro* defmacro)
(define-syntax defmacro*-public defmacro-public)

(define-syntax let-optional*
  (syntax-rules ()
    ((_ arguments (binding ...) body ...) (%apply (lambda (#:optional binding ... . arguments) body ...) arguments))))

(define-syntax let-keywords*
  (syntax-rules ()
    ((_ arguments #f (binding ...) body ...) (%apply (lambda (#:key binding ...) body ...) arguments))
    ((_ arguments others? (binding ...) body ...)
     (%apply (lambda (#:key binding ... #:allow-other-keys) body ...) arguments))))

(define-syntax let-optional let-optional*)
(define-syntax let-keywords let-keywords*)

(define-syntax %let
  (syntax-rules ()
    ((_ (binding ...) body ...) (%by-values let-values (binding ...) () body ...))
    ((_ name bindings body ...) (let name bindings body ...))))

(define-syntax %let*
  (syntax-rules ()
    ((_ bindings body ...) (%by-values let*-values bindings () body ...))))

(define-syntax %by-values
  (syntax-rules (values)
    ((_ binder () done body ...) (binder done body ...))
    ((_ binder (((values . formals) expression) more ...) (done ...) body ...)
     (%by-values binder (more ...) (done ... (formals expression)) body ...))
    ((_ binder ((name ... expression) more ...) (done ...) body ...)
     (%by-values binder (more ...) (done ... ((name ...) expression)) body ...))))
