;;; Dynamic binding: parameters and `fluid-let`, both by swapping values in `dynamic-wind`.

; A parameter gives its value when called with no argument, and is set by one. With two, as only parameterize calls
; it, it gives a thunk that exchanges its value with another.
(define make-parameter
  (case-lambda
    ((value) (make-parameter value values))
    ((initial convert name . realm) (make-parameter initial (or convert values)))
    ((initial convert)
     (let* ((value (convert initial))
            (parameter
              (case-lambda
                (() value)
                ((new) (set! value (convert new)))
                ((binding new) (%swapper value (convert new))))))
       parameter))))

(define-syntax %swapper
  (syntax-rules ()
    ((_ variable initial) (%swapper variable (set! variable) initial))
    ((_ current (assign ...) initial)
     (let ((other initial))
       (lambda ()
         (let ((old current))
           (assign ... other)
           (set! other old)))))))

; Evaluates each swapper, then runs the body between the swaps and their undoing in reverse.
(define-syntax %swapping
  (syntax-rules ()
    ((_ () () () body ...) (let () body ...))
    ((_ () (in ...) (out ...) body ...)
     (dynamic-wind (lambda () (in) ...) (lambda () body ...) (lambda () (out) ...)))
    ((_ (swapper more ...) (in ...) (out ...) body ...)
     (let ((swap swapper)) (%swapping (more ...) (in ... swap) (swap out ...) body ...)))))

(define-syntax parameterize
  (syntax-rules ()
    ((_ ((parameter value) ...) body ...) (%swapping ((parameter 'bind value) ...) () () body ...))))

(define-syntax fluid-let
  (syntax-rules ()
    ((_ ((variable value) ...) body ...) (%swapping ((%swapper variable value) ...) () () body ...))))

(define current-input-port
  (case-lambda
    (() (%current-input-port))
    ((port) (%set-current-input-port! port))
    ((binding port) (%swapper (%current-input-port) (%set-current-input-port!) port))))

(define current-output-port
  (case-lambda
    (() (%current-output-port))
    ((port) (%set-current-output-port! port))
    ((binding port) (%swapper (%current-output-port) (%set-current-output-port!) port))))

(define current-error-port
  (case-lambda
    (() (%current-error-port))
    ((port) (%set-current-error-port! port))
    ((binding port) (%swapper (%current-error-port) (%set-current-error-port!) port))))
