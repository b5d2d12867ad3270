;;; racket/set. A list is a set too.
(shelf racket)

(define-record-type <set> (%set table) %set? (table %set-table))

(define (%set-of comparison mutable? members)
  (let ((table (%hash-table comparison mutable? 0 #f)))
    (for-each (lambda (member) (%put! table member #t)) members)
    (%set table)))

(define (list->set members) (%set-of 'equal #f members))
(define (list->seteqv members) (%set-of 'eqv #f members))
(define (list->seteq members) (%set-of 'eq #f members))
(define (list->mutable-set members) (%set-of 'equal #t members))
(define (set . members) (%set-of 'equal #f members))
(define (seteqv . members) (%set-of 'eqv #f members))
(define (seteq . members) (%set-of 'eq #f members))
(define (mutable-set . members) (%set-of 'equal #t members))
(define (mutable-seteqv . members) (%set-of 'eqv #t members))
(define (mutable-seteq . members) (%set-of 'eq #t members))

(define-syntax %set-or-list
  (syntax-rules ()
    ((_ who members (table) for-set for-list)
     (cond ((%set? members) (let ((table (%set-table members))) for-set))
           ((or (pair? members) (null? members)) for-list)
           (else (%wrong-type 'who "a set" members))))))

(define (set? value) (and (%set? value) (not (%hash-mutable? (%set-table value)))))
(define (set-mutable? value) (and (%set? value) (%hash-mutable? (%set-table value))))
(define (set->list members) (%set-or-list set->list members (table) (hash-keys table) members))
(define (set-count members) (%set-or-list set-count members (table) (hash-count table) (length members)))
(define (set-empty? members) (= (set-count members) 0))

(define (set-member? members item)
  (%set-or-list set-member? members (table) (hash-has-key? table item) (if (member item members) #t #f)))

(define (set-add members item)
  (%set-or-list set-add members (table)
    (%set (hash-set table item #t))
    (if (member item members) members (cons item members))))

(define (set-remove members item)
  (%set-or-list set-remove members (table) (%set (hash-remove table item)) (remove* (list item) members)))

(define (set-add! members item) (hash-set! (%set-table members) item #t))
(define (set-remove! members item) (hash-remove! (%set-table members) item))
(define (set-clear! members) (hash-clear! (%set-table members)))
(define (set-copy members) (%set (hash-copy (%set-table members))))

(define (set-first members)
  (let ((all (set->list members)))
    (if (pair? all) (car all) (%refuse 'set-first "the set is empty"))))

(define (set-rest members) (set-remove members (set-first members)))
(define (set-map members f) (map f (set->list members)))
(define (set-for-each members f) (for-each f (set->list members)))

(define (set-union members . others)
  (foldl (lambda (item all) (set-add all item)) members (append-map set->list others)))

(define (set-union! members . others) (for-each (lambda (item) (set-add! members item)) (append-map set->list others)))

(define (set-subtract members . others)
  (foldl (lambda (item all) (set-remove all item)) members (append-map set->list others)))

(define (set-intersect members . others)
  (set-subtract members
                (filter-not (lambda (item) (andmap (lambda (other) (set-member? other item)) others))
                            (set->list members))))

(define (subset? a b) (andmap (lambda (item) (set-member? b item)) (set->list a)))
(define (proper-subset? a b) (and (subset? a b) (not (subset? b a))))
(define (set=? a b) (and (subset? a b) (subset? b a)))
(define (in-set members) (in-list (set->list members)))

(define-syntax-rule (for/set . loop) (list->set (for/list . loop)))
(define-syntax-rule (for*/set . loop) (list->set (for*/list . loop)))
(define-syntax-rule (for/seteq . loop) (list->seteq (for/list . loop)))
(define-syntax-rule (for*/seteq . loop) (list->seteq (for*/list . loop)))
(define-syntax-rule (for/seteqv . loop) (list->seteqv (for/list . loop)))
(define-syntax-rule (for*/seteqv . loop) (list->seteqv (for*/list . loop)))
(define-syntax-rule (for/mutable-set . loop) (list->mutable-set (for/list . loop)))
(define-syntax-rule (for*/mutable-set . loop) (list->mutable-set (for*/list . loop)))
