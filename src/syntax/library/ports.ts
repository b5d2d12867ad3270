/** Input and output that takes a procedure, and formatted output. */
export const PORTS = String.raw`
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

; A directive that is not known, or has no argument left, is written as it stands.
(define (%format port template arguments)
  (let loop ((rest (string->list template)) (arguments arguments) (directive? #f))
    (if (pair? rest)
        (let ((char (car rest)))
          (define (plain text) (write-string text port) (loop (cdr rest) arguments #f))
          (define (insert show)
            (if (pair? arguments)
                (begin (show (car arguments) port) (loop (cdr rest) (cdr arguments) #f))
                (plain (string #\~ char))))
          (cond (directive?
                 (case (char-downcase char)
                   ((#\a #\d #\c) (insert display))
                   ((#\s #\v #\w) (insert write))
                   ((#\b) (insert (%in-radix 2)))
                   ((#\o) (insert (%in-radix 8)))
                   ((#\x) (insert (%in-radix 16)))
                   ((#\% #\n) (plain "\n"))
                   ((#\~) (plain "~"))
                   (else (plain (string #\~ char)))))
                ((char=? char #\~) (loop (cdr rest) arguments #t))
                (else (plain (string char)))))
        (when directive? (write-char #\~ port)))))

(define (%in-radix radix)
  (lambda (value port)
    (display (if (number? value) (number->string value radix) value) port)))

(define (%format-to-string template arguments)
  (call-with-output-string (lambda (port) (%format port template arguments))))

(define (printf template . arguments) (%format (%current-output-port) template arguments))
(define (eprintf template . arguments) (%format (%current-error-port) template arguments))
(define (fprintf port template . arguments) (%format port template arguments))

; The template may follow a destination: #f for a string, #t for the current output port, or a port.
(define format
  (case-lambda
    ((template) (%format-to-string template '()))
    ((first second . rest)
     (cond ((string? first) (%format-to-string first (cons second rest)))
           ((boolean? first) (if first (%format (%current-output-port) second rest) (%format-to-string second rest)))
           (else (%format first second rest))))))
`;
