;;; Chez Scheme's input and output.
(shelf chez)

(define %chez-format (%from guile-format %format-fully))

(define (printf template . arguments) (display (%chez-format template arguments)))
(define (fprintf port template . arguments) (display (%chez-format template arguments) port))

(define format
  (case-lambda
    ((template) (%chez-format template '()))
    ((first second . rest)
     (cond ((string? first) (%chez-format first (cons second rest)))
           ((boolean? first) (if first (display (%chez-format second rest)) (%chez-format second rest)))
           (else (display (%chez-format second rest) first))))))

(define %laid-out (%from guile %pretty))

(define (pretty-print value #:optional (port (current-output-port)))
  (display (%laid-out value 75 #f) port)
  (newline port))

(define display-string display)
(define port-closed? (%from guile port-closed?))
(define %unread-text (%from guile %unread))
(define (unread-char char #:optional (port (current-input-port))) (%unread-text (string char) port))
(define (unget-char port char) (unread-char char port))
(define input-port-ready? char-ready?)
(define (put-string-some port text #:optional (start 0) (count (- (string-length text) start)))
  (put-string port text start count)
  count)

(define current-input-port (%from common current-input-port))
(define current-output-port (%from common current-output-port))
(define current-error-port (%from common current-error-port))
(define console-input-port (make-parameter (current-input-port)))
(define console-output-port (make-parameter (current-output-port)))
(define console-error-port (make-parameter (current-error-port)))
(define trace-output-port (make-parameter (current-output-port)))
(define flush-output-port (%from common flush-output-port))

(define %standard-input (%from r6rs-data standard-input-port))
(define %standard-output (%from r6rs-data standard-output-port))
(define %standard-error (%from r6rs-data standard-error-port))
(define (%transcoded port transcoder) (if transcoder (transcoded-port port transcoder) port))
(define (standard-input-port #:optional mode transcoder) (%transcoded (%standard-input) transcoder))
(define (standard-output-port #:optional mode transcoder) (%transcoded (%standard-output) transcoder))
(define (standard-error-port #:optional mode transcoder) (%transcoded (%standard-error) transcoder))

(define %utf-16-codec (%from r6rs-data utf-16-codec))
(define (utf-16-codec #:optional endianness) (%utf-16-codec))

(define %exists? (%from common file-exists?))
(define %delete (%from common delete-file))
(define (file-exists? path #:optional follow?) (%exists? path))
(define (delete-file path #:optional must?) (if (or must? (%exists? path)) (begin (%delete path) #t) #f))

(define (directory-separator) #\/)
(define (directory-separator? char) (char=? char #\/))
(define (path-absolute? path) (or (string-prefix? "/" path) (string-prefix? "~" path)))

; The index of the last such character, or -1.
(define (%last-index char text)
  (let look ((index (- (string-length text) 1)))
    (if (or (< index 0) (char=? (string-ref text index) char)) index (look (- index 1)))))

(define (path-last path) (string-tail path (+ (%last-index #\/ path) 1)))

(define (path-parent path)
  (let ((slash (%last-index #\/ path)))
    (string-head path (if (= slash 0) 1 (max slash 0)))))

(define (path-first path)
  (let ((slash (string-index path #\/)))
    (if slash (string-head path (max slash 1)) "")))

(define (path-rest path)
  (let ((slash (string-index path #\/)))
    (if slash (string-tail path (+ slash 1)) path)))

(define (path-root path)
  (let ((dot (%last-index #\. path)))
    (if (> dot (%last-index #\/ path)) (string-head path dot) path)))

(define (path-extension path) (string-tail path (min (+ (string-length (path-root path)) 1) (string-length path))))
