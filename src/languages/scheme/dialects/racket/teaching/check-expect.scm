;;; `check-expect` and its kin. A check waits until `test` is called, or a teaching language's module has run.
(shelf racket)

; Each is a thunk that gives #f, or what is wrong.
(define %waiting-checks '())
(define %checks-run 0)
(define %checks-failed 0)

(define (%add-check! check) (set! %waiting-checks (cons check %waiting-checks)))

(define-syntax-rule (%expect ((name expression) ...) passed? complaint)
  (%add-check! (lambda () (let ((name expression) ...) (if passed? #f (format complaint name ...))))))

(define-syntax-rule (check-expect expression wanted)
  (%expect ((actual expression) (expected wanted)) (equal? actual expected)
           "Actual value ~v differs from ~v, the expected value."))

; Both sides should draw the same random numbers, which a run cannot repeat. So they are only evaluated.
(define-syntax-rule (check-random expression wanted) (%add-check! (lambda () expression wanted #f)))

(define-syntax-rule (%expect-within expression wanted margin)
  (%expect ((actual expression) (most margin) (expected wanted)) (%near? actual expected most)
           "Actual value ~v is not within ~v of expected value ~v."))

(define-syntax-rule (check-member-of expression wanted ...)
  (%expect ((actual expression) (expected (list wanted ...))) (member actual expected)
           "Actual value ~v differs from all given members in ~v."))

(define-syntax-rule (check-range expression least most)
  (%expect ((actual expression) (low least) (high most)) (<= low actual high)
           "Actual value ~v is not between ~v and ~v, inclusive."))

(define-syntax-rule (check-satisfied expression holds?)
  (%expect ((actual expression) (name 'holds?)) (holds? actual) "Actual value ~v does not satisfy ~a."))

(define-syntax check-error
  (syntax-rules ()
    ((_ expression)
     (%add-check! (lambda () (guard (raised (else #f)) (format "Expected an error, but got ~v." expression)))))
    ((_ expression message)
     (%expect ((actual (guard (raised (else (and (exn? raised) (exn-message raised)))) expression #f))
               (expected message))
              (equal? actual expected)
              "The error ~v differs from ~v, the expected one."))))

(define (#%run-checks)
  (let ((checks (reverse %waiting-checks)))
    (set! %waiting-checks '())
    (for-each (lambda (check)
                (let ((complaint (%surviving (check) raised (if (exn? raised) (exn-message raised) "It raised."))))
                  (set! %checks-run (+ %checks-run 1))
                  (when complaint
                    (set! %checks-failed (+ %checks-failed 1))
                    (eprintf "Check failure: ~a\n" complaint))))
              checks)))

(define (%test)
  (#%run-checks)
  (cond ((> %checks-failed 0) (printf "Ran ~a tests.\n~a of them failed.\n" %checks-run %checks-failed))
        ((= %checks-run 1) (printf "The test passed!\n"))
        ((= %checks-run 2) (printf "Both tests passed!\n"))
        ((> %checks-run 2) (printf "All ~a tests passed!\n" %checks-run))))

(define-syntax-rule (test) (%test))
