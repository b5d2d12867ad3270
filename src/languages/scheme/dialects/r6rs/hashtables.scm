;;; (rnrs hashtables), on the common shelf's tables.
(shelf r6rs)

(define-record-type <hashtable>
  (%hashtable table hash mutable?)
  hashtable?
  (table %table-of)
  (hash hashtable-hash-function)
  (mutable? hashtable-mutable?))

(define-syntax %reading
  (syntax-rules ()
    ((_ who table) (if (hashtable? table) (%table-of table) (%wrong-type 'who "a hashtable" table)))))

(define-syntax %changing
  (syntax-rules ()
    ((_ who table)
     (if (hashtable? table)
         (if (hashtable-mutable? table) (%table-of table) (%violation 'who "the hashtable is immutable" table))
         (%wrong-type 'who "a hashtable" table)))))

(define (make-eq-hashtable #:optional size) (%hashtable (make-hash-table eq? hash-by-identity) #f #t))
(define (make-eqv-hashtable #:optional size) (%hashtable (make-hash-table eqv? hash-by-identity) #f #t))

(define (make-hashtable hash same? #:optional size)
  (%hashtable (make-hash-table same? (lambda (key bound) (hash key))) hash #t))

(define (hashtable-size table) (hash-table-size (%reading hashtable-size table)))
(define (hashtable-ref table key default) (hash-table-ref/default (%reading hashtable-ref table) key default))
(define (hashtable-contains? table key) (hash-table-exists? (%reading hashtable-contains? table) key))
(define (hashtable-set! table key value) (hash-table-set! (%changing hashtable-set! table) key value))
(define (hashtable-delete! table key) (hash-table-delete! (%changing hashtable-delete! table) key))
(define (hashtable-clear! table #:optional size) (hash-table-clear! (%changing hashtable-clear! table)))

(define (hashtable-update! table key update default)
  (hash-table-update!/default (%changing hashtable-update! table) key update default))

(define (hashtable-copy table #:optional (mutable? #f))
  (%hashtable (hash-table-copy (%reading hashtable-copy table)) (hashtable-hash-function table) (if mutable? #t #f)))

(define (hashtable-keys table) (list->vector (hash-table-keys (%reading hashtable-keys table))))

(define (hashtable-entries table)
  (let ((entries (%entries (%reading hashtable-entries table))))
    (values (list->vector (%map car entries)) (list->vector (%map cdr entries)))))

(define (hashtable-equivalence-function table)
  (hash-table-equivalence-function (%reading hashtable-equivalence-function table)))
