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

(define-syntax-rule (require-for-syntax . specs) (require . specs))
