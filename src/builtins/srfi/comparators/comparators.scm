;;; SRFI 128's comparators.
(shelf srfi-128 (uses srfi))

; The ordering and the hash function may be #f.
(define-record-type <comparator>
  (%comparator type-test same? before? hash)
  comparator?
  (type-test comparator-type-test-predicate)
  (same? comparator-equality-predicate)
  (before? %ordering)
  (hash %hasher))

(define (%anything? object) #t)

(define (make-comparator type-test same? before? hash)
  (%comparator (if (eq? type-test #t) %anything? (%procedure type-test))
               (if (eq? same? #t) (lambda (a b) (not (or (before? a b) (before? b a)))) (%procedure same?))
               before?
               hash))

(define-syntax %procedure
  (syntax-rules ()
    ((_ object) (if (procedure? object) object (%wrong-type 'make-comparator "a procedure" object)))))

(define (comparator-ordered? comparator) (and (%ordering comparator) #t))
(define (comparator-hashable? comparator) (and (%hasher comparator) #t))

(define (comparator-ordering-predicate comparator)
  (or (%ordering comparator) (lambda (a b) (%refuse "the comparator has no ordering"))))

(define (comparator-hash-function comparator)
  (or (%hasher comparator) (lambda (object) (%refuse "the comparator has no hash function"))))

(define (comparator-test-type comparator object) ((comparator-type-test-predicate comparator) object))
(define (comparator-hash comparator object) ((comparator-hash-function comparator) object))

(define (comparator-check-type comparator object)
  (if (comparator-test-type comparator object) #t (%refuse "the comparator does not take" object)))

;;; Comparing. These are macros so that an analysis keeps a comparator apart from those that it is made of.

(define-syntax %same?
  (syntax-rules ()
    ((_ comparator a b) ((comparator-equality-predicate comparator) a b))))

(define-syntax %before?
  (syntax-rules ()
    ((_ comparator a b) ((or (%ordering comparator) (%refuse "the comparator has no ordering")) a b))))

(define-syntax %hash-by
  (syntax-rules ()
    ((_ comparator object) ((or (%hasher comparator) (%refuse "the comparator has no hash function")) object))))

(define-syntax define-relation
  (syntax-rules ()
    ((_ (name comparator a b) holds?)
     (define name
       (case-lambda
         ((comparator a b) holds?)
         ((comparator first second . more) (%chain? (lambda (a b) holds?) (cons* first second more))))))))

(define-relation (=? comparator a b) (%same? comparator a b))
(define-relation (<? comparator a b) (%before? comparator a b))
(define-relation (>? comparator a b) (%before? comparator b a))
(define-relation (<=? comparator a b) (or (%same? comparator a b) (%before? comparator a b)))
(define-relation (>=? comparator a b) (or (%same? comparator a b) (%before? comparator b a)))

(define-syntax comparator-if<=>
  (syntax-rules ()
    ((_ left right less equal greater) (comparator-if<=> (make-default-comparator) left right less equal greater))
    ((_ given left right less equal greater)
     (let ((comparator given) (a left) (b right))
       (cond ((=? comparator a b) equal) ((<? comparator a b) less) (else greater))))))

;;; Comparators of pairs and sequences

(define (%mix a b) (bitwise-and (+ (* a 31) b) 1073741823))

(define (make-pair-comparator of-car of-cdr)
  (%comparator
    (lambda (object)
      (and (pair? object)
           ((comparator-type-test-predicate of-car) (car object))
           ((comparator-type-test-predicate of-cdr) (cdr object))))
    (lambda (a b) (and (%same? of-car (car a) (car b)) (%same? of-cdr (cdr a) (cdr b))))
    (lambda (a b)
      (if (%same? of-car (car a) (car b)) (%before? of-cdr (cdr a) (cdr b)) (%before? of-car (car a) (car b))))
    (lambda (pair) (%mix (%hash-by of-car (car pair)) (%hash-by of-cdr (cdr pair))))))

; `items` gives a sequence's items as a list.
(define (%sequence-comparator of-item type-test items shorter-first?)
  (define (before? a b)
    (cond ((not (pair? b)) #f)
          ((not (pair? a)) #t)
          ((%same? of-item (car a) (car b)) (before? (cdr a) (cdr b)))
          (else (%before? of-item (car a) (car b)))))
  (%comparator
    (lambda (object) (and (type-test object) (every (comparator-type-test-predicate of-item) (items object))))
    (lambda (a b) (list= (comparator-equality-predicate of-item) (items a) (items b)))
    (lambda (a b)
      (let ((a (items a)) (b (items b)))
        (if (and shorter-first? (not (= (length a) (length b)))) (< (length a) (length b)) (before? a b))))
    (lambda (object) (fold-left (lambda (hash item) (%mix hash (%hash-by of-item item))) 1 (items object)))))

(define (make-list-comparator of-item type-test empty? head tail)
  ; An analysis learns nothing from `empty?`, and `head` is most often `car`.
  (define (items rest) (if (or (null? rest) (empty? rest)) '() (cons (head rest) (items (tail rest)))))
  (%sequence-comparator of-item type-test items #f))

(define (make-vector-comparator of-item type-test length ref)
  (define (items sequence) (list-tabulate (length sequence) (lambda (index) (ref sequence index))))
  (%sequence-comparator of-item type-test items #t))
