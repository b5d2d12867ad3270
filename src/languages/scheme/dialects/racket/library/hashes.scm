;;; Hashes. A mutable one holds the same kind of persistent tree as an immutable one.
(shelf racket)

; src/builtins/racket/records.ts reads these two. The comparison is equal, eqv or eq.
(define-record-type <hash>
  (%hash-table comparison mutable? count tree)
  hash?
  (comparison %hash-comparison)
  (mutable? %hash-mutable?)
  (count hash-count %set-hash-count!)
  (tree %hash-tree %set-hash-tree!))

; A tree is a node or #f. It is ordered by hash codes, whose scatter keeps it shallow. Equal codes go higher.
(define-record-type <node>
  (%node code key value lower higher)
  %node?
  (code %node-code)
  (key %node-key)
  (value %node-value)
  (lower %node-lower)
  (higher %node-higher))

(define-syntax %with-hash
  (syntax-rules ()
    ((_ who table body ...) (if (hash? table) (let () body ...) (%wrong-type 'who "a hash" table)))))

(define-syntax %changing
  (syntax-rules ()
    ((_ who table body ...)
     (%with-hash who table
       (if (%hash-mutable? table) (let () body ...) (%wrong-type 'who "a mutable hash" table))))))

(define-syntax %extending
  (syntax-rules ()
    ((_ who table body ...)
     (%with-hash who table
       (if (%hash-mutable? table) (%wrong-type 'who "an immutable hash" table) (let () body ...))))))

(define (%code-of table key) (if (eq? (%hash-comparison table) 'equal) (equal-hash-code key) (%hash-by-identity key)))

(define-syntax %is-at?
  (syntax-rules ()
    ((_ table node code key)
     (and (= code (%node-code node))
          (if (eq? (%hash-comparison table) 'equal) (equal? key (%node-key node)) (eqv? key (%node-key node)))))))

(define-syntax %rebuilt
  (syntax-rules ()
    ((_ node lower higher) (%node (%node-code node) (%node-key node) (%node-value node) lower higher))))

(define (%find-node table key)
  (let ((code (%code-of table key)))
    (let loop ((node (%hash-tree table)))
      (cond ((not node) #f)
            ((%is-at? table node code key) node)
            (else (loop (if (< code (%node-code node)) (%node-lower node) (%node-higher node))))))))

(define (%tree-with table key value)
  (let ((code (%code-of table key)))
    (let loop ((node (%hash-tree table)))
      (cond ((not node) (%node code key value #f #f))
            ((%is-at? table node code key) (%node code key value (%node-lower node) (%node-higher node)))
            ((< code (%node-code node)) (%rebuilt node (loop (%node-lower node)) (%node-higher node)))
            (else (%rebuilt node (%node-lower node) (loop (%node-higher node))))))))

(define (%tree-without table key)
  (let ((code (%code-of table key)))
    (let loop ((node (%hash-tree table)))
      (cond ((not node) #f)
            ((%is-at? table node code key)
             (let graft ((higher (%node-higher node)))
               (if higher (%rebuilt higher (graft (%node-lower higher)) (%node-higher higher)) (%node-lower node))))
            ((< code (%node-code node)) (%rebuilt node (loop (%node-lower node)) (%node-higher node)))
            (else (%rebuilt node (%node-lower node) (loop (%node-higher node))))))))

(define (%put! table key value)
  (unless (%find-node table key) (%set-hash-count! table (+ (hash-count table) 1)))
  (%set-hash-tree! table (%tree-with table key value)))

(define (%delete! table key)
  (when (%find-node table key)
    (%set-hash-count! table (- (hash-count table) 1))
    (%set-hash-tree! table (%tree-without table key))))

(define (%copy table mutable?) (%hash-table (%hash-comparison table) mutable? (hash-count table) (%hash-tree table)))

(define (%put-alternating! who table items)
  (if (pair? items)
      (let ((rest (cdr items)))
        (if (pair? rest)
            (begin (%put! table (car items) (car rest)) (%put-alternating! who table (cdr rest)))
            (%refuse who "the last key has no value")))
      table))

(define (%put-entries! table entries)
  (%if-pair make-hash (entries)
    (begin (%put! table (caar entries) (cdar entries)) (%put-entries! table (cdr entries)))
    table))

(define (hash . items) (%put-alternating! 'hash (%hash-table 'equal #f 0 #f) items))
(define (hasheqv . items) (%put-alternating! 'hasheqv (%hash-table 'eqv #f 0 #f) items))
(define (hasheq . items) (%put-alternating! 'hasheq (%hash-table 'eq #f 0 #f) items))
(define (make-hash [entries '()]) (%put-entries! (%hash-table 'equal #t 0 #f) entries))
(define (make-hasheqv [entries '()]) (%put-entries! (%hash-table 'eqv #t 0 #f) entries))
(define (make-hasheq [entries '()]) (%put-entries! (%hash-table 'eq #t 0 #f) entries))
(define (make-immutable-hash [entries '()]) (%put-entries! (%hash-table 'equal #f 0 #f) entries))
(define (make-immutable-hasheqv [entries '()]) (%put-entries! (%hash-table 'eqv #f 0 #f) entries))
(define (make-immutable-hasheq [entries '()]) (%put-entries! (%hash-table 'eq #f 0 #f) entries))
(define make-weak-hash make-hash)
(define make-weak-hasheqv make-hasheqv)
(define make-weak-hasheq make-hasheq)

(define (%no-value who key) (%refuse who (format "no value found for key\n  key: ~e" key)))

(define-syntax %look-up
  (syntax-rules ()
    ((_ table key otherwise) (let ((node (%find-node table key))) (if node (%node-value node) otherwise)))))

(define-syntax %default
  (syntax-rules ()
    ((_ failure) (if (procedure? failure) (failure) failure))))

(define hash-ref
  (case-lambda
    ((table key) (%with-hash hash-ref table (%look-up table key (%no-value 'hash-ref key))))
    ((table key failure) (%with-hash hash-ref table (%look-up table key (%default failure))))))

(define (hash-ref! table key failure)
  (%changing hash-ref! table (%look-up table key (let ((value (%default failure))) (%put! table key value) value))))

(define (hash-has-key? table key) (%with-hash hash-has-key? table (if (%find-node table key) #t #f)))
(define (hash-set! table key value) (%changing hash-set! table (%put! table key value)))
(define (hash-set*! table . items) (%changing hash-set*! table (%put-alternating! 'hash-set*! table items) (void)))
(define (hash-remove! table key) (%changing hash-remove! table (%delete! table key)))
(define (hash-clear! table) (%changing hash-clear! table (%set-hash-count! table 0) (%set-hash-tree! table #f)))

(define (hash-set table key value)
  (%extending hash-set table (let ((new (%copy table #f))) (%put! new key value) new)))

(define (hash-set* table . items) (%extending hash-set* table (%put-alternating! 'hash-set* (%copy table #f) items)))
(define (hash-remove table key) (%extending hash-remove table (let ((new (%copy table #f))) (%delete! new key) new)))
(define (hash-clear table) (%extending hash-clear table (%hash-table (%hash-comparison table) #f 0 #f)))
(define (hash-copy table) (%with-hash hash-copy table (%copy table #t)))

(define hash-update!
  (case-lambda
    ((table key update) (hash-set! table key (update (hash-ref table key))))
    ((table key update failure) (hash-set! table key (update (hash-ref table key failure))))))

(define hash-update
  (case-lambda
    ((table key update) (hash-set table key (update (hash-ref table key))))
    ((table key update failure) (hash-set table key (update (hash-ref table key failure))))))

(define (%nodes table ordered?)
  (let ((nodes (let loop ((node (%hash-tree table)) (later '()))
                 (if node (loop (%node-lower node) (cons node (loop (%node-higher node) later))) later))))
    (if ordered? (list-sort (lambda (a b) (%key<? (%node-key a) (%node-key b))) nodes) nodes)))

(define (%key<? a b)
  (cond ((real? a) (or (not (real? b)) (< a b)))
        ((real? b) #f)
        (else (string<? (format "~a" a) (format "~a" b)))))

(define (hash-map table f [ordered? #f])
  (%with-hash hash-map table (map (lambda (node) (f (%node-key node) (%node-value node))) (%nodes table ordered?))))

(define (hash-for-each table f [ordered? #f])
  (%with-hash hash-for-each table
    (for-each (lambda (node) (f (%node-key node) (%node-value node))) (%nodes table ordered?))))

(define (hash-keys table [ordered? #f]) (%with-hash hash-keys table (map %node-key (%nodes table ordered?))))
(define (hash-values table [ordered? #f]) (%with-hash hash-values table (map %node-value (%nodes table ordered?))))
(define (hash->list table [ordered? #f]) (hash-map table cons ordered?))
(define (hash-empty? table) (= (hash-count table) 0))
(define (hash-equal? table) (eq? (%hash-comparison table) 'equal))
(define (hash-eqv? table) (eq? (%hash-comparison table) 'eqv))
(define (hash-eq? table) (eq? (%hash-comparison table) 'eq))
(define (eq-hash-code value) (%hash-by-identity value))
(define eqv-hash-code eq-hash-code)

(define (immutable? value)
  (cond ((hash? value) (not (%hash-mutable? value)))
        ((or (string? value) (vector? value) (bytevector? value) (box? value)) (%declared 'immutable? 'false 'true))
        (else #f)))
