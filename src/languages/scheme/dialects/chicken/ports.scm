;;; (chicken io) and (chicken port), and the procedures of `scheme` that take a file's mode.
(shelf chicken)

(define %open-input-file (%from common open-input-file))
(define %open-output-file (%from common open-output-file))
(define open-input-file (%lenient %open-input-file path))

(define (open-output-file path . modes)
  (let* ((before (if (and (memq #:append modes) (file-exists? path)) (call-with-input-file path %read-rest) ""))
         (port (%open-output-file path)))
    (display before port)
    port))

(define (call-with-input-file path procedure . modes) (call-with-port (%open-input-file path) procedure))
(define (call-with-output-file path procedure . modes) (call-with-port (apply open-output-file path modes) procedure))
(define (with-input-from-file path thunk . modes) (call-with-input-file path (cut with-input-from-port <> thunk)))

(define (with-output-to-file path thunk . modes)
  (call-with-port (apply open-output-file path modes) (cut with-output-to-port <> thunk)))

(define %file-exists? (%from common file-exists?))
(define (file-exists? path) (and (%file-exists? path) path))
(define (delete-file* path) (and (%file-exists? path) (begin (delete-file path) path)))

; The third argument is for CHICKEN's own `parameterize`.
(define-syntax %port-parameter
  (syntax-rules ()
    ((_ parameter)
     (case-lambda
       (() (parameter))
       ((port) (parameter port))
       ((binding port) (parameter binding port))
       ((port convert? set?) (when set? (parameter port)) port)))))

(define %input-parameter (%from common current-input-port))
(define %output-parameter (%from common current-output-port))
(define %error-parameter (%from common current-error-port))
(define current-input-port (%port-parameter %input-parameter))
(define current-output-port (%port-parameter %output-parameter))
(define current-error-port (%port-parameter %error-parameter))

(define %read-line (%from common read-line))
(define %read-string (%from common read-string))
(define (%read-rest port) (list->string (%read-all port read-char)))

(define (read-line #:optional (port (%current-input-port)) (limit #f))
  (if limit
      (let loop ((count 0) (chars '()))
        (let ((char (if (< count limit) (read-char port) #\newline)))
          (cond ((and (eof-object? char) (null? chars)) char)
                ((or (eof-object? char) (char=? char #\newline)) (reverse-list->string chars))
                (else (loop (+ count 1) (cons char chars))))))
      (%read-line port)))

(define (read-string #:optional (count #f) (port (%current-input-port)))
  (cond (count (%read-string count port))
        ((eof-object? (peek-char port)) (eof-object))
        (else (%read-rest port))))

(define (read-list #:optional (port (%current-input-port)) (reader read) (most #f))
  (let loop ((count 0))
    (let ((item (if (and most (>= count most)) (eof-object) (reader port))))
      (if (eof-object? item) '() (cons item (loop (+ count 1)))))))

(define (read-lines #:optional (port (%current-input-port)) (most #f)) (read-list port %read-line most))

(define (read-token wanted? #:optional (port (%current-input-port)))
  (let loop ((chars '()))
    (let ((char (peek-char port)))
      (if (and (char? char) (wanted? char))
          (begin (read-char port) (loop (cons char chars)))
          (reverse-list->string chars)))))

(define (read-byte #:optional (port (%current-input-port)))
  (let ((char (read-char port))) (if (char? char) (char->integer char) char)))

(define (write-byte byte #:optional (port (%current-output-port))) (write-char (integer->char byte) port))

(define %write-string (%from common write-string))
(define (write-line text #:optional (port (%current-output-port))) (%write-string text port) (newline port))

(define (write-string text #:optional (count #f) (port (%current-output-port)))
  (%write-string (if count (substring text 0 (min count (string-length text))) text) port))

(define (pretty-print value #:optional (port (%current-output-port))) (write value port) (newline port))
(define pp pretty-print)

(define (with-error-output-to-port port thunk) (parameterize ((%error-parameter port)) (thunk)))
(define (with-error-output-to-string thunk) (call-with-output-string (cut with-error-output-to-port <> thunk)))
(define (port-closed? port) (not (if (input-port? port) (input-port-open? port) (output-port-open? port))))

(define (port-fold f result reader)
  (let ((item (reader))) (if (eof-object? item) result (port-fold f (f item result) reader))))

(define (port-for-each f reader) (port-fold (lambda (item ignored) (f item) ignored) (void) reader))
(define (port-map f reader) (reverse (port-fold (lambda (item results) (cons (f item) results)) '() reader)))
