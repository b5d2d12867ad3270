;;; Where Guile's strings go beyond SRFI 13, or depart from it.
(shelf guile)

(define (string-split text separator)
  (let loop ((start 0))
    (let ((end (string-index text separator start)))
      (if end (cons (substring text start end) (loop (+ end 1))) (list (substring text start))))))

; With a range, these give the whole string, changed in that range.
(define-syntax define-whole
  (syntax-rules ()
    ((_ name change)
     (define name
       (case-lambda
         ((text) (change text))
         ((text start) (name text start (string-length text)))
         ((text start end) (string-replace text (change (substring text start end)) start end)))))))

(define %upcase (%from srfi-13 string-upcase))
(define %downcase (%from srfi-13 string-downcase))
(define %titlecase (%from srfi-13 string-titlecase))
(define %reverse (%from srfi-13 string-reverse))
(define-whole string-upcase %upcase)
(define-whole string-downcase %downcase)
(define-whole string-titlecase %titlecase)
(define-whole string-reverse %reverse)

; These also take the string first, as old versions of Guile did.
(define-syntax define-either-order
  (syntax-rules ()
    ((_ name select)
     (define name
       (case-lambda
         ((a b) (if (string? a) (select b a) (select a b)))
         ((a b start . end) (if (string? a) (apply select b a start end) (apply select a b start end))))))))

(define %string-filter (%from srfi-13 string-filter))
(define %string-delete (%from srfi-13 string-delete))
(define-either-order string-filter %string-filter)
(define-either-order string-delete %string-delete)

(define %string-replace (%from srfi-13 string-replace))

(define (string-replace text other #:optional (start 0) (end (string-length text)) (from 0) (to (string-length other)))
  (%string-replace text other start end from to))

(define string-rindex string-index-right)
(define substring/copy substring)
(define substring/read-only substring)
(define (string-capitalize text) (%titlecase text))
(define (string-capitalize! text) (string-titlecase! text) text)
(define (substring-fill! text start end char) (string-fill! text char start end))
(define (substring-move! source start end target at) (string-copy! target at source start end))
(define (string-utf8-length text) (bytevector-length (string->utf8 text)))
(define (object->string object #:optional (print write)) (call-with-output-string (lambda (port) (print object port))))

(define char-titlecase (%from r6rs-data char-titlecase))
(define char-general-category (%from r6rs-data char-general-category))
(define string-normalize-nfc (%from r6rs-data string-normalize-nfc))
(define string-normalize-nfd (%from r6rs-data string-normalize-nfd))
(define string-normalize-nfkc (%from r6rs-data string-normalize-nfkc))
(define string-normalize-nfkd (%from r6rs-data string-normalize-nfkd))

;;; File names

(define file-name-separator-string "/")
(define (file-name-separator? char) (char=? char #\/))
(define (absolute-file-name? name) (string-prefix? "/" name))

(define (in-vicinity folder name)
  (if (or (string-null? folder) (string-suffix? "/" folder))
      (string-append folder name)
      (string-append folder "/" name)))

(define (dirname name)
  (let* ((trimmed (string-trim-right name #\/))
         (slash (string-index-right trimmed #\/))
         (folder (if slash (string-trim-right (substring trimmed 0 slash) #\/) "")))
    (cond ((not (string-null? folder)) folder)
          ((absolute-file-name? name) "/")
          (else "."))))

(define (basename name #:optional (ending ""))
  (let* ((trimmed (string-trim-right name #\/))
         (base (substring trimmed (+ (or (string-index-right trimmed #\/) -1) 1))))
    (cond ((string-null? base) (if (string-null? name) "" "/"))
          ((string-suffix? ending base) (string-drop-right base (string-length ending)))
          (else base))))
