;;; MIT Scheme's special forms.
(shelf mit)

(define-syntax assert
  (syntax-rules ()
    ((_ test irritant ...) (unless test (error "Assertion failed" irritant ...)))))

(define-syntax local-declare
  (syntax-rules ()
    ((_ advice body ...) (let () body ...))))

(define-syntax let*-syntax
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ (binding more ...) body ...) (let-syntax (binding) (let*-syntax (more ...) body ...)))))

(define-syntax cons-stream*
  (syntax-rules ()
    ((_ tail) tail)
    ((_ head more ...) (cons-stream head (cons-stream* more ...)))))

(define-syntax circular-stream
  (syntax-rules ()
    ((_ item ...) (letrec ((whole (cons-stream* item ... whole))) whole))))

; An environment is no value in absint, so what it holds is unknown.
(define-syntax access
  (syntax-rules ()
    ((_ name #f) name)
    ((_ name ... environment) (%foreign 'access environment))))

(define-syntax the-environment
  (syntax-rules ()
    ((_) system-global-environment)))

(define-syntax define-guarantee
  (lambda (form)
    (syntax-case form ()
      ((_ type description)
       (with-syntax ((test (%spelt #'type #'type "?"))
                     (guarantor (%spelt #'type "guarantee-" #'type))
                     (complainer (%spelt #'type "error:not-" #'type)))
         #'(begin (define (guarantor object . caller) (guarantee test object))
                  (define (complainer object . caller) (error:not-a test object))))))))

(define-syntax bundle
  (syntax-rules ()
    ((_ predicate name ...) (%bundle-of predicate (name ...) ()))))

(define-syntax %bundle-of
  (syntax-rules ()
    ((_ predicate () (entry ...)) (alist->bundle predicate (list entry ...)))
    ((_ predicate ((name value) more ...) (entry ...)) (%bundle-of predicate (more ...) (entry ... (cons 'name value))))
    ((_ predicate (name more ...) entries) (%bundle-of predicate ((name name) more ...) entries))))
