;;; SRFI 69's hash tables.

; The buckets are association lists, and their number is a power of two.
(define-record-type <hash-table>
  (%hash-table same? hash size buckets)
  hash-table?
  (same? hash-table-equivalence-function)
  (hash hash-table-hash-function)
  (size hash-table-size %set-hash-table-size!)
  (buckets %buckets %set-buckets!))

(define hash
  (case-lambda
    ((key) (%hash key))
    ((key bound) (modulo (%hash key) bound))))

(define hash-by-identity
  (case-lambda
    ((key) (%hash-by-identity key))
    ((key bound) (modulo (%hash-by-identity key) bound))))

; It takes any key, since an analysis may not know which comparison a table was made with.
(define (string-ci-hash key . bound)
  (%apply hash (cons (if (string? key) (string-foldcase key) key) bound)))

(define string-hash
  (case-lambda
    ((key) (hash key))
    ((key bound) (hash key bound))
    ((key bound start . end) (hash (%range-of key (cons start end)) bound))))

(define equal-hash hash)
(define symbol-hash hash)

(define make-hash-table
  (case-lambda
    (() (make-hash-table equal? hash))
    ((same?)
     (if (procedure? same?)
         (make-hash-table same? (cond ((or (eq? same? eq?) (eq? same? eqv?)) hash-by-identity)
                                      ((eq? same? string-ci=?) string-ci-hash)
                                      (else hash)))
         (make-hash-table)))
    ((same? hasher . hints) (%hash-table same? hasher 0 (make-vector 8 '())))))

(define (make-equal-hash-table . hints) (make-hash-table equal? hash))
(define (make-eqv-hash-table . hints) (make-hash-table eqv? hash-by-identity))
(define make-strong-eqv-hash-table make-eqv-hash-table)
(define make-string-hash-table make-equal-hash-table)

; The bound is a constant and the index is masked, so an analysis sees no division that might be by zero.
(define (%bucket-index table key)
  (bitwise-and ((hash-table-hash-function table) key 1073741789) (- (vector-length (%buckets table)) 1)))

(define (%entry table key)
  (let ((same? (hash-table-equivalence-function table)))
    (let loop ((entries (vector-ref (%buckets table) (%bucket-index table key))))
      (if (pair? entries)
          (if (same? key (caar entries)) (car entries) (loop (cdr entries)))
          #f))))

; The table's own entries, in a list that later changes to the table leave alone.
(define (%entries table)
  (concatenate (vector->list (%buckets table))))

(define (%file-entry! table entry)
  (let ((index (%bucket-index table (car entry))) (buckets (%buckets table)))
    (vector-set! buckets index (cons entry (vector-ref buckets index)))))

(define hash-table-set!
  (case-lambda
    ((table key value)
     (let ((entry (%entry table key)))
       (if entry
           (set-cdr! entry value)
           (let ((size (+ (hash-table-size table) 1)))
             (%set-hash-table-size! table size)
             (%file-entry! table (cons key value))
             (when (> size (vector-length (%buckets table))) (%grow! table))))))
    ; SRFI 125 takes any number of keys and values.
    ((table key value next-key next-value . more)
     (hash-table-set! table key value)
     (%apply hash-table-set! (cons* table next-key next-value more)))))

(define (%grow! table)
  (let ((entries (%entries table)))
    (%set-buckets! table (make-vector (* 4 (vector-length (%buckets table))) '()))
    (for-each (lambda (entry) (%file-entry! table entry)) entries)))

(define hash-table-delete!
  (case-lambda
    ((table key)
     (let ((entry (%entry table key)))
       (when entry
         (let ((index (%bucket-index table key)) (buckets (%buckets table)))
           (%set-hash-table-size! table (- (hash-table-size table) 1))
           (vector-set! buckets index (delete entry (vector-ref buckets index) eq?))))))
    ((table key next . more)
     (let ((size (hash-table-size table)))
       (for-each (lambda (key) (hash-table-delete! table key)) (cons* key next more))
       (- size (hash-table-size table))))))

(define (hash-table-clear! table)
  (%set-hash-table-size! table 0)
  (vector-fill! (%buckets table) '()))

(define hash-table-ref
  (case-lambda
    ((table key) (hash-table-ref table key (lambda () (error "hash-table-ref: no such key:" key))))
    ((table key if-missing) (let ((entry (%entry table key))) (if entry (cdr entry) (if-missing))))
    ((table key if-missing if-found)
     (let ((entry (%entry table key))) (if entry (if-found (cdr entry)) (if-missing))))))

(define (hash-table-ref/default table key default)
  (let ((entry (%entry table key)))
    (if entry (cdr entry) default)))

(define (hash-table-exists? table key) (if (%entry table key) #t #f))

(define hash-table-update!
  (case-lambda
    ((table key update) (hash-table-set! table key (update (hash-table-ref table key))))
    ((table key update if-missing) (hash-table-set! table key (update (hash-table-ref table key if-missing))))
    ((table key update if-missing if-found)
     (hash-table-set! table key (update (hash-table-ref table key if-missing if-found))))))

(define (hash-table-update!/default table key update default)
  (hash-table-set! table key (update (hash-table-ref/default table key default))))

(define (hash-table-keys table) (map car (%entries table)))
(define (hash-table-values table) (map cdr (%entries table)))
(define (hash-table->alist table) (alist-copy (%entries table)))

(define (hash-table-fold table f initial)
  (fold (lambda (entry result) (f (car entry) (cdr entry) result)) initial (%entries table)))

(define (hash-table-walk table f)
  (let loop ((entries (%entries table)))
    (when (pair? entries)
      (f (caar entries) (cdar entries))
      (loop (cdr entries)))))

(define (hash-table-merge! table other)
  (hash-table-walk other (lambda (key value) (hash-table-set! table key value)))
  table)

(define (hash-table-copy table . mutable?)
  (hash-table-merge! (make-hash-table (hash-table-equivalence-function table) (hash-table-hash-function table)) table))

(define (alist->hash-table entries . options)
  (let ((table (%apply make-hash-table options)))
    (let loop ((entries entries))
      (%if-pair alist->hash-table (entries)
        (begin (unless (%entry table (caar entries)) (hash-table-set! table (caar entries) (cdar entries)))
               (loop (cdr entries)))
        table))))
