;;; Gambit's special forms. A namespace only prefixes names, which absint leaves as they are written.
(shelf gambit)

; A file that puts all its names into a namespace is a library, whose clients may use any of them.
(define-syntax namespace
  (syntax-rules ()
    ((_ ("") more ...) (namespace more ...))
    ((_ (prefix) more ...) (%export (all-defined)))
    ((_ (prefix name ...) more ...) (namespace more ...))
    ((_) (begin))))

(define-syntax c-declare declare)
(define-syntax c-initialize declare)
(define-syntax c-define-type declare)

; A path that starts with ~~ lies in Gambit's own folders, whose headers hold namespaces.
(define-syntax include
  (lambda (form)
    (syntax-case form ()
      ((_ path) (string-prefix? "~~" (syntax->datum #'path)) #'(begin))
      ((_ path ...) #'(%include-files path ...)))))

(define %include-files (%from common include))

(define-syntax future
  (syntax-rules ()
    ((_ expression) (make-promise expression))))

(define touch force)

(define-syntax this-source-file
  (syntax-rules ()
    ((_) (%declared 'this-source-file 'string))))

(define-syntax c-lambda
  (syntax-rules ()
    ((_ (type ...) result code) (%c-procedure () type ...))))

(define-syntax %c-procedure
  (syntax-rules ()
    ((_ (argument ...)) (lambda (argument ...) (%foreign 'c-lambda argument ...)))
    ((_ (argument ...) type more ...) (%c-procedure (argument ... next) more ...))))

(define-syntax c-define
  (syntax-rules ()
    ((_ (name . formals) types result c-name scope body ...)
     (begin (define (name . formals) body ...) (%foreign 'c-define name)))))
