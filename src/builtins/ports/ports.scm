;;; Input and output that takes a procedure, and formatted output.

(define (call-with-port port procedure)
  (let ((result (procedure port)))
    (close-port port)
    result))

(define (call-with-input-file path procedure . options) (call-with-port (open-input-file path) procedure))

(define (call-with-output-file path procedure . options)
  (call-with-port (open-output-file path options) procedure))

(define (call-with-input-string text procedure) (procedure (open-input-string text)))

; Gambit takes the text to start from.
(define call-with-output-string
  (case-lambda
    ((procedure)
     (let ((port (open-output-string)))
       (procedure port)
       (get-output-string port)))
    ((initial procedure) (string-append (if (string? initial) initial "") (call-with-output-string procedure)))))

(define (with-input-from-port port thunk) (parameterize ((current-input-port port)) (thunk)))
(define (with-output-to-port port thunk) (parameterize ((current-output-port port)) (thunk)))
(define (with-input-from-string text thunk) (with-input-from-port (open-input-string text) thunk))

(define (with-input-from-file path thunk . options)
  (call-with-input-file path (lambda (port) (with-input-from-port port thunk))))

(define (with-output-to-file path thunk . options)
  (call-with-port (open-output-file path options) (lambda (port) (with-output-to-port port thunk))))

(define with-output-to-string
  (case-lambda
    ((thunk) (call-with-output-string (lambda (port) (with-output-to-port port thunk))))
    ((initial thunk) (call-with-output-string initial (lambda (port) (with-output-to-port port thunk))))))

(define write-line
  (case-lambda
    ((value) (write value) (newline))
    ((value port) (write value port) (newline port))))

; Each system has options of its own for the layout, and a run has none.
(define (pretty-print value . options)
  (let ((port (find output-port? options)))
    (if port (write-line value port) (write-line value))))

(define pp pretty-print)
(define writeln write-line)

(define (print . items)
  (for-each display items)
  (newline))

(define println print)

(define (printf template . arguments) (display (%format-enough template arguments)))
(define (eprintf template . arguments) (display (%format-enough template arguments) (%current-error-port)))
(define (fprintf port template . arguments) (display (%format-enough template arguments) port))

; The template may follow a destination: #f for a string, #t for the current output port, or a port.
(define format
  (case-lambda
    ((template) (%format-enough template '()))
    ((first second . rest)
     (cond ((string? first) (%format-enough first (cons second rest)))
           ((boolean? first) (if first (display (%format-enough second rest)) (%format-enough second rest)))
           (else (display (%format-enough second rest) first))))))

(define simple-format format)
(define (->string value) (%format "~a" (list value)))

; Guile takes a procedure that prints, and Gambit the greatest length.
(define object->string
  (case-lambda
    ((value) (%format "~s" (list value)))
    ((value how)
     (if (procedure? how)
         (call-with-output-string (lambda (port) (how value port)))
         (let ((text (object->string value))) (substring text 0 (min how (string-length text))))))))
