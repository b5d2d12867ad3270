(define-library (shapes stack)
  (export make-stack push! (rename take! pop!) with-pushed)
  (import (scheme base))
  (cond-expand
    ((library (no such library)) (import (no such library)))
    (r7rs (begin (define bottom '()))))
  (begin
    (define-record-type <stack> (stack items) stack? (items items set-items!))
    (define (make-stack) (stack bottom))
    (define (push! stack item) (set-items! stack (cons item (items stack))))
    (define (take! stack)
      (when (null? (items stack)) (error "empty stack" 'pop!))
      (let ((top (car (items stack))))
        (set-items! stack (cdr (items stack)))
        top))
    (define-syntax with-pushed
      (syntax-rules ()
        ((_ (stack item) body) (dynamic-wind (lambda () (push! stack item)) (lambda () body) (lambda () (take! stack))))))))
