;;; SRFI 128's hash functions, and its order on all values.
(shelf srfi-128)

; Each may be given a bound, as SRFI 69's tables do, and ignores it.
(define (boolean-hash flag . bound) (%hash flag))
(define (char-hash char . bound) (char->integer char))
(define (char-ci-hash char . bound) (char->integer (char-foldcase char)))
(define (string-hash text . bound) (%hash text))
(define (string-ci-hash text . bound) (%hash (string-foldcase text)))
(define (symbol-hash symbol . bound) (%hash symbol))

; Numbers that are = hash alike.
(define (number-hash number . bound) (%hash (if (finite? number) (exact number) number)))

(define-syntax hash-bound (syntax-rules () ((_) 1073741824)))
(define-syntax hash-salt (syntax-rules () ((_) 16064047)))

(define %registered (box '()))
(define (comparator-register-default! comparator) (set-box! %registered (cons comparator (unbox %registered))))

(define (%registered-for object)
  (find (lambda (comparator) (comparator-test-type comparator object)) (unbox %registered)))

(define (default-hash object . bound)
  (cond ((pair? object) (%mix (default-hash (car object)) (default-hash (cdr object))))
        ((vector? object) (default-hash (vector->list object)))
        ((number? object) (number-hash object))
        ((char? object) (char-hash object))
        ((%registered-for object) => (lambda (comparator) (comparator-hash comparator object)))
        (else (%hash object))))

(define-syntax %by-type
  (syntax-rules ()
    ((_ (a b) otherwise) otherwise)
    ((_ (a b) (is? order) clause ... otherwise)
     (cond ((is? a) (if (is? b) order -1))
           ((is? b) 1)
           (else (%by-type (a b) clause ... otherwise))))))

(define-syntax %sign
  (syntax-rules ()
    ((_ before? a b) (cond ((before? a b) -1) ((before? b a) 1) (else 0)))))

(define-syntax %then
  (syntax-rules ()
    ((_ first second) (let ((order first)) (if (= order 0) second order)))))

; Negative, zero or positive, as the first value comes before, with or after the second.
(define (%order a b)
  (%by-type (a b)
    (null? 0)
    (pair? (%then (%order (car a) (car b)) (%order (cdr a) (cdr b))))
    (boolean? (- (if a 1 0) (if b 1 0)))
    (char? (%sign char<? a b))
    (string? (%sign string<? a b))
    (symbol? (%sign symbol<? a b))
    (number? (%then (%sign < (real-part a) (real-part b)) (%sign < (imag-part a) (imag-part b))))
    (vector? (%then (- (vector-length a) (vector-length b)) (%order (vector->list a) (vector->list b))))
    (bytevector? (%then (- (bytevector-length a) (bytevector-length b)) (%order-bytes a b)))
    (%order-others a b (unbox %registered))))

(define (%order-bytes a b)
  (let ((index (%first-index (index 0 (bytevector-length a))
                 (not (= (bytevector-u8-ref a index) (bytevector-u8-ref b index))))))
    (if index (- (bytevector-u8-ref a index) (bytevector-u8-ref b index)) 0)))

; Values that nothing is registered for are in the order in which they were first hashed.
(define (%order-others a b registered)
  (if (pair? registered)
      (let* ((comparator (car registered)) (is? (comparator-type-test-predicate comparator)))
        (%by-type (a b)
          (is? (cond ((%same? comparator a b) 0)
                     ((and (%ordering comparator) (%before? comparator a b)) -1)
                     (else 1)))
          (%order-others a b (cdr registered))))
      (- (%hash-by-identity a) (%hash-by-identity b))))

(define (%default=? a b) (= (%order a b) 0))
(define (%default<? a b) (< (%order a b) 0))
(define (make-default-comparator) (%comparator %anything? %default=? %default<? default-hash))

; default-hash would not end on a circular key, and would lose one that is changed.
(define (make-eq-comparator) (%comparator %anything? eq? %default<? hash-by-identity))
(define (make-eqv-comparator) (%comparator %anything? eqv? %default<? hash-by-identity))
(define (make-equal-comparator) (%comparator %anything? equal? %default<? hash))

(provides (srfi 128) <=? <? =? >=? >? boolean-hash char-ci-hash char-hash comparator-check-type
  comparator-equality-predicate comparator-hash comparator-hash-function comparator-hashable? comparator-if<=>
  comparator-ordered? comparator-ordering-predicate comparator-register-default! comparator-test-type
  comparator-type-test-predicate comparator? default-hash hash-bound hash-salt make-comparator make-default-comparator
  make-eq-comparator make-equal-comparator make-eqv-comparator make-list-comparator make-pair-comparator
  make-vector-comparator number-hash string-ci-hash string-hash symbol-hash)

(provides (scheme comparator) <=? <? =? >=? >? boolean-hash char-ci-hash char-hash comparator-check-type
  comparator-equality-predicate comparator-hash comparator-hash-function comparator-hashable? comparator-if<=>
  comparator-ordered? comparator-ordering-predicate comparator-register-default! comparator-test-type
  comparator-type-test-predicate comparator? default-hash hash-bound hash-salt make-comparator make-default-comparator
  make-eq-comparator make-equal-comparator make-eqv-comparator make-list-comparator make-pair-comparator
  make-vector-comparator number-hash string-ci-hash string-hash symbol-hash)
