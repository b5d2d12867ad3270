/** Dynamic binding: parameters and `fluid-let`, both by swapping values in `dynamic-wind`. */
export const PARAMETERS = `
; A parameter gives its value when called with no argument, and is set by one. With two, as only parameterize calls
; it, it gives a thunk that exchanges its value with another.
(define make-parameter
  (case-lambda
    ((value) (make-parameter value values))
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
${["input", "output", "error"].map(portParameter).join("")}`;

function portParameter(direction: string): string {
  const name = `current-${direction}-port`;
  return `
(define ${name}
  (case-lambda
    (() (%${name}))
    ((port) (%set-${name}! port))
    ((binding port) (%swapper (%${name}) (%set-${name}!) port))))
`;
}
