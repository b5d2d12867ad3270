#lang racket/base
(define-syntax-rule (message expression) (with-handlers ([exn:fail? exn-message]) expression))
(message (error 'a))
(message (error 'a "b ~a ~s" "x" "y"))
(message (error "a" 'b "c" '(1)))
(message (raise-argument-error 'f "x?" 'a))
(message (raise-arguments-error 'f "bad" "x" 'a))
(message (raise-user-error 'f "no"))
(message (hash-ref (hash) 'a))
(define (kind thunk)
  (with-handlers ([exn:fail:contract:divide-by-zero? (lambda (e) 'zero)]
                  [exn:fail:contract? (lambda (e) 'contract)]
                  [exn:fail? (lambda (e) 'fail)]
                  [symbol? values])
    (thunk)))
(map kind (list (lambda () (/ 1 0)) (lambda () (car 1)) (lambda () (error "x")) (lambda () (raise 'up)) (lambda () 1)))
(struct too-big exn:fail (size))
(with-handlers ([too-big? (lambda (e) (list (exn-message e) (too-big-size e) (exn:fail? e)))])
  (with-handlers ([string? values])
    (raise (too-big "too big" (current-continuation-marks) 9))))
(with-handlers ([number? add1])
  (dynamic-wind void (lambda () (raise 1)) (lambda () (displayln "left"))))
