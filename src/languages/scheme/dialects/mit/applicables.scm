;;; Apply hooks, entities and bundles: procedures that carry data. The data lie in a table, under the closure.
(shelf mit)

(define %hooks (make-strong-eqv-hash-table))

(define (make-apply-hook procedure extra)
  (let* ((state (cons procedure extra)) (hook (lambda arguments (%apply (car state) arguments))))
    (%hash-table-set! %hooks hook state)
    hook))

(define (apply-hook? object) (hash-table-exists? %hooks object))
(define (apply-hook-procedure hook) (car (hash-table-ref %hooks hook)))
(define (apply-hook-extra hook) (cdr (hash-table-ref %hooks hook)))
(define (set-apply-hook-procedure! hook procedure) (set-car! (hash-table-ref %hooks hook) procedure))
(define (set-apply-hook-extra! hook extra) (set-cdr! (hash-table-ref %hooks hook) extra))

(define %entities (make-strong-eqv-hash-table))

(define (make-entity procedure extra)
  (letrec ((state (cons procedure extra)) (entity (lambda arguments (%apply (car state) (cons entity arguments)))))
    (%hash-table-set! %entities entity state)
    entity))

(define (entity? object) (hash-table-exists? %entities object))
(define (entity-procedure entity) (car (hash-table-ref %entities entity)))
(define (entity-extra entity) (cdr (hash-table-ref %entities entity)))
(define (set-entity-procedure! entity procedure) (set-car! (hash-table-ref %entities entity) procedure))
(define (set-entity-extra! entity extra) (set-cdr! (hash-table-ref %entities entity) extra))

(define %bundles (make-strong-eqv-hash-table))

(define (alist->bundle predicate entries)
  (let ((bundle (lambda (name . arguments) (%apply (%bundle-element entries name) arguments))))
    (%hash-table-set! %bundles bundle (cons predicate entries))
    bundle))

(define (%bundle-element entries name)
  (let ((entry (assq name entries))) (if entry (cdr entry) (error "Unknown bundle element:" name))))

(define (bundle? object) (hash-table-exists? %bundles object))
(define (bundle-predicate bundle) (or (car (hash-table-ref %bundles bundle)) bundle?))
(define (bundle->alist bundle) (alist-copy (cdr (hash-table-ref %bundles bundle))))
(define (bundle-names bundle) (map car (bundle->alist bundle)))

(define (bundle-ref bundle name . otherwise)
  (let ((entries (bundle->alist bundle)))
    (if (and (pair? otherwise) (not (assq name entries))) ((car otherwise)) (%bundle-element entries name))))

(define (make-bundle-predicate name)
  (letrec ((predicate (lambda (object) (and (bundle? object) (eq? (bundle-predicate object) predicate)))))
    predicate))
