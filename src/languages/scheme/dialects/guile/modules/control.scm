;;; (ice-9 control).
(shelf guile-control (uses guile))

(provides (ice-9 control))

(define (abort . arguments) (abort-to-prompt* (default-prompt-tag) arguments))
(define (suspendable-continuation? tag) (%declared 'suspendable-continuation? 'true 'false))
(define-syntax let-escape-continuation (%from common let/ec))

(define (%default-handler continuation procedure)
  (call-with-prompt (default-prompt-tag) (lambda () (procedure continuation)) %default-handler))

(define-syntax %
  (syntax-rules ()
    ((_ expression) (% expression %default-handler))
    ((_ expression handler) (% (default-prompt-tag) expression handler))
    ((_ tag expression handler) (call-with-prompt tag (lambda () expression) handler))))

(define (reset* thunk) (call-with-prompt (default-prompt-tag) thunk %default-handler))

(define (shift* receiver)
  (abort (lambda (continuation) (receiver (lambda results (reset* (lambda () (%apply continuation results))))))))

(define-syntax reset
  (syntax-rules ()
    ((_ body ...) (reset* (lambda () body ...)))))

(define-syntax shift
  (syntax-rules ()
    ((_ name body ...) (shift* (lambda (name) body ...)))))
