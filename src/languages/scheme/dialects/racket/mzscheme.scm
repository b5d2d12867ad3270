;;; The language that Racket had before its name. Its hash tables compare with `eq?` unless they are told otherwise.
(shelf racket-mzscheme (uses racket))

(provides (mzscheme) #%language-results)

(define #%language-results void)
(define-syntax #%module-begin #%plain-module-begin)

(define-syntax define-struct
  (syntax-rules ()
    ((_ (name parent) fields) (%struct name parent #f fields #:mutable))
    ((_ (name parent) fields inspector) (%struct name parent #f fields #:mutable #:transparent))
    ((_ name fields) (%struct name #f #f fields #:mutable))
    ((_ name fields inspector) (%struct name #f #f fields #:mutable #:transparent))))

(define (make-hash-table . flags) (if (memq 'equal flags) (make-hash) (make-hasheq)))
(define (hash-table? value . flags) (and (hash? value) (or (not (memq 'equal flags)) (hash-equal? value))))
(define hash-table-get hash-ref)
(define hash-table-put! hash-set!)
(define hash-table-remove! hash-remove!)
(define hash-table-count hash-count)
(define hash-table-copy hash-copy)
(define hash-table-map hash-map)
(define hash-table-for-each hash-for-each)
(define datum->syntax-object datum->syntax)
(define syntax-object->datum syntax->datum)
(define module-identifier=? free-identifier=?)

; A file's modes are symbols that follow the other arguments.
(define (%exists modes)
  (cond ((memq 'append modes) 'append)
        ((null? (remq* '(text binary error) modes)) 'error)
        (else 'truncate)))

(define (open-input-file path . modes) ((%from racket open-input-file) path))
(define (open-output-file path . modes) ((%from racket open-output-file) path (#%keywords #:exists (%exists modes))))
(define (call-with-output-file path procedure . modes) (call-with-port (apply open-output-file path modes) procedure))

(define (with-output-to-file path thunk . modes)
  (apply call-with-output-file path (lambda (port) (with-output-to-port port thunk)) modes))

(define-syntax-rule (require-for-syntax . specs) (require . specs))
