;;; Hash tables. The operation says how keys are compared, and the table does not. Weak tables hold strongly.
(shelf guile)

; The buckets are lists of handles, and their number is a power of two.
(define-record-type <hash-table>
  (%table size buckets)
  hash-table?
  (size %table-size %set-table-size!)
  (buckets %table-buckets %set-table-buckets!))

; An entry keeps its hash, since a table cannot hash a key again by itself.
(define-record-type <hash-entry> (%hashed hash handle) %hashed? (hash %entry-hash) (handle %entry-handle))

(define (make-hash-table #:optional size) (%table 0 (make-vector 8 '())))
(define make-weak-key-hash-table make-hash-table)
(define make-weak-value-hash-table make-hash-table)
(define make-doubly-weak-hash-table make-hash-table)

(define (hashq key size) (modulo (%hash-by-identity key) size))
(define hashv hashq)
(define (symbol-hash name) (%hash name))

(define-syntax %bucket-of
  (syntax-rules ()
    ((_ buckets hash) (bitwise-and hash (- (vector-length buckets) 1)))))

(define-syntax %fold-entries
  (syntax-rules ()
    ((_ table (entry result initial) next)
     (let ((buckets (%table-buckets table)))
       (let loop ((index 0) (entries '()) (result initial))
         (cond ((pair? entries) (let ((entry (car entries))) (loop index (cdr entries) next)))
               ((< index (vector-length buckets)) (loop (+ index 1) (vector-ref buckets index) result))
               (else result)))))))

(define (%place! buckets entry)
  (let ((index (%bucket-of buckets (%entry-hash entry))))
    (vector-set! buckets index (cons entry (vector-ref buckets index)))))

(define (%add-handle! table hash handle)
  (let ((size (+ (%table-size table) 1)))
    (when (> size (vector-length (%table-buckets table)))
      (let ((buckets (make-vector (* 4 (vector-length (%table-buckets table))) '())))
        (%fold-entries table (entry ignored #f) (%place! buckets entry))
        (%set-table-buckets! table buckets)))
    (%set-table-size! table size)
    (%place! (%table-buckets table) (%hashed hash handle))
    handle))

(define (%drop-handle! table hash handle)
  (let* ((buckets (%table-buckets table)) (index (%bucket-of buckets hash)))
    (%set-table-size! table (- (%table-size table) 1))
    (vector-set! buckets index
                 (%folding (entry (vector-ref buckets index)) (rest '())
                   (if (eq? (%entry-handle entry) handle) rest (cons entry rest))))
    handle))

; `hashing` gives the key's hash, and `matches?` tests the key of a handle.
(define-syntax %define-table-operations
  (syntax-rules ()
    ((_ (get-handle create-handle! ref put! remove!) (leading ...) (key handle) hashing matches?)
     (begin
       (define (get-handle leading ... table key)
         (let ((buckets (%table-buckets table)))
           (let loop ((entries (vector-ref buckets (%bucket-of buckets hashing))))
             (if (pair? entries)
                 (let ((handle (%entry-handle (car entries))))
                   (if matches? handle (loop (cdr entries))))
                 #f))))
       (define (create-handle! leading ... table key value)
         (or (get-handle leading ... table key) (%add-handle! table hashing (cons key value))))
       (define (ref leading ... table key #:optional default)
         (let ((handle (get-handle leading ... table key)))
           (if handle (cdr handle) default)))
       (define (put! leading ... table key value)
         (set-cdr! (create-handle! leading ... table key value) value)
         value)
       (define (remove! leading ... table key)
         (let ((handle (get-handle leading ... table key)))
           (and handle (%drop-handle! table hashing handle))))))))

(defines (hash-get-handle hash-create-handle! hash-ref hash-set! hash-remove!)
  (%define-table-operations (hash-get-handle hash-create-handle! hash-ref hash-set! hash-remove!) () (key handle)
    (%hash key) (equal? key (car handle))))

(defines (hashq-get-handle hashq-create-handle! hashq-ref hashq-set! hashq-remove!)
  (%define-table-operations (hashq-get-handle hashq-create-handle! hashq-ref hashq-set! hashq-remove!) () (key handle)
    (%hash-by-identity key) (eq? key (car handle))))

(defines (hashv-get-handle hashv-create-handle! hashv-ref hashv-set! hashv-remove!)
  (%define-table-operations (hashv-get-handle hashv-create-handle! hashv-ref hashv-set! hashv-remove!) () (key handle)
    (%hash-by-identity key) (eqv? key (car handle))))

(defines (hashx-get-handle hashx-create-handle! hashx-ref hashx-set! hashx-remove!)
  (%define-table-operations (hashx-get-handle hashx-create-handle! hashx-ref hashx-set! hashx-remove!)
    (hasher find) (key handle) (hasher key 1073741789) (find key (list handle))))

(define (hash-clear! table)
  (%set-table-size! table 0)
  (vector-fill! (%table-buckets table) '()))

(define-syntax %fold-handles
  (syntax-rules ()
    ((_ table (handle result initial) next)
     (%fold-entries table (entry result initial) (let ((handle (%entry-handle entry))) next)))))

(define (hash-fold f initial table) (%fold-handles table (handle result initial) (f (car handle) (cdr handle) result)))
(define (hash-for-each-handle f table) (%fold-handles table (handle result (void)) (begin (f handle) result)))

(define (hash-for-each f table)
  (%fold-handles table (handle result (void)) (begin (f (car handle) (cdr handle)) result)))

(define (hash-map->list f table) (%fold-handles table (handle result '()) (cons (f (car handle) (cdr handle)) result)))

(define (hash-count wanted? table)
  (%fold-handles table (handle count 0) (if (wanted? (car handle) (cdr handle)) (+ count 1) count)))
