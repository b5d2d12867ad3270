;;; Codecs, transcoders and the options of files.

(shelf r6rs-data (uses r6rs))

(define-record-type <codec> (%codec name) %codec? (name %codec-name))

(define %latin-1 (%codec 'latin-1))
(define %utf-8 (%codec 'utf-8))
(define %utf-16 (%codec 'utf-16))
(define (latin-1-codec) %latin-1)
(define (utf-8-codec) %utf-8)

; Chez takes the order of bytes.
(define utf-16-codec
  (case-lambda
    (() %utf-16)
    ((order) (%codec (if (eq? order 'little) 'utf-16le 'utf-16be)))))

(define-record-type <transcoder>
  (%transcoder codec eol-style mode)
  %transcoder?
  (codec transcoder-codec)
  (eol-style transcoder-eol-style)
  (mode transcoder-error-handling-mode))

(define make-transcoder
  (case-lambda
    ((codec) (%transcoder codec (native-eol-style) 'replace))
    ((codec style) (%transcoder codec style 'replace))
    ((codec style mode) (%transcoder codec style mode))))

(define (native-eol-style) 'none)
(define (native-transcoder) (make-transcoder %utf-8))

(define (transcoded-port port transcoder)
  (%transcoded-port port
                    (%codec-name (transcoder-codec transcoder))
                    (transcoder-eol-style transcoder)
                    (transcoder-error-handling-mode transcoder)))

(define (%transcoded-if port transcoder) (if transcoder (transcoded-port port transcoder) port))

(define (port-transcoder port)
  (let ((name (%port-transcoder port 0)))
    (and name
         (%transcoder (case name ((latin-1) %latin-1) ((utf-8) %utf-8) ((utf-16) %utf-16) (else (%codec name)))
                      (or (%port-transcoder port 1) 'none)
                      (or (%port-transcoder port 2) 'replace)))))

(define (bytevector->string bytes transcoder)
  (let ((text (%get-string-all (open-bytevector-input-port bytes transcoder))))
    (if (string? text) text (string))))

(define (string->bytevector text transcoder)
  (let ((port (%open-bytevector-output-port)))
    (put-string (transcoded-port port transcoder) text)
    (%extract-bytevector port)))

(define-syntax eol-style (syntax-rules () ((_ name) 'name)))
(define-syntax error-handling-mode (syntax-rules () ((_ name) 'name)))
(define-syntax buffer-mode (syntax-rules () ((_ name) 'name)))
(define (buffer-mode? object) (and (memq object '(none line block)) #t))

; A system may have options of its own. Of Chez's, two change what a program sees, and the others are dropped.
(define %known-file-options '(no-create no-fail no-truncate replace append))
(define %file-option-set (enum-set-constructor (make-enumeration %known-file-options)))

(define (%file-options names)
  (%file-option-set (filter (lambda (name) (memq name %known-file-options)) names)))

(define-syntax file-options (syntax-rules () ((_ name ...) (%file-options '(name ...)))))
