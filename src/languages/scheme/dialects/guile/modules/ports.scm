;;; Textual and binary ports, which are R6RS's, and encodings.
(shelf guile-ports (uses r6rs-data))

(provides (ice-9 textual-ports))
(provides (ice-9 binary-ports))
(provides (ice-9 iconv) (rename %decode bytevector->string) (rename %encode string->bytevector))

(define %unread (%from guile %unread))
(define (unget-char port char) (%unread (string char) port))

(define (unget-string port text #:optional (start 0) (count (- (string-length text) start)))
  (%unread (substring text start (+ start count)) port))

; Unlike R6RS's, it never gives the end of the file.
(define get-string-all (%from guile %rest-of-text))

(define (call-with-input-bytevector bytes procedure) (procedure (open-bytevector-input-port bytes)))
(define (call-with-output-bytevector procedure) (call-with-bytevector-output-port procedure))

(define (%utf-8? encoding) (or (string-ci=? encoding "utf-8") (string-ci=? encoding "utf8")))

(define (%decode bytes encoding #:optional strategy)
  (if (%utf-8? encoding) (utf8->string bytes) (%declared 'bytevector->string 'string)))

(define (%encode text encoding #:optional strategy)
  (if (%utf-8? encoding) (string->utf8 text) (%declared 'string->bytevector 'bytevector)))
