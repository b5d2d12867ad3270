;;; SRFI 64's test cases. Each runs its expression under a handler, so a failure there is no finding.
(shelf srfi-64)

(define-syntax define-test
  (syntax-rules ()
    ((_ keyword judge operand ...)
     (define-syntax keyword
       (syntax-rules ()
         ((_ operand ...) (%test-case '%absent (keyword operand ...) judge operand ...))
         ((_ name operand ...) (%test-case name (keyword name operand ...) judge operand ...)))))))

(define-syntax %test-case
  (syntax-rules ()
    ((_ name form (judge given ...) operand ...)
     (let ((runner (%start-test name 'form (%source-file) (%source-line))))
       (when runner (judge runner given ... (lambda () operand) ...))))))

(define-test test-assert (%judge-truth) expression)
(define-test test-eq (%judge-likeness eq?) expected expression)
(define-test test-eqv (%judge-likeness eqv?) expected expression)
(define-test test-equal (%judge-likeness equal?) expected expression)
(define-test test-approximate (%judge-nearness) expected expression margin)

(define-syntax test-error
  (syntax-rules ()
    ((_ expression) (%test-case '%absent (test-error expression) (%judge-failure) #t expression))
    ((_ type expression) (%test-case '%absent (test-error type expression) (%judge-failure) type expression))
    ((_ name type expression) (%test-case name (test-error name type expression) (%judge-failure) type expression))))

; Gives the runner, or #f if the test is skipped.
(define (%start-test name form file line)
  (let* ((runner (test-runner-get)) (result (%result-of runner)))
    (%describe! runner name form file line)
    (let ((skipped? (%skipped? runner)))
      (cond (skipped? (%set-kind! result 'skip))
            ((%any-matches? (%to-fail runner) runner) (%set-kind! result 'xfail)))
      ((test-runner-on-test-begin runner) runner)
      (when skipped?
        (test-runner-skip-count! runner (+ (%skips runner) 1))
        (%report runner 'skip))
      (and (not skipped?) runner))))

(define (%report runner kind)
  (%set-kind! (%result-of runner) kind)
  (%set-total! runner (+ (%total runner) 1))
  ((test-runner-on-test-end runner) runner)
  (void))

; `to-fail?` is read before the expression runs, since that may hold tests too.
(define (%finish-test runner to-fail? passed?)
  (cond ((and passed? to-fail?) (test-runner-xpass-count! runner (+ (%unexpected-passes runner) 1)))
        (passed? (test-runner-pass-count! runner (+ (%passes runner) 1)))
        (to-fail? (test-runner-xfail-count! runner (+ (%expected-failures runner) 1)))
        (else (test-runner-fail-count! runner (+ (%failures runner) 1))))
  (%report runner (if passed? (if to-fail? 'xpass 'pass) (if to-fail? 'xfail 'fail))))

; Runs a test's expression, and finishes the test by whether its value is accepted, or else by `if-raised`.
(define (%attempt runner thunk accepted? if-raised)
  (let* ((result (%result-of runner)) (to-fail? (eq? (%kind result) 'xfail)))
    (%finish-test runner to-fail?
      (call/cc
        (lambda (leave)
          (with-exception-handler
            (lambda (raised)
              (unless (or if-raised to-fail?) (%unexpected raised))
              (%set-actual-error! result raised)
              (leave if-raised))
            (lambda ()
              (let ((value (thunk)))
                (%set-actual-value! result value)
                (accepted? value)))))))))

(define (%judge-truth runner thunk) (%attempt runner thunk (lambda (value) value) #f))

(define (%judge-likeness runner same? expectation thunk)
  (let ((expected (expectation)))
    (%set-expected-value! (%result-of runner) expected)
    (%attempt runner thunk (lambda (value) (same? expected value)) #f)))

(define (%judge-nearness runner expectation thunk margin)
  (%judge-likeness runner
                   (lambda (expected value) (let ((most (margin))) (<= (- expected most) value (+ expected most))))
                   expectation
                   thunk))

; As in Guile, an error of any type will do.
(define (%judge-failure runner type thunk)
  (%set-expected-error! (%result-of runner) (type))
  (%attempt runner thunk (lambda (value) #f) #t))

(define (test-read-eval-string text)
  (let* ((port (open-input-string text)) (datum (read port)))
    (if (eof-object? (read-char port)) (eval datum) (%refuse "there is text after the expression in" text))))
