;;; (chibi test), with which many portable R7RS libraries are tested. It prints each failure, and each group's count.
(shelf chibi-test)

(provides (chibi test) test test-equal test-assert test-not test-error test-values test-group test-begin test-end
  test-exit test-failure-count test-equal? current-test-comparator current-test-epsilon current-test-verbosity)

(define (test-equal? expected actual)
  (or (equal? expected actual)
      (and (number? expected)
           (number? actual)
           (inexact? expected)
           (let ((scale (if (zero? expected) 1 (magnitude expected))))
             (< (magnitude (- expected actual)) (* scale (current-test-epsilon)))))))

(define current-test-epsilon (make-parameter 1e-5))
(define current-test-comparator (make-parameter test-equal?))
(define current-test-verbosity (make-parameter #f))

(define %passes 0)
(define %failures 0)
;; For each open group, the counts at its start.
(define %groups '())

(define (test-failure-count) %failures)
(define (test-exit) (exit (zero? %failures)))

(define (test-begin . name) (set! %groups (cons (cons %passes %failures) %groups)))

(define (test-end . name)
  (let ((groups %groups))
    (when (pair? groups)
      (let ((passes (- %passes (caar groups)))
            (failures (- %failures (cdar groups))))
        (set! %groups (cdr groups))
        (for-each display (list passes " out of " (+ passes failures) " tests passed.\n"))))))

(define (%record name passed?)
  (cond (passed? (set! %passes (+ %passes 1)))
        (else (set! %failures (+ %failures 1))
              (display "FAIL: ")
              (write name)
              (newline))))

(define-syntax %check
  (syntax-rules ()
    ((_ name expression holds) (%record (or name 'expression) (guard (failure (#t (%unexpected failure) #f)) holds)))))

(define-syntax test
  (syntax-rules ()
    ((_ expected actual) (test #f expected actual))
    ((_ name expected actual) (test-equal (current-test-comparator) name expected actual))))

(define-syntax test-equal
  (syntax-rules ()
    ((_ same? expected actual) (test-equal same? #f expected actual))
    ((_ same? name expected actual) (%check name actual (same? expected actual)))))

(define-syntax test-assert
  (syntax-rules ()
    ((_ expression) (test-assert #f expression))
    ((_ name expression) (%check name expression expression))))

(define-syntax test-not
  (syntax-rules ()
    ((_ expression) (test-not #f expression))
    ((_ name expression) (%check name expression (not expression)))))

(define-syntax test-values
  (syntax-rules ()
    ((_ expected actual) (test-values #f expected actual))
    ((_ name expected actual)
     (test name (call-with-values (lambda () expected) list) (call-with-values (lambda () actual) list)))))

(define-syntax test-error
  (syntax-rules ()
    ((_ expression) (test-error #f expression))
    ((_ name expression) (test-error name (lambda (failure) #t) expression))
    ((_ name expected? expression) (%check name expression (guard (failure (#t (expected? failure))) expression #f)))))

(define-syntax test-group
  (syntax-rules () ((_ name body ...) (begin (test-begin name) (let () body ... (test-end name))))))
