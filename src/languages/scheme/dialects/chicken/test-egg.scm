;;; The egg `test`, whose macros would otherwise hide the code within them.
(shelf chicken-test (uses habits))

(provides (test) test test-assert test-error test-group test-begin test-end test-exit test-failure-count
  current-test-comparator current-test-epsilon current-test-verbosity)

(define %failures (box 0))
(define (test-failure-count . new) (unbox %failures))
(define current-test-epsilon (%parameter 1e-5))
(define current-test-verbosity (%parameter #t))

(define current-test-comparator
  (%parameter
    (lambda (expected got)
      (or (equal? expected got)
          (and (flonum? expected)
               (flonum? got)
               (<= (abs (- expected got)) (* (current-test-epsilon) (max (abs expected) 1))))))))

(define (%report name passed?)
  (unless passed? (set-box! %failures (+ (unbox %failures) 1)))
  (printf "~a [~a]~%" name (if passed? "PASS" "FAIL")))

; The real ones catch errors too, but a test that can only raise one is worth a finding.
(define-syntax test
  (syntax-rules ()
    ((_ expected expression) (test 'expression expected expression))
    ((_ name expected expression) (%report name ((current-test-comparator) expected expression)))))

(define-syntax test-assert
  (syntax-rules ()
    ((_ expression) (test-assert 'expression expression))
    ((_ name expression) (%report name expression))))

(define-syntax test-error
  (syntax-rules ()
    ((_ expression) (test-error 'expression expression))
    ((_ name expression) (%report name (guard (raised (else #t)) expression #f)))))

(define-syntax test-group
  (syntax-rules ()
    ((_ name body ...) (let () (test-begin name) body ... (test-end name)))))

(define (test-begin . name) (void))
(define (test-end . name) (void))
(define (test-exit . status) (exit (if (zero? (unbox %failures)) 0 (%first-or status 1))))
