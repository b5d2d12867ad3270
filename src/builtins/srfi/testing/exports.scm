;;; What SRFI 64 exports.
(shelf srfi-64)

; The SRFI and its implementations have these as syntax.
(define-syntax define-call
  (syntax-rules ()
    ((_ name procedure) (define-syntax name (syntax-rules () ((_ . operands) (procedure . operands)))))))

(define-call %test-begin test-begin)
(define-call %test-expect-fail test-expect-fail)
(define-call %test-match-all test-match-all)
(define-call %test-match-any test-match-any)
(define-call %test-match-nth test-match-nth)
(define-call %test-result-ref test-result-ref)
(define-call %test-skip test-skip)

(provides (srfi 64) test-apply test-approximate test-assert test-end test-eq test-equal test-eqv test-error test-group
  test-group-with-cleanup test-log-to-file test-match-name test-on-bad-count-simple test-on-bad-end-name-simple
  test-on-final-simple test-on-group-begin-simple test-on-group-end-simple test-on-test-begin-simple
  test-on-test-end-simple test-passed? test-read-eval-string test-result-alist test-result-alist! test-result-clear
  test-result-kind test-result-remove test-result-set! test-runner-aux-value test-runner-aux-value! test-runner-create
  test-runner-current test-runner-factory test-runner-fail-count test-runner-fail-count! test-runner-get
  test-runner-group-path test-runner-group-stack test-runner-group-stack! test-runner-null test-runner-on-bad-count
  test-runner-on-bad-count! test-runner-on-bad-end-name test-runner-on-bad-end-name! test-runner-on-final
  test-runner-on-final! test-runner-on-group-begin test-runner-on-group-begin! test-runner-on-group-end
  test-runner-on-group-end! test-runner-on-test-begin test-runner-on-test-begin! test-runner-on-test-end
  test-runner-on-test-end! test-runner-pass-count test-runner-pass-count! test-runner-reset test-runner-simple
  test-runner-skip-count test-runner-skip-count! test-runner-test-name test-runner-xfail-count test-runner-xfail-count!
  test-runner-xpass-count test-runner-xpass-count! test-runner? test-with-runner
  (rename %test-begin test-begin) (rename %test-expect-fail test-expect-fail) (rename %test-match-all test-match-all)
  (rename %test-match-any test-match-any) (rename %test-match-nth test-match-nth)
  (rename %test-result-ref test-result-ref) (rename %test-skip test-skip))
