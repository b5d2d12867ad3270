;;; Numbers.
(shelf guile)

(define most-positive-fixnum 2305843009213693951)
(define most-negative-fixnum -2305843009213693952)
(define (inf) +inf.0)
(define (nan) +nan.0)
(define (inf? number) (infinite? number))
(define (log10 number) (log number 10))
(define (integer-expt base power) (expt base power))
(define (bit-extract bits start end) (logand (ash bits (- start)) (- (ash 1 (- end start)) 1)))
(define (round-ash bits count) (round (* bits (expt 2 count))))

(define (modulo-expt base power modulus)
  (cond ((< power 0) (%declared 'modulo-expt 'integer))
        ((= power 0) (modulo 1 modulus))
        (else (let ((half (modulo-expt base (quotient power 2) modulus)))
                (modulo (* half half (if (odd? power) base 1)) modulus)))))

; Guile's divisions take any real numbers.
(define-syntax %define-division
  (syntax-rules ()
    ((_ (both quotient remainder) (dividend divisor) rounded)
     (begin (define (quotient dividend divisor) rounded)
            (define (remainder dividend divisor) (- dividend (* divisor (quotient dividend divisor))))
            (define (both dividend divisor) (values (quotient dividend divisor) (remainder dividend divisor)))))))

(define %floor-quotient (%from common floor-quotient))
(define %truncate-quotient (%from common truncate-quotient))

(defines (floor/ floor-quotient floor-remainder)
  (%define-division (floor/ floor-quotient floor-remainder) (a b)
    (if (and (integer? a) (integer? b)) (%floor-quotient a b) (floor (/ a b)))))

(defines (truncate/ truncate-quotient truncate-remainder)
  (%define-division (truncate/ truncate-quotient truncate-remainder) (a b)
    (if (and (integer? a) (integer? b)) (%truncate-quotient a b) (truncate (/ a b)))))

(defines (ceiling/ ceiling-quotient ceiling-remainder)
  (%define-division (ceiling/ ceiling-quotient ceiling-remainder) (a b) (ceiling (/ a b))))

(defines (round/ round-quotient round-remainder)
  (%define-division (round/ round-quotient round-remainder) (a b) (round (/ a b))))

(defines (euclidean/ euclidean-quotient euclidean-remainder)
  (%define-division (euclidean/ euclidean-quotient euclidean-remainder) (a b)
    (if (< b 0) (ceiling (/ a b)) (floor (/ a b)))))

(defines (centered/ centered-quotient centered-remainder)
  (%define-division (centered/ centered-quotient centered-remainder) (a b)
    (if (< b 0) (ceiling (- (/ a b) 1/2)) (floor (+ (/ a b) 1/2)))))

;;; A run has one sequence of random numbers, whatever the state.

(define-record-type <random-state> (%random-state) %random-state?)

(define %random (%from common random))
(define (random bound #:optional state) (%random bound))
(define (random:uniform #:optional state) (%random 1.0))
(define (seed->random-state seed) (%random-state))
(define (copy-random-state #:optional state) (%random-state))
(define (random-state-from-platform) (%random-state))
