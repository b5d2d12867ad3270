;;; The hash tables under the names that MIT Scheme, Guile and R6RS have for them.

; SRFI 125 counts the entries that pass a test, and MIT Scheme has had the arguments in both orders.
(define hash-table-count
  (case-lambda
    ((table) (hash-table-size table))
    ((a b)
     (if (procedure? a)
         (count (lambda (entry) (a (car entry) (cdr entry))) (%entries b))
         (count (lambda (entry) (b (car entry) (cdr entry))) (%entries a))))))

(define hash-table-contains? hash-table-exists?)
(define hash-table/count hash-table-size)
(define hash-table/get hash-table-ref/default)
(define hash-table/put! hash-table-set!)
(define hash-table/remove! hash-table-delete!)
(define hash-table/clear! hash-table-clear!)
(define hash-table/key-list hash-table-keys)
(define hash-table/datum-list hash-table-values)

; Guile's names. Racket's hash-ref differs only for a key that is missing.
(define hash-ref
  (case-lambda
    ((table key) (hash-table-ref/default table key #f))
    ((table key default) (hash-table-ref/default table key default))))

(define (hash-set! table key value)
  (hash-table-set! table key value)
  (%unspecified value))

(define (hash-remove! table key)
  (let ((entry (%entry table key)))
    (hash-table-delete! table key)
    (%unspecified entry)))

(define hash-clear! hash-table-clear!)
(define hash-for-each
  (case-lambda
    ((a b) (if (procedure? a) (hash-table-walk b a) (hash-table-walk a b)))
    ((table f in-order?) (hash-table-walk table f))))

(define (hash-fold f initial table) (hash-table-fold table f initial))
(define (hash-map->list f table) (map (lambda (entry) (f (car entry) (cdr entry))) (%entries table)))

(define (make-hashtable hasher same? . hints) (make-hash-table same? (lambda (key bound) (hasher key))))
(define make-eq-hashtable make-eqv-hash-table)
(define make-eqv-hashtable make-eqv-hash-table)
(define hashtable? hash-table?)
(define hashtable-size hash-table-size)
(define hashtable-ref hash-table-ref/default)
(define hashtable-set! hash-table-set!)
(define hashtable-delete! hash-table-delete!)
(define hashtable-contains? hash-table-exists?)
(define hashtable-update! hash-table-update!/default)
(define hashtable-copy hash-table-copy)

; Chez takes the most keys to give.
(define hashtable-keys
  (case-lambda
    ((table) (list->vector (hash-table-keys table)))
    ((table most) (vector-copy (hashtable-keys table) 0 (min most (hash-table-size table))))))
