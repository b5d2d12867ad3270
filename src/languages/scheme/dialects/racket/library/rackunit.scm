;;; RackUnit. Failures are reported on standard error.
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

(define (check holds? a b [message #f]) (%comparing check message a b (holds? a b)))
(define (check-equal? a b [message #f]) (%comparing check-equal? message a b (equal? a b)))
(define (check-eqv? a b [message #f]) (%comparing check-eqv? message a b (eqv? a b)))
(define (check-eq? a b [message #f]) (%comparing check-eq? message a b (eq? a b)))
(define (check-not-equal? a b [message #f]) (%comparing check-not-equal? message a b (not (equal? a b))))
(define (check-not-eqv? a b [message #f]) (%comparing check-not-eqv? message a b (not (eqv? a b))))
(define (check-not-eq? a b [message #f]) (%comparing check-not-eq? message a b (not (eq? a b))))
(define (check-= a b margin [message #f]) (%comparing check-= message a b (<= (magnitude (- a b)) margin)))
(define (check-within a b margin [message #f]) (%comparing check-within message a b (%near? a b margin)))
(define (check-true value [message #f]) (%testing check-true message value (eq? value #t)))
(define (check-false value [message #f]) (%testing check-false message value (not value)))
(define (check-not-false value [message #f]) (%testing check-not-false message value value))
(define (check-pred holds? value [message #f]) (%testing check-pred message value (holds? value)))
(define (check-regexp-match pattern text [message #f]) (%testing check-regexp-match message text (regexp-match? pattern text)))
(define (fail [message #f]) (%checked 'fail #f message ""))
(define (fail-check [message #f]) (%checked 'fail-check #f message ""))

(define (check-exn expected thunk [message #f])
  (%testing check-exn message thunk
    (guard (raised ((procedure? expected) (expected raised))
                   (else (and (exn:fail? raised) (regexp-match? expected (exn-message raised)))))
      (thunk)
      #f)))

(define (check-not-exn thunk [message #f]) (%testing check-not-exn message thunk (%surviving (begin (thunk) #t) raised #f)))

; A run goes on after a failure in a test. But no test expects it, so an analysis also tries the code with no handler.
(define-syntax-rule (%surviving body raised after)
  (let ((attempt (lambda () body)))
    (if (%either) (attempt) (guard (raised (else after)) (attempt)))))

(define-syntax-rule (check-match value pattern test ...)
  (let ((actual value)) (%testing check-match #f actual (match actual (pattern (and test ...)) (_ #f)))))

(define (%run-case name thunk)
  (let ((outer-names %test-names) (nested? %in-case?))
    (when name (set! %test-names (cons (~a name) outer-names)))
    (set! %in-case? #t)
    (let ((outcome (%surviving (begin (thunk) 0) raised
                     (if %case-failed? 1 (begin (%report "ERROR" (if (exn? raised) (exn-message raised) raised)) 2)))))
      (set! %case-failed? #f)
      (set! %test-names outer-names)
      (set! %in-case? nested?)
      (%count! outcome))))

(define-syntax-rule (test-case name form ...) (%run-case name (lambda () (void) form ... (void))))
(define-syntax-rule (test-begin form ...) (test-case #f form ...))
(define-syntax-rule (test-check name . operands) (test-case name (check . operands)))
(define-syntax-rule (test-pred name . operands) (test-case name (check-pred . operands)))
(define-syntax-rule (test-equal? name . operands) (test-case name (check-equal? . operands)))
(define-syntax-rule (test-eqv? name . operands) (test-case name (check-eqv? . operands)))
(define-syntax-rule (test-eq? name . operands) (test-case name (check-eq? . operands)))
(define-syntax-rule (test-= name . operands) (test-case name (check-= . operands)))
(define-syntax-rule (test-within name . operands) (test-case name (check-within . operands)))
(define-syntax-rule (test-true name . operands) (test-case name (check-true . operands)))
(define-syntax-rule (test-false name . operands) (test-case name (check-false . operands)))
(define-syntax-rule (test-not-false name . operands) (test-case name (check-not-false . operands)))
(define-syntax-rule (test-exn name . operands) (test-case name (check-exn . operands)))
(define-syntax-rule (test-not-exn name . operands) (test-case name (check-not-exn . operands)))

(define-syntax-rule (with-check-info ((name value) ...) body ...) (let () name ... value ... (let () body ...)))

(define-syntax-rule (define-check (name parameter ...) body ...)
  (define (name parameter ... [message #f]) (let () body ...) (void)))

(define-syntax-rule (define-simple-check (name parameter ...) body ...)
  (define (name parameter ... [message #f]) (%testing name message (list parameter ...) (let () body ...))))

(define-syntax define-binary-check
  (syntax-rules ()
    ((_ (name holds? a b)) (define-simple-check (name a b) (holds? a b)))
    ((_ (name a b) body ...) (define-simple-check (name a b) body ...))))

(define-record-type <test-suite> (%test-suite name thunk) test-suite? (name %suite-name) (thunk %suite-thunk))

(define-syntax test-suite
  (syntax-rules (#:before #:after)
    ((_ name #:before before form ...) (test-suite name (before) (%suite-forms form ...)))
    ((_ name #:after after form ...) (test-suite name form ... (after)))
    ((_ name form ...) (%test-suite name (lambda () (#%each-result %run-suite form) ... (void))))))

(define-syntax %suite-forms
  (syntax-rules (#:after)
    ((_ #:after after form ...) (begin form ... (after)))
    ((_ form ...) (begin form ...))))

(define-syntax-rule (define-test-suite name form ...) (define name (test-suite (symbol->string 'name) form ...)))
(define-syntax-rule (define/provide-test-suite name form ...) (begin (define-test-suite name form ...) (provide name)))

; A suite runs the suites that its expressions give.
(define (%run-suite value)
  (when (test-suite? value)
    (let ((outer-names %test-names))
      (set! %test-names (cons (~a (%suite-name value)) outer-names))
      ((%suite-thunk value))
      (set! %test-names outer-names))))

(define (run-tests suite [verbosity 'normal])
  (vector-fill! %tally 0)
  (%run-suite suite)
  (let ((bad (+ (vector-ref %tally 1) (vector-ref %tally 2))))
    (unless (eq? verbosity 'quiet)
      (fprintf (if (= bad 0) (current-output-port) (current-error-port))
               "~a success(es) ~a failure(s) ~a error(s) ~a test(s) run\n"
               (vector-ref %tally 0) (vector-ref %tally 1) (vector-ref %tally 2) (+ bad (vector-ref %tally 0))))
    bad))

(define (%near? a b margin)
  (cond ((and (number? a) (number? b)) (<= (magnitude (- a b)) margin))
        ((and (pair? a) (pair? b)) (and (%near? (car a) (car b) margin) (%near? (cdr a) (cdr b) margin)))
        ((and (vector? a) (vector? b)) (%near? (vector->list a) (vector->list b) margin))
        ((and (posn? a) (posn? b)) (and (%near? (posn-x a) (posn-x b) margin) (%near? (posn-y a) (posn-y b) margin)))
        (else (equal? a b))))
