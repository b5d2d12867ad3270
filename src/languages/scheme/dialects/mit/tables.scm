;;; Hash tables, and the one- and two-dimensional tables of properties.
(shelf mit)

(define %make-hash-table (%from common make-hash-table))
(define %hash-table-set! (%from common hash-table-set!))
(define %hash-table-delete! (%from common hash-table-delete!))
(define %hash-table-fold (%from common hash-table-fold))

(define (make-hash-table . options) (%make-hash-table (%first-or options equal?)))
(define (hash-table-constructor same? . options) (lambda hints (%make-hash-table same?)))
(define (alist->hash-table entries . options)
  (let ((table (%apply make-hash-table options)))
    (for-each (lambda (entry) (%hash-table-set! table (car entry) (cdr entry))) (reverse entries))
    table))

(define make-eq-hash-table make-eqv-hash-table)
(define make-strong-eq-hash-table make-eqv-hash-table)
(define make-key-weak-eq-hash-table make-eqv-hash-table)
(define make-key-weak-eqv-hash-table make-eqv-hash-table)
(define make-weak-eq-hash-table make-eqv-hash-table)
(define make-weak-eqv-hash-table make-eqv-hash-table)
(define make-symbol-hash-table make-eqv-hash-table)
(define eq-hash hash-by-identity)
(define eqv-hash hash-by-identity)
(define eq-hash-mod hash-by-identity)
(define eqv-hash-mod hash-by-identity)
(define equal-hash-mod hash)

(define hash-table-set!
  (case-lambda
    ((table key value) (%hash-table-set! table key value))
    ((table . items)
     (let loop ((items items))
       (when (and (pair? items) (pair? (cdr items)))
         (%hash-table-set! table (car items) (cadr items))
         (loop (cddr items)))))))

(define (hash-table-delete! table . keys)
  (count (lambda (key) (and (hash-table-exists? table key) (begin (%hash-table-delete! table key) #t))) keys))

(define hash-table/put! hash-table-set!)
(define hash-table/remove! hash-table-delete!)

(define (hash-table-update! table key update . otherwise)
  (%hash-table-set! table key (update (apply hash-table-ref table key otherwise))))

(define (hash-table-intern! table key make)
  (hash-table-ref table key (lambda () (let ((value (make))) (%hash-table-set! table key value) value))))

(define hash-table/intern! hash-table-intern!)
(define (hash-table/lookup table key if-found if-missing) (hash-table-ref table key if-missing if-found))
(define (hash-table-empty? table) (zero? (hash-table-size table)))
(define (hash-table-entries table) (values (hash-table-keys table) (hash-table-values table)))
(define (hash-table-map->list f table) (hash-map->list f table))

; These take the table first, as in SRFI 69, or last, as in SRFI 125.
(define (hash-table-fold a b c) (if (hash-table? a) (%hash-table-fold a b c) (%hash-table-fold c a b)))
(define (hash-table-for-each a b) (if (hash-table? a) (hash-table-walk a b) (hash-table-walk b a)))
(define hash-table/for-each hash-table-for-each)

(define hash-table-count
  (case-lambda
    ((table) (hash-table-size table))
    ((a b)
     (let ((counted (lambda (wanted? table) (count values (hash-map->list wanted? table)))))
       (if (hash-table? a) (counted b a) (counted a b))))))

(define (hash-table-prune! unwanted? table)
  (hash-table-walk table (lambda (key value) (when (unwanted? key value) (%hash-table-delete! table key)))))

(define-record-type <1d-table> (%1d-table entries) 1d-table? (entries 1d-table/alist %set-1d-entries!))
(define (make-1d-table) (%1d-table '()))
(define (1d-table/remove! table key) (%set-1d-entries! table (del-assv key (1d-table/alist table))))

(define (1d-table/put! table key value)
  (%set-1d-entries! table (alist-cons key value (del-assv key (1d-table/alist table)))))

(define (1d-table/get table key default) (alist-ref key (1d-table/alist table) eqv? default))

(define (1d-table/lookup table key if-found if-missing)
  (let ((entry (assv key (1d-table/alist table)))) (if entry (if-found (cdr entry)) (if-missing))))

(define %associations (make-1d-table))
(define (%row key) (1d-table/get %associations key '()))
(define (2d-put! x y value) (1d-table/put! %associations x (alist-cons y value (del-assv y (%row x)))))
(define (2d-remove! x y) (1d-table/put! %associations x (del-assv y (%row x))))
(define (2d-get x y) (alist-ref y (%row x) eqv? #f))
(define (2d-get-alist-x x) (alist-copy (%row x)))

(define (2d-get-alist-y y)
  (filter-map (lambda (row) (let ((entry (assv y (cdr row)))) (and entry (cons (car row) (cdr entry)))))
              (1d-table/alist %associations)))
