;;; SRFI 27's sources of random bits. Every run draws the same numbers, so that a failure can be repeated.
(shelf srfi-27 (uses srfi))

(define-record-type <random-source> (%source position) random-source? (position %position %set-position!))

(define %positions 18446744073709551616)
(define (make-random-source) (%source 0))
(define default-random-source (%source 0))

(define (%next-integer source bound)
  (%set-position! source (+ (%position source) 1))
  (%draw bound (%position source)))

; The midpoint of one of 2^52 equal parts, and so never 0 or 1.
(define (%next-real source) (/ (+ (%next-integer source 4503599627370496) 0.5) 4503599627370496.0))

(define (random-integer bound) (%next-integer default-random-source bound))
(define (random-real) (%next-real default-random-source))

(define (random-source-state-ref source) (list 'random-state (%position source)))

(define (random-source-state-set! source state)
  (let ((position (%part state 1)))
    (if (exact-integer? position) (%set-position! source position) (%refuse "this is no source's state:" state))))

(define (random-source-randomize! source) (%set-position! source (random %positions)))

(define (random-source-pseudo-randomize! source i j)
  (%set-position! source (%draw %positions (+ (%draw %positions i) j))))

(define (%check-source source)
  (unless (random-source? source) (%wrong-type 'random-source-make-integers "a random source" source)))

(define (random-source-make-integers source)
  (%check-source source)
  (lambda (bound) (%next-integer source bound)))

; An exact unit gives exact numbers, which can be as close together as it asks.
(define random-source-make-reals
  (case-lambda
    ((source) (%check-source source) (lambda () (%next-real source)))
    ((source unit)
     (if (and (> unit 0) (< unit 1))
         (let ((parts (+ (exact (ceiling (/ 1 unit))) 1)))
           (if (and (exact? unit) (> parts 0))
               (lambda () (/ (+ (%next-integer source (- parts 1)) 1) parts))
               (random-source-make-reals source)))
         (%refuse "the unit must lie between 0 and 1:" unit)))))

(provides (srfi 27) default-random-source make-random-source random-integer random-real random-source-make-integers
  random-source-make-reals random-source-pseudo-randomize! random-source-randomize! random-source-state-ref
  random-source-state-set! random-source?)
