;;; Chez Scheme's additions to R6RS's hashtables. Nothing is collected from a weak one.
(shelf chez)

(define make-weak-eq-hashtable make-eq-hashtable)
(define make-ephemeron-eq-hashtable make-eq-hashtable)
(define make-weak-eqv-hashtable make-eqv-hashtable)
(define make-ephemeron-eqv-hashtable make-eqv-hashtable)

(define (%at-most count items) (if (and count (< count (vector-length items))) (vector-copy items 0 count) items))

(define (hashtable-cells table #:optional count)
  (%at-most count (list->vector (%entries (%reading hashtable-cells table)))))

(define (hashtable-keys table #:optional count) (vector-map car (hashtable-cells table count)))
(define (hashtable-values table #:optional count) (vector-map cdr (hashtable-cells table count)))
(define (hashtable-entries table #:optional count) (values (hashtable-keys table count) (hashtable-values table count)))

(define (hashtable-cell table key default)
  (let ((inner (%changing hashtable-cell table)))
    (let look ()
      (or (%entry inner key) (begin (hash-table-set! inner key default) (look))))))

(define (eq-hashtable? object) (and (hashtable? object) (eq? (hashtable-equivalence-function object) eq?)))
(define (symbol-hashtable? object) (and (hashtable? object) (eq? (hashtable-hash-function object) symbol-hash)))

(define eq-hashtable-ref hashtable-ref)
(define eq-hashtable-set! hashtable-set!)
(define eq-hashtable-contains? hashtable-contains?)
(define eq-hashtable-update! hashtable-update!)
(define eq-hashtable-delete! hashtable-delete!)
(define eq-hashtable-cell hashtable-cell)
(define symbol-hashtable-ref hashtable-ref)
(define symbol-hashtable-set! hashtable-set!)
(define symbol-hashtable-contains? hashtable-contains?)
(define symbol-hashtable-update! hashtable-update!)
(define symbol-hashtable-delete! hashtable-delete!)
(define symbol-hashtable-cell hashtable-cell)

(define (make-hash-table #:optional weak?) (make-eq-hashtable))
(define hash-table? eq-hashtable?)
(define get-hash-table hashtable-ref)
(define put-hash-table! hashtable-set!)
(define remove-hash-table! hashtable-delete!)
(define (hash-table-map table f) (hash-map->list f (%reading hash-table-map table)))
(define (hash-table-for-each table f) (hash-table-walk (%reading hash-table-for-each table) f))
