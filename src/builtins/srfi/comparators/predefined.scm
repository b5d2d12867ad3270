;;; SRFI 162's ready-made comparators.
(shelf srfi-162 (uses srfi srfi-128))

(define default-comparator (%comparator %anything? %default=? %default<? default-hash))
(define eq-comparator (%comparator %anything? eq? %default<? hash-by-identity))
(define eqv-comparator (%comparator %anything? eqv? %default<? hash-by-identity))
(define equal-comparator (%comparator %anything? equal? %default<? hash))
(define boolean-comparator (%comparator boolean? boolean=? (lambda (a b) (and (not a) b)) boolean-hash))
(define real-comparator (%comparator real? = < number-hash))
(define char-comparator (%comparator char? char=? char<? char-hash))
(define char-ci-comparator (%comparator char? char-ci=? char-ci<? char-ci-hash))
(define string-comparator (%comparator string? string=? string<? string-hash))
(define string-ci-comparator (%comparator string? string-ci=? string-ci<? string-ci-hash))
(define pair-comparator (%comparator pair? %default=? %default<? default-hash))
(define list-comparator (%comparator list? %default=? %default<? default-hash))
(define vector-comparator (%comparator vector? %default=? %default<? default-hash))

(define (comparator-max comparator first . others)
  (fold (lambda (item best) (if (<? comparator best item) item best)) first others))

(define (comparator-min comparator first . others)
  (fold (lambda (item best) (if (<? comparator item best) item best)) first others))

(define (%not-empty items) (if (null? items) (%refuse "the list is empty") items))
(define (comparator-max-in-list comparator items) (apply comparator-max comparator (%not-empty items)))
(define (comparator-min-in-list comparator items) (apply comparator-min comparator (%not-empty items)))

(provides (srfi 162) <=? <? =? >=? >? boolean-comparator boolean-hash char-ci-comparator char-ci-hash char-comparator
  char-hash comparator-check-type comparator-equality-predicate comparator-hash comparator-hash-function
  comparator-hashable? comparator-if<=> comparator-max comparator-max-in-list comparator-min comparator-min-in-list
  comparator-ordered? comparator-ordering-predicate comparator-register-default! comparator-test-type
  comparator-type-test-predicate comparator? default-comparator default-hash eq-comparator equal-comparator
  eqv-comparator hash-bound hash-salt list-comparator make-comparator make-default-comparator make-eq-comparator
  make-equal-comparator make-eqv-comparator make-list-comparator make-pair-comparator make-vector-comparator number-hash
  pair-comparator real-comparator string-ci-comparator string-ci-hash string-comparator string-hash symbol-hash
  vector-comparator)
