;;; Numbers and vectors: racket/base, racket/math and racket/vector.
(shelf racket)

; The product of an exact zero and any number is an exact zero.
(define * (%from chez *))

(define pi 3.141592653589793)
(define (sgn n) (cond ((= n 0) n) ((exact? n) (if (< n 0) -1 1)) ((< n 0) -1.0) ((> n 0) 1.0) (else n)))
(define (degrees->radians angle) (* angle (/ pi 180)))
(define (radians->degrees angle) (* angle (/ 180 pi)))
(define (exact-positive-integer? value) (and (exact-integer? value) (> value 0)))
(define natural? exact-nonnegative-integer?)
(define (positive-integer? value) (and (integer? value) (> value 0)))
(define (negative-integer? value) (and (integer? value) (< value 0)))
(define (nonnegative-integer? value) (and (integer? value) (>= value 0)))
(define (nonpositive-integer? value) (and (integer? value) (<= value 0)))
(define inexact-real? flonum?)
(define double-flonum? flonum?)
(define real->double-flonum real->flonum)
(define (quotient/remainder a b) (values (quotient a b) (remainder a b)))
(define (bitwise-bit-set? n index) (odd? (arithmetic-shift n (- index))))

(define (integer-sqrt n)
  (cond ((< n 0) (make-rectangular 0 (integer-sqrt (- n))))
        ((exact? n) (%integer-sqrt n))
        (else (inexact (%integer-sqrt (exact n))))))

(define (integer-sqrt/remainder n) (let ((root (integer-sqrt n))) (values root (- n (* root root)))))

(define %random (%from common random))

; The last argument may be a generator, and all of them are the run's own.
(define random
  (case-lambda
    (() (%random))
    ((bound) (if (number? bound) (%random bound) (%random)))
    ((low high) (if (number? high) (+ low (%random (- high low))) (%random low)))
    ((low high generator) (+ low (%random (- high low))))))

(define (random-seed seed) (void))

(define vector-immutable vector)
(define (vector->immutable-vector items) (vector-copy items))
(define box-immutable box)
(define (vector-empty? items) (= (vector-length items) 0))
(define (vector-take items count) (vector-copy items 0 count))
(define (vector-drop items count) (vector-copy items count))
(define (vector-take-right items count) (vector-copy items (- (vector-length items) count)))
(define (vector-drop-right items count) (vector-copy items 0 (- (vector-length items) count)))
(define (vector-split-at items count) (values (vector-take items count) (vector-drop items count)))
(define (vector-filter keep? items) (list->vector (filter keep? (vector->list items))))
(define (vector-filter-not drop? items) (list->vector (filter-not drop? (vector->list items))))
(define (vector-argmin measure items) (%vector-best argmin measure items))
(define (vector-argmax measure items) (%vector-best argmax measure items))

(define-syntax-rule (%vector-best best measure items)
  (let ((all (vector->list items))) (if (pair? all) (best measure all) (%refuse 'best "the vector is empty"))))

(define vector-count
  (case-lambda
    ((counts? items) (count counts? (vector->list items)))
    ((counts? items other . more) (apply count counts? (%vector-lists (list* items other more))))))

(define vector-map!
  (case-lambda
    ((f items) (vector-copy! items 0 (vector-map f items)) items)
    ((f items other . more) (vector-copy! items 0 (apply vector-map f items other more)) items)))

(define (vector-member item items [same? equal?]) (index-of (vector->list items) item same?))
(define (vector-memq item items) (vector-member item items eq?))
(define (vector-memv item items) (vector-member item items eqv?))

(define (vector-sort items less? [start 0] [end #f] #:key [key #f] #:cache-keys? [cache? #f])
  (list->vector (list-sort (%by-key less? key) (vector->list items start (or end (vector-length items))))))

(define (vector-sort! items less? [start 0] [end #f] #:key [key #f] #:cache-keys? [cache? #f])
  (vector-copy! items start (vector-sort items less? start end (#%keywords #:key key))))
