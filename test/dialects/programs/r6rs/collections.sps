#!r6rs
(import (rnrs) (rnrs eval) (rnrs r5rs) (rnrs mutable-pairs))

(define (show . items) (for-each (lambda (item) (write item) (display " ")) items) (newline))

(define table (make-hashtable string-ci-hash string-ci=?))
(hashtable-set! table "One" 1)
(hashtable-update! table "ONE" (lambda (n) (+ n 10)) 0)
(hashtable-update! table "two" (lambda (n) (+ n 2)) 0)
(define frozen (hashtable-copy table))
(hashtable-delete! table "TWO")
(show (hashtable-size table) (hashtable-ref frozen "one" #f) (hashtable-mutable? frozen)
      (vector-sort string<? (hashtable-keys frozen)) (eq? (hashtable-hash-function table) string-ci-hash)
      (guard (c ((assertion-violation? c) 'immutable)) (hashtable-clear! frozen)))
(let-values (((keys items) (hashtable-entries table))) (show keys items))

(define-enumeration suit (clubs diamonds hearts spades) suits)
(define red (suits hearts diamonds))
(show (suit clubs) (enum-set->list red) (enum-set->list (enum-set-complement red)) ((enum-set-indexer red) 'spades)
      (enum-set-subset? red (enum-set-universe red)) (enum-set=? red (enum-set-union (suits hearts) (suits diamonds)))
      (enum-set->list (enum-set-projection red (make-enumeration '(stars hearts)))))

(show (remove car (list car 1)) (remp odd? '(1 2 3)) (fold-left cons '() '(1 2)) (fold-right cons* '() '(1 2) '(3 4))
      (assp even? '((1 . a) (2 . b))) (for-all < '(1 2) '(2 3)) (exists memq '(a b) '((c) (b d))) (list-sort > '(1 3 2)))

(show (eval '(r:+ 1 2) (environment '(prefix (rnrs) r:))) (eval '(if #t 'yes 'no) (null-environment 5)))

; The bindings of let-syntax do not make a body of their own.
(let-syntax ((define-twice (syntax-rules () ((_ name value) (define name (* 2 value))))))
  (define-twice four 2))
(show four)
