;;; (ice-9 format), (ice-9 rdelim), (ice-9 pretty-print) and (ice-9 string-fun).
(shelf guile-text (uses guile))

(provides (ice-9 format))
(provides (ice-9 rdelim))
(provides (ice-9 pretty-print))
(provides (ice-9 string-fun))

(define %format-as-guile (%from guile-format %format))

; A number as the destination is the error port.
(define format
  (case-lambda
    ((template) (%no-destination))
    ((destination second . more)
     (cond ((string? destination) (%no-destination))
           ((number? destination) (write-string (%format-as-guile second more) (current-error-port)))
           (else (%format-to destination (%format-as-guile second more)))))))

(define (read-delimited delimiters #:optional (port (current-input-port)) (handling 'trim))
  (let loop ((chars '()))
    (let ((char (peek-char port)))
      (if (and (char? char) (not (string-index delimiters char)))
          (begin (read-char port) (loop (cons char chars)))
          (let ((text (if (and (null? chars) (eof-object? char)) char (reverse-list->string chars))))
            (unless (eq? handling 'peek) (read-char port))
            (case handling
              ((split) (cons text char))
              ((concat) (if (and (char? char) (string? text)) (string-append text (string char)) text))
              (else text)))))))

(define (read-line #:optional (port (current-input-port)) (handling 'trim)) (read-delimited "\n" port handling))

(define %read-string (%from common read-string))

(define (read-string #:optional (port (current-input-port)) count)
  (if count (let ((text (%read-string count port))) (if (string? text) text "")) (%rest-of-text port)))

(define (write-line object #:optional (port (current-output-port)))
  (display object port)
  (newline port))

(define (pretty-print object #:optional given
                      #:key (port (or given (current-output-port))) (width 79)
                      max-expr-width display? (per-line-prefix ""))
  (for-each (lambda (line) (write-string per-line-prefix port) (write-line line port))
            (string-split (%pretty object (- width (string-length per-line-prefix)) display?) #\newline)))

(define (string-replace-substring text old new)
  (let ((start (and (not (string-null? old)) (string-contains text old))))
    (if start
        (string-append (substring text 0 start) new
                       (string-replace-substring (substring text (+ start (string-length old))) old new))
        (string-copy text))))
