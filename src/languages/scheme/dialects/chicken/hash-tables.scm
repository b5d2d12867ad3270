;;; The egg srfi-69, whose constructors take keywords.
(shelf chicken-69 (uses habits))

(provides (srfi 69) alist->hash-table hash hash-by-identity hash-table->alist hash-table-copy hash-table-delete!
  hash-table-equivalence-function hash-table-exists? hash-table-fold hash-table-hash-function hash-table-keys
  hash-table-merge! hash-table-ref hash-table-ref/default hash-table-set! hash-table-size hash-table-update!
  hash-table-update!/default hash-table-values hash-table-walk hash-table? make-hash-table string-ci-hash string-hash
  hash-table-clear! hash-table-for-each hash-table-map hash-table-merge hash-table-remove! eq?-hash eqv?-hash
  equal?-hash symbol-hash number-hash keyword-hash object-uid-hash)

(define %make-hash-table (%from common make-hash-table))

; The equivalence comes first, or after test:. A hash function of the program's own takes a bound, as the shelf's do.
(define (make-hash-table . options)
  (let* ((leading (take-while procedure? options))
         (keyed (drop-while (lambda (option) (not (symbol? option))) options))
         (same? (%property #:test keyed (lambda () (%first-or leading #f))))
         (hasher (%property #:hash keyed (lambda () (and (pair? leading) (pair? (cdr leading)) (cadr leading))))))
    (cond ((not (procedure? same?)) (%make-hash-table))
          ((procedure? hasher) (%make-hash-table same? hasher))
          (else (%make-hash-table same?)))))

(define (alist->hash-table entries . options)
  (let ((table (%apply make-hash-table options)))
    (for-each (lambda (entry) (hash-table-set! table (car entry) (cdr entry))) (reverse entries))
    table))

(define hash-table-for-each hash-table-walk)
(define (hash-table-map table f) (hash-map->list f table))
(define (hash-table-merge table other) (hash-table-merge! (hash-table-copy other) table))

(define (hash-table-remove! table unwanted?)
  (hash-table-walk table (lambda (key value) (when (unwanted? key value) (hash-table-delete! table key)))))

(define (equal?-hash key . options) (hash key (%first-or options 536870912)))
(define (eq?-hash key . options) (hash-by-identity key (%first-or options 536870912)))
(define eqv?-hash eq?-hash)
(define object-uid-hash eq?-hash)
(define number-hash eq?-hash)
(define keyword-hash eq?-hash)
