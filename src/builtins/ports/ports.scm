;;; Input and output that takes a procedure, and formatted output.

(define (call-with-port port procedure)
  (let ((result (procedure port)))
    (close-port port)
    result))

(define (call-with-input-file path procedure) (call-with-port (open-input-file path) procedure))
(define (call-with-output-file path procedure) (call-with-port (open-output-file path) procedure))
(define (call-with-input-string text procedure) (procedure (open-input-string text)))

(define (call-with-output-string procedure)
  (let ((port (open-output-string)))
    (procedure port)
    (get-output-string port)))

(define (with-input-from-port port thunk) (parameterize ((current-input-port port)) (thunk)))
(define (with-output-to-port port thunk) (parameterize ((current-output-port port)) (thunk)))
(define (with-input-from-file path thunk) (call-with-input-file path (lambda (port) (with-input-from-port port thunk))))
(define (with-output-to-file path thunk) (call-with-output-file path (lambda (port) (with-output-to-port port thunk))))
(define (with-input-from-string text thunk) (with-input-from-port (open-input-string text) thunk))
(define (with-output-to-string thunk) (call-with-output-string (lambda (port) (with-output-to-port port thunk))))

(define write-line
  (case-lambda
    ((value) (write value) (newline))
    ((value port) (write value port) (newline port))))

(define pp write-line)
(define pretty-print write-line)
(define writeln write-line)

(define (print . items)
  (for-each display items)
  (newline))

(define println print)

(define (printf template . arguments) (display (%format template arguments)))
(define (eprintf template . arguments) (display (%format template arguments) (%current-error-port)))
(define (fprintf port template . arguments) (display (%format template arguments) port))

; The template may follow a destination: #f for a string, #t for the current output port, or a port.
(define format
  (case-lambda
    ((template) (%format template '()))
    ((first second . rest)
     (cond ((string? first) (%format first (cons second rest)))
           ((boolean? first) (if first (display (%format second rest)) (%format second rest)))
           (else (display (%format second rest) first))))))

(define simple-format format)
(define (->string value) (%format "~a" (list value)))
(define (object->string value) (%format "~s" (list value)))
