;;; Gambit's tables.
(shelf gambit)

; What a missing key gives is in a list, which is empty if the table has no such value.
(define-record-type <table> (%table entries default) table? (entries %table-entries) (default %table-default))

(define (make-table . options)
  (let ((same? (%property #:test options (lambda () #f))) (default (memq #:init options)))
    (%table (if (procedure? same?) (make-hash-table same?) (make-hash-table))
            (if (and (pair? default) (pair? (cdr default))) (list (cadr default)) '()))))

(define (list->table entries . options)
  (let ((table (%apply make-table options)))
    (for-each (lambda (entry) (table-set! table (car entry) (cdr entry))) (reverse entries))
    table))

(define table-ref
  (case-lambda
    ((table key)
     (hash-table-ref (%table-entries table) key
       (lambda ()
         (let ((default (%table-default table)))
           (if (pair? default) (car default) (raise (%error-object 'missing-key #f "Unbound table key" (list key))))))))
    ((table key default) (hash-table-ref/default (%table-entries table) key default))))

(define table-set!
  (case-lambda
    ((table key) (hash-table-delete! (%table-entries table) key))
    ((table key value) (hash-table-set! (%table-entries table) key value))))

(define (table-update! table key update . default) (table-set! table key (update (apply table-ref table key default))))
(define (table-length table) (hash-table-size (%table-entries table)))
(define (table->list table) (hash-table->alist (%table-entries table)))
(define (table-for-each f table) (hash-table-walk (%table-entries table) f))
(define (table-search f table) (any (lambda (entry) (f (car entry) (cdr entry))) (table->list table)))
(define (table-copy table) (%table (hash-table-copy (%table-entries table)) (%table-default table)))

(define (table-merge! table other . other-wins?)
  (table-for-each (lambda (key value)
                    (when (or (%first-or other-wins? #f) (not (hash-table-exists? (%table-entries table) key)))
                      (table-set! table key value)))
                  other)
  table)

(define (table-merge table other . other-wins?) (apply table-merge! (table-copy table) other other-wins?))

(define (equal?-hash key) (hash key))
(define (eqv?-hash key) (hash-by-identity key))
(define eq?-hash eqv?-hash)
(define string=?-hash equal?-hash)
