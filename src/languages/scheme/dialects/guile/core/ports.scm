;;; Ports and files. Encodings and buffering are passed over: text is UTF-8.
(shelf guile)

(define %format-simply (%from guile-format %simple-format))
(define %format-at-first (%from guile-format %guile-format))

(define-syntax %format-to
  (syntax-rules ()
    ((_ destination text)
     (let ((port destination))
       (cond ((not port) text)
             ((boolean? port) (write-string text))
             (else (write-string text port)))))))

(define format
  (case-lambda
    ((template) (%no-destination))
    ((destination template . arguments)
     (if (string? destination) (%no-destination) (%format-to destination (%format-at-first template arguments))))))

(define (simple-format destination template . arguments) (%format-to destination (%format-simply template arguments)))

(define current-warning-port current-error-port)

(define-syntax define-port-setter
  (syntax-rules ()
    ((_ name current) (define (name port) (let ((old (current))) (current port) old)))))

(define-port-setter set-current-input-port current-input-port)
(define-port-setter set-current-output-port current-output-port)
(define-port-setter set-current-error-port current-error-port)

(define (with-error-to-port port thunk) (parameterize ((current-error-port port)) (thunk)))
(define (with-error-to-string thunk) (call-with-output-string (lambda (port) (with-error-to-port port thunk))))

(define (unread-string text port) (%unread text port) text)
(define (unread-char char #:optional (port (current-input-port))) (%unread (string char) port) char)
(define (setvbuf port mode #:optional size) (void))
(define (set-port-encoding! port encoding) (void))
(define (set-port-conversion-strategy! port strategy) (void))
(define (flush-all-ports) (force-output))
(define (%make-void-port mode) (%by-mode mode (open-input-string "") (open-output-string)))

(define force-output (%from r6rs-data flush-output-port))
(define %close-port (%from r6rs-data close-port))
(define (close-port port) (let ((was-open? (not (port-closed? port)))) (%close-port port) was-open?))
(define (close port) (if (port? port) (close-port port) (%declared 'close 'true 'false)))

;;; Files

(define %open-input-file (%from common open-input-file))
(define %open-output-file (%from common open-output-file))

(define (open-input-file path #:key binary encoding guess-encoding)
  (if binary (open-binary-input-file path) (%open-input-file path)))

(define (open-output-file path #:key binary encoding)
  (if binary (open-binary-output-file path) (%open-output-file path)))

(define (call-with-input-file path procedure #:key binary encoding guess-encoding)
  (call-with-port (open-input-file path #:binary binary) procedure))

(define (call-with-output-file path procedure #:key binary encoding)
  (call-with-port (open-output-file path #:binary binary) procedure))

(define (with-input-from-file path thunk #:key binary encoding guess-encoding)
  (call-with-port (open-input-file path #:binary binary) (lambda (port) (with-input-from-port port thunk))))

(define (with-output-to-file path thunk #:key binary encoding)
  (call-with-port (open-output-file path #:binary binary) (lambda (port) (with-output-to-port port thunk))))

; Compares whole strings, which an analysis can do exactly. Any other mode gives a port of which nothing is known.
(define-syntax %by-mode
  (syntax-rules ()
    ((_ mode reading writing)
     (cond ((or (equal? mode "r") (equal? mode "rb") (equal? mode "r0")) reading)
           ((or (equal? mode "w") (equal? mode "wb") (equal? mode "w0") (equal? mode "wl")) writing)
           (else (%declared 'open-file 'unknown))))))

(define (open-file path mode #:key encoding guess-encoding)
  (let ((binary (string-index mode #\b)))
    (if (equal? mode "a")
        (let* ((old (if (file-exists? path) (call-with-input-file path %rest-of-text) ""))
               (port (%open-output-file path)))
          (write-string old port)
          port)
        (%by-mode mode (open-input-file path #:binary binary) (open-output-file path #:binary binary)))))

(define %get-string-all (%from r6rs-data get-string-all))
(define (%rest-of-text port) (let ((text (%get-string-all port))) (if (string? text) text "")))
