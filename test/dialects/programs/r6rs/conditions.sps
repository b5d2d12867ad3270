#!r6rs
(import (rnrs))

(define (show . items) (for-each (lambda (item) (write item) (display " ")) items) (newline))
(define-syntax caught (syntax-rules () ((_ expression) (guard (c (#t c)) expression))))
(define (kinds c)
  (map (lambda (is?) (is? c))
       (list condition? error? violation? assertion-violation? who-condition? message-condition? irritants-condition?)))

(define failed (caught (error 'fetch "no such key" 'a 2)))
(show (kinds failed) (condition-who failed) (condition-message failed) (condition-irritants failed))
(show (kinds (caught (assertion-violation #f "bad"))) (condition-who (caught (error "text" "bad"))))
(show (kinds (caught (vector-ref (vector) 0))) (kinds 'plain) (assert (+ 1 2)))
(show (assertion-violation? (caught (assert (= 1 2)))))

(define-condition-type &http &error make-http-error http-error? (status http-status))
(define-condition-type &redirect &http make-redirect redirect? (target redirect-target))
(define moved (condition (make-redirect 301 "/new") (make-message-condition "moved")))
(show (kinds moved) (http-status moved) (redirect-target moved) (redirect? (make-http-error 404)))
(show (length (simple-conditions (condition moved (make-warning) (condition)))))
(show (assertion-violation? (caught (http-status (make-warning)))))
(show ((condition-predicate (record-type-descriptor &http)) moved))

(show (with-exception-handler (lambda (c) 10) (lambda () (+ 1 (raise-continuable (make-warning))))))
(show (non-continuable-violation? (caught (with-exception-handler (lambda (c) 10) (lambda () (raise 'stop))))))
(show (guard (c ((assq 'b c) => cdr)) (guard (c ((assq 'a c) => cdr)) (raise '((b . 23))))))

(define misuse (caught (syntax-violation 'loop "needs a body" '(loop x) 'x)))
(show (syntax-violation? misuse) (condition-who misuse) (syntax->datum (syntax-violation-subform misuse)))
