;;; What a lazy program gets for `rackunit`. With no assignment or handlers, a failed check is reported and no more.
(shelf racket-lazy-rackunit)

(provides (rackunit lazy)
  check check-equal? check-eqv? check-eq? check-not-equal? check-not-eqv? check-not-eq? check-= check-true check-false
  check-not-false check-pred test-case test-begin test-equal? test-true test-false
  check-exn check-not-exn check-within check-regexp-match fail test-suite)

(define (%checked name passed?)
  (unless passed? (eprintf "--------------------\nFAILURE\nname:       ~a\n--------------------\n" name)))

(define (check holds? a b . message) (%checked 'check (holds? a b)))
(define (check-equal? a b . message) (%checked 'check-equal? (equal? a b)))
(define (check-eqv? a b . message) (%checked 'check-eqv? (eqv? a b)))
(define check-eq? check-eqv?)
(define (check-not-equal? a b . message) (%checked 'check-not-equal? (not (equal? a b))))
(define (check-not-eqv? a b . message) (%checked 'check-not-eqv? (not (eqv? a b))))
(define check-not-eq? check-not-eqv?)
(define (check-= a b margin . message) (%checked 'check-= (<= (magnitude (- a b)) margin)))
(define (check-true value . message) (%checked 'check-true (eq? value #t)))
(define (check-false value . message) (%checked 'check-false (not value)))
(define (check-not-false value . message) (%checked 'check-not-false value))
(define (check-pred holds? value . message) (%checked 'check-pred (holds? value)))
(define (test-equal? name a b) (check-equal? a b))
(define (test-true name value) (check-true value))
(define (test-false name value) (check-false value))

(define-syntax-rule (test-begin form ...) (let () (void) form ... (void)))
(define-syntax-rule (test-case name form ...) (test-begin name form ...))
(define-syntax-rule (test-suite . operands) (%opaque "a lazy program cannot keep a suite of tests" . operands))
