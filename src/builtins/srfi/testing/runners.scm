;;; SRFI 64's test runners. The simple one prints what Guile's does, but writes no log.
(shelf srfi-64 (uses srfi))

(define-record-type <test-runner>
  (%runner on-test-begin on-test-end on-group-begin on-group-end on-bad-count on-bad-end-name on-final
           passes failures unexpected-passes expected-failures skips total
           to-skip to-fail to-run groups group-names temporary? aux-value result)
  test-runner?
  (on-test-begin test-runner-on-test-begin test-runner-on-test-begin!)
  (on-test-end test-runner-on-test-end test-runner-on-test-end!)
  (on-group-begin test-runner-on-group-begin test-runner-on-group-begin!)
  (on-group-end test-runner-on-group-end test-runner-on-group-end!)
  (on-bad-count test-runner-on-bad-count test-runner-on-bad-count!)
  (on-bad-end-name test-runner-on-bad-end-name test-runner-on-bad-end-name!)
  (on-final test-runner-on-final test-runner-on-final!)
  (passes %passes test-runner-pass-count!)
  (failures %failures test-runner-fail-count!)
  (unexpected-passes %unexpected-passes test-runner-xpass-count!)
  (expected-failures %expected-failures test-runner-xfail-count!)
  (skips %skips test-runner-skip-count!)
  (total %total %set-total!)
  (to-skip %to-skip %set-to-skip!)
  (to-fail %to-fail %set-to-fail!)
  (to-run %to-run %set-to-run!)
  (groups %groups %set-groups!)
  (group-names %group-names test-runner-group-stack!)
  (temporary? %temporary? %set-temporary!)
  (aux-value %aux-value test-runner-aux-value!)
  (result %result-of))

(define-syntax %runner-with
  (syntax-rules ()
    ((_ hook ...) (%runner hook ... 0 0 0 0 0 0 '() '() #f '() '() #f #f (%empty-result)))))

(define (%ignore . arguments) (void))
(define (test-runner-null) (%runner-with %ignore %ignore %ignore %ignore %ignore %ignore %ignore))

(define (test-runner-simple)
  (%runner-with test-on-test-begin-simple test-on-test-end-simple test-on-group-begin-simple test-on-group-end-simple
                test-on-bad-count-simple test-on-bad-end-name-simple test-on-final-simple))

(define (test-runner-reset runner)
  (test-runner-pass-count! runner 0)
  (test-runner-fail-count! runner 0)
  (test-runner-xpass-count! runner 0)
  (test-runner-xfail-count! runner 0)
  (test-runner-skip-count! runner 0)
  (%set-total! runner 0)
  (%set-to-skip! runner '())
  (%set-to-fail! runner '())
  (%set-to-run! runner #f)
  (%set-groups! runner '())
  (test-runner-group-stack! runner '())
  (test-result-clear runner))

; As make-parameter, whose calls at start-up an analysis would merge.
(define-syntax %parameter
  (syntax-rules ()
    ((_ initial)
     (let ((value initial))
       (case-lambda (() value) ((new) (set! value new)) ((binding new) (%swapper value new)))))))

(define test-runner-current (%parameter #f))
(define test-runner-factory (%parameter test-runner-simple))
(define (test-runner-create) ((test-runner-factory)))

; An analysis cannot tell that there is a current runner, and programs pass it on without a test.
(define-syntax %present
  (syntax-rules ()
    ((_ runner) (or runner (%refuse "there is no test runner: test-begin makes one")))))

(define (test-runner-get) (%present (test-runner-current)))
(define (test-runner-pass-count runner) (%passes (%present runner)))
(define (test-runner-fail-count runner) (%failures (%present runner)))
(define (test-runner-xpass-count runner) (%unexpected-passes (%present runner)))
(define (test-runner-xfail-count runner) (%expected-failures (%present runner)))
(define (test-runner-skip-count runner) (%skips (%present runner)))
(define (test-runner-aux-value runner) (%aux-value (%present runner)))
(define (test-runner-group-stack runner) (%group-names (%present runner)))
(define (test-runner-group-path runner) (reverse (test-runner-group-stack runner)))

(define-syntax test-with-runner
  (syntax-rules ()
    ((_ runner body ...) (%with-runner runner (lambda () body ...)))))

(define (%with-runner runner thunk)
  (parameterize ((test-runner-current runner)) (thunk)))

;;; The simple runner

(define %log-to-file (box #t))

; Programs assign it, and an assignment to a built-in variable would not reach the library.
(define-syntax test-log-to-file
  (identifier-syntax (name (unbox %log-to-file)) ((set! name value) (set-box! %log-to-file value))))

(define (test-on-test-begin-simple runner) (void))
(define (test-on-group-end-simple runner) (void))

(define (test-on-group-begin-simple runner name count)
  (when (null? (%group-names runner))
    (printf "%%%% Starting test ~a" name)
    (let ((log (unbox %log-to-file)))
      (when log (printf "  (Writing full log to ~s)" (if (string? log) log (format "~a.log" name)))))
    (newline)))

(define (test-on-test-end-simple runner)
  (let* ((result (%result-of runner)) (kind (%kind result)) (name (%name result)))
    (when (or (eq? kind 'fail) (eq? kind 'xpass))
      (printf "~a:~a: ~a" (%file result) (%line result) (if (eq? kind 'fail) "FAIL" "XPASS"))
      (unless (eq? name '%absent) (printf " ~a" name))
      (newline))))

(define (test-on-bad-count-simple runner count expected)
  (printf "*** Total number of tests was ~a but should be ~a. ***~%" count expected)
  (printf "*** Discrepancy indicates testsuite error or exceptions. ***~%"))

(define (test-on-bad-end-name-simple runner begin-name end-name)
  (%refuse (format "test-end ~a does not match test-begin ~a" end-name begin-name)))

(define (test-on-final-simple runner)
  (define (line label count)
    (when (> count 0) (printf "# of ~a~a~%" label count)))
  (line "expected passes      " (%passes runner))
  (line "expected failures    " (%expected-failures runner))
  (line "unexpected successes " (%unexpected-passes runner))
  (line "unexpected failures  " (%failures runner))
  (line "skipped tests        " (%skips runner)))
