;;; RackUnit's checks. Failures are reported on standard error.
(shelf racket)

; The names of the suites and the case under way, innermost first.
(define %test-names '())
(define %in-case? #f)
(define %case-failed? #f)

; The numbers of successes, failures and errors, in `run-tests`.
(define %tally (make-vector 3 0))
(define (%count! index) (vector-set! %tally index (+ (vector-ref %tally index) 1)))

(define (%report heading text)
  (eprintf "--------------------\n~a~a\n~a\n--------------------\n"
           (if (null? %test-names) "" (~a (string-join (reverse %test-names) " > ") "\n")) heading text))

; A failed check ends its test case. Outside one, it is a case by itself.
(define (%checked name passed? message details)
  (unless passed?
    (%report "FAILURE" (format "name:       ~a~a~a" name (if message (format "\nmessage:    ~v" message) "") details)))
  (cond ((not %in-case?) (%count! (if passed? 0 1)))
        ((not passed?) (set! %case-failed? #t) (%refuse name "the check failed"))))

(define-syntax-rule (%comparing name message actual expected passed?)
  (let ((passed passed?))
    (%checked 'name passed message (if passed "" (format "\nactual:     ~v\nexpected:   ~v" actual expected)))))

(define-syntax-rule (%testing name message value passed?)
  (let ((passed passed?)) (%checked 'name passed message (if passed "" (format "\nparams:     ~v" (list value))))))

(define (%check holds? a b [message #f]) (%comparing check message a b (holds? a b)))
(define (%check-equal? a b [message #f]) (%comparing check-equal? message a b (equal? a b)))
(define (%check-eqv? a b [message #f]) (%comparing check-eqv? message a b (eqv? a b)))
(define (%check-eq? a b [message #f]) (%comparing check-eq? message a b (eq? a b)))
(define (%check-not-equal? a b [message #f]) (%comparing check-not-equal? message a b (not (equal? a b))))
(define (%check-not-eqv? a b [message #f]) (%comparing check-not-eqv? message a b (not (eqv? a b))))
(define (%check-not-eq? a b [message #f]) (%comparing check-not-eq? message a b (not (eq? a b))))
(define (%check-= a b margin [message #f]) (%comparing check-= message a b (<= (magnitude (- a b)) margin)))
(define (%check-within a b margin [message #f]) (%comparing check-within message a b (%near? a b margin)))
(define (%check-true value [message #f]) (%testing check-true message value (eq? value #t)))
(define (%check-false value [message #f]) (%testing check-false message value (not value)))
(define (%check-not-false value [message #f]) (%testing check-not-false message value value))
(define (%check-pred holds? value [message #f]) (%testing check-pred message value (holds? value)))
(define (%check-regexp-match pattern text [message #f])
  (%testing check-regexp-match message text (regexp-match? pattern text)))
(define (%fail [message #f]) (%checked 'fail #f message ""))
(define (fail-check [message #f]) (%checked 'fail-check #f message ""))

(define (%check-exn expected thunk [message #f])
  (%testing check-exn message thunk
    (guard (raised ((procedure? expected) (expected raised))
                   (else (and (exn:fail? raised) (regexp-match? expected (exn-message raised)))))
      (thunk)
      #f)))

(define (%check-not-exn thunk [message #f])
  (%testing check-not-exn message thunk (%surviving (begin (thunk) #t) raised #f)))

; A run goes on after a failure in a test. But no test expects it, so an analysis also tries the code with no handler.
(define-syntax-rule (%surviving body raised after)
  (let ((attempt (lambda () body)))
    (if (%analysing?)
        (attempt)
        (guard (raised (else (unless %case-failed? (%unexpected raised)) after)) (attempt)))))

(define-syntax-rule (check-match value pattern test ...)
  (let ((actual value)) (%testing check-match #f actual (match actual (pattern (and test ...)) (_ #f)))))

; A check's operands are evaluated as part of its case. Its bare name is a procedure.
(define ((%check-transformer procedure) form)
  (syntax-case form ()
    ((_ . operands) #`(%in-a-case (lambda () (#,procedure . operands))))
    (_ procedure)))

(define (%in-a-case thunk) (if %in-case? (thunk) (%run-case #f thunk)))

(define-syntax check (%check-transformer #'%check))
(define-syntax check-equal? (%check-transformer #'%check-equal?))
(define-syntax check-eqv? (%check-transformer #'%check-eqv?))
(define-syntax check-eq? (%check-transformer #'%check-eq?))
(define-syntax check-not-equal? (%check-transformer #'%check-not-equal?))
(define-syntax check-not-eqv? (%check-transformer #'%check-not-eqv?))
(define-syntax check-not-eq? (%check-transformer #'%check-not-eq?))
(define-syntax check-= (%check-transformer #'%check-=))
(define-syntax check-within (%check-transformer #'%check-within))
(define-syntax check-true (%check-transformer #'%check-true))
(define-syntax check-false (%check-transformer #'%check-false))
(define-syntax check-not-false (%check-transformer #'%check-not-false))
(define-syntax check-pred (%check-transformer #'%check-pred))
(define-syntax check-regexp-match (%check-transformer #'%check-regexp-match))
(define-syntax fail (%check-transformer #'%fail))
(define-syntax check-exn (%check-transformer #'%check-exn))
(define-syntax check-not-exn (%check-transformer #'%check-not-exn))

(define (%near? a b margin)
  (cond ((and (number? a) (number? b)) (<= (magnitude (- a b)) margin))
        ((and (pair? a) (pair? b)) (and (%near? (car a) (car b) margin) (%near? (cdr a) (cdr b) margin)))
        ((and (vector? a) (vector? b)) (%near? (vector->list a) (vector->list b) margin))
        ((and (posn? a) (posn? b)) (and (%near? (posn-x a) (posn-x b) margin) (%near? (posn-y a) (posn-y b) margin)))
        (else (equal? a b))))
