(use-modules (srfi srfi-34) (srfi srfi-35))

(define (line . results) (write results) (newline))

(define-syntax show
  (syntax-rules ()
    ((_ expression ...) (begin (call-with-values (lambda () expression) line) ...))))

(define-condition-type &located &condition located? (line located-line))
(define-condition-type &unclosed &located unclosed? (bracket unclosed-bracket))

(define simple (make-condition &unclosed 'line 3 'bracket #\[))
(define compound (condition (&unclosed (line 7) (bracket #\()) (&message (message "unclosed"))))

(show (condition-type? &located) (condition? simple) (condition? 'simple) (located? simple) (unclosed? 5)
      (located-line simple) (unclosed-bracket compound) (condition-message compound) (error? compound)
      (condition-has-type? compound &message) (condition-ref simple 'line)
      (located-line (make-compound-condition compound simple))
      (message-condition? (extract-condition compound &located))
      (serious-condition? (condition (&error))))

(show (guard (problem ((unclosed? problem) (+ (located-line problem) 1))) (raise compound))
      (guard (problem ((message-condition? problem) 'described)) (car 5)))
