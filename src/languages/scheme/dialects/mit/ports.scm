;;; Input and output. A port that is `#!default`, as when an optional parameter is passed on, is the current one.
(shelf mit)

(define %display (%from mit-printers display))
(define %write (%from mit-printers write))
(define number->string (%from mit-printers number->string))
(define %newline (%from common newline))
(define %write-char (%from common write-char))
(define %write-string (%from common write-string))

(define-syntax %output
  (syntax-rules ()
    ((_ port) (if (default-object? port) (%current-output-port) port))))

(define-syntax %printer
  (syntax-rules ()
    ((_ print) (case-lambda ((value) (print value)) ((value port . ignored) (print value (%output port)))))))

(define display (%printer %display))
(define write (%printer %write))
(define write-char (%printer %write-char))
(define newline (case-lambda (() (%newline)) ((port) (%newline (%output port)))))

(define write-string
  (case-lambda
    ((text) (%write-string text))
    ((text port) (%write-string text (%output port)))
    ((text port start) (%write-string text (%output port) start))
    ((text port start end) (%write-string text (%output port) start end))))

(define write-line
  (case-lambda
    ((value) (%write value) (%newline))
    ((value port . ignored) (write value port) (newline port))))

(define pp write-line)
(define pretty-print write-line)

; A port's column is not known, so this always starts a line.
(define fresh-line newline)

(define (write-to-string value . options) (call-with-output-string (lambda (port) (%write value port))))
(define with-string-output-port call-with-output-string)
(define notification-output-port current-output-port)
(define trace-output-port current-output-port)
(define console-i/o-port (%current-output-port))

(define %open-output-file (%from common open-output-file))
(define %open-binary-output-file (%from common open-binary-output-file))
(define %open-input-string (%from common open-input-string))
(define %open-input-bytevector (%from common open-input-bytevector))
(define %open-output-bytevector (%from common open-output-bytevector))
(define %char-ready? (%from common char-ready?))

(define (open-output-file path . append?)
  (let* ((before (if (and (%first-or append? #f) (file-exists? path))
                     (call-with-input-file path (lambda (port) (list->string (%read-all port read-char))))
                     ""))
         (port (%open-output-file path)))
    (%write-string before port)
    port))

(define open-binary-output-file (%lenient %open-binary-output-file path))
(define (open-input-string text . range) (%open-input-string (apply string-copy text range)))
(define (open-input-bytevector bytes . range) (%open-input-bytevector (apply bytevector-copy bytes range)))
(define open-output-bytevector (%lenient %open-output-bytevector))
(define (char-ready? . port) (%char-ready? (%first-or port (%current-input-port))))
(define (read-file path . environment) (call-with-input-file path (lambda (port) (%read-all port read))))

(define (prompt-for-command-expression prompt . port) (%newline) (%display prompt) (read))
(define prompt-for-expression prompt-for-command-expression)

(define format
  (case-lambda
    ((template) (%no-destination))
    ((destination template . arguments)
     (cond ((string? destination) (%no-destination))
           ((not destination) (%format-exactly template arguments))
           ((boolean? destination) (%display (%format-exactly template arguments)))
           (else (%display (%format-exactly template arguments) destination))))))
