;;; Modules, and what is done while a program is expanded.
(shelf chez)

(define-syntax module
  (syntax-rules ()
    ((_ (name ...) form ...) (%module #f (name ...) () form ...))
    ((_ module-name (name ...) form ...) (%module module-name (name ...) () form ...))))

; An export may list the names that its macro refers to. Hygiene finds those unaided.
(define-syntax %module
  (syntax-rules ()
    ((_ name () exports form ...) (%local-module name exports form ...))
    ((_ name ((export indirect ...) more ...) (done ...) form ...) (%module name (more ...) (done ... export) form ...))
    ((_ name (export more ...) (done ...) form ...) (%module name (more ...) (done ... export) form ...))))

(define-syntax import (syntax-rules () ((_ set ...) (%import set ...))))
(define-syntax import-only import)
(define-syntax export (syntax-rules () ((_ spec ...) (begin (%chez-export spec) ...))))

(define-syntax %chez-export
  (lambda (form)
    (syntax-case form ()
      ((_ (kind set ...)) (eq? (datum kind) 'import) #'(begin (%import set ...) (%export (all-from set) ...)))
      ((_ (kind (name new-name) ...)) #'(%export (rename name new-name) ...))
      ((_ name) #'(%export name)))))

(define-syntax indirect-export (syntax-rules () ((_ name indirect ...) (begin))))
(define-syntax implicit-exports (syntax-rules () ((_ on?) (begin))))
(define-syntax $primitive (syntax-rules () ((_ level ... name) (%module-ref (chezscheme) name))))
(define-syntax alias (syntax-rules () ((_ new old) (%alias new old))))
(define-syntax meta (syntax-rules () ((_ . definition) (%for-syntax definition))))
(define-syntax define-property (syntax-rules () ((_ name key value) (%define-property name key value))))
(define-syntax fluid-let-syntax (syntax-rules () ((_ bindings form ...) (syntax-parameterize bindings form ...))))

; The forms are the transformer's input, so that what they define keeps the user's names.
(define-syntax meta-cond
  (syntax-rules (else)
    ((_) (void))
    ((_ (else form ...)) (begin form ...))
    ((_ (test form ...) clause ...)
     (let-syntax ((choose (lambda (use) (syntax-case use () ((_ yes no) (if test #'yes #'no))))))
       (choose (begin form ...) (meta-cond clause ...))))))

; The file is taken to be loaded from its source, so that what is only for the compiler is only for transformers.
(define-syntax eval-when
  (lambda (use)
    (syntax-case use ()
      ((_ (situation ...) form ...)
       (let ((among? (lambda (wanted) (exists (lambda (given) (memq given wanted)) (datum (situation ...))))))
         (cond ((not (among? '(eval load revisit))) #'(%for-syntax form ...))
               ((among? '(compile visit)) #'(%also-for-syntax form ...))
               (else #'(begin form ...))))))))

; A rule may have a fender between its pattern and its template.
(define-syntax %fendered-rules
  (syntax-rules ()
    ((_ literals (pattern template) ...) (syntax-rules literals (pattern template) ...))
    ((_ literals ((keyword . pattern) fender ... template) ...)
     (lambda (use) (syntax-case use literals ((_ . pattern) fender ... #'template) ...)))))

(define-syntax datum (syntax-rules () ((_ template) (syntax->datum (syntax template)))))

(define-syntax with-implicit
  (syntax-rules ()
    ((_ (context name ...) body ...) (with-syntax ((name (datum->syntax (syntax context) 'name)) ...) body ...))))

(define (syntax->list form)
  (syntax-case form ()
    ((item ...) #'(item ...))
    (_ (%violation 'syntax->list "not a list" form))))

(define (syntax->vector form)
  (syntax-case form ()
    (#(item ...) (list->vector #'(item ...)))
    (_ (%violation 'syntax->vector "not a vector" form))))

(define syntax-object->datum syntax->datum)
(define datum->syntax-object datum->syntax)
(define literal-identifier=? free-identifier=?)

(define (syntax-error form . words)
  (syntax-violation #f (if (null? words) "invalid syntax" (string-concatenate words)) form))

; define-syntax takes any value, and a transformer's look-up gives it back.
(define (make-compile-time-value value) value)

(define (eval datum #:optional where) (%r6rs-eval datum where))
(define %r6rs-eval (%from r6rs eval))
(define interpret eval)
(define compile eval)
(define interaction-environment (make-parameter 'top-level))
(define (scheme-environment) (environment '(chezscheme)))
(define (environment? object) (or (%environment? object) (eq? object (interaction-environment))))

(define (top-level-value name #:optional where) (eval name where))
(define (define-top-level-value name value #:optional where) (%eval `(define ,name ',value)))
(define (set-top-level-value! name value #:optional where) (%eval `(set! ,name ',value)))
(define (top-level-bound? name #:optional where) (guard (failure (else #f)) (eval name where) #t))
