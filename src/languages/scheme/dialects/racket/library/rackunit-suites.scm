;;; RackUnit's test cases and suites.
(shelf racket)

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
  (define (name parameter ... [message #f]) (%in-a-case (lambda () body ... (void)))))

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
