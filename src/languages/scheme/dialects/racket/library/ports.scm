;;; Input and output: racket/base, racket/port, racket/file and racket/pretty.
(shelf racket)

(define eof (eof-object))
(define (format template . values) (%format template values))
(define (printf template . values) (display (%format template values)))
(define (eprintf template . values) (display (%format template values) (current-error-port)))
(define (fprintf port template . values) (display (%format template values) port))

; What a module does with the results of each of its expressions.
(define (#%print-results results) (%each-value println results))
(define (#%student-results results) (%each-value %student-println results))

; Likewise for a module whose language is a file, unless that passes on another definition of this name.
(define #%language-results #%print-results)

(define (%each-value show results)
  (call-with-values (lambda () results)
    (case-lambda
      ((value) (unless (void? value) (show value)))
      (all (for-each (lambda (value) (unless (void? value) (show value))) all)))))

(define (pretty-print value [port (current-output-port)] [depth 0] #:newline? [newline? #t])
  (if newline? (println value port depth) (print value port depth)))

(define (pretty-write value [port (current-output-port)] #:newline? [newline? #t])
  (if newline? (writeln value port) (write value port)))

(define (pretty-display value [port (current-output-port)] #:newline? [newline? #t])
  (if newline? (displayln value port) (display value port)))

(define (pretty-format value [columns #f] #:mode [mode 'print])
  (case mode ((write) (~s value)) ((display) (~a value)) (else (~v value))))

(define print-struct (make-parameter #t))
(define error-print-width (make-parameter 256))

(define (write-string text [port (current-output-port)] [start 0] [end (string-length text)])
  ((%from common write-string) text port start end)
  (- end start))

; Racket also reads hashes, boxes and structures, at any depth.
(define (read [port (current-input-port)]) (if (%analysing?) (%declared 'read 'unknown) ((%from common read) port)))

(define (read-line [port (current-input-port)] [mode 'linefeed]) ((%from common read-line) port))

(define (peek-char [port (current-input-port)] [skip 0])
  (if (eqv? skip 0) ((%from common peek-char) port) (%declared 'peek-char 'char 'eof)))

(define (open-input-string text [name #f]) ((%from common open-input-string) text))
(define (open-output-string [name #f]) ((%from common open-output-string)))

; Paths are only declared, so a run meets none: a file's name is a string.
(define (open-input-file path #:mode [mode 'binary] #:for-module? [for-module? #f])
  ((%from common open-input-file) path))

(define (open-output-file path #:mode [mode 'binary] #:exists [exists 'error] #:permissions [permissions #f]
                          #:replace-permissions? [replace? #f])
  (when (and (eq? exists 'error) (file-exists? path)) (%signal existing-file (format "~a: the file exists" path)))
  (let* ((kept (if (and (eq? exists 'append) (file-exists? path)) (file->string path) ""))
         (port ((%from common open-output-file) path)))
    (display kept port)
    port))

(define (call-with-input-file path procedure #:mode [mode 'binary]) (call-with-port (open-input-file path) procedure))

(define (call-with-output-file path procedure #:mode [mode 'binary] #:exists [exists 'error]
                               #:permissions [permissions #f] #:replace-permissions? [replace? #f])
  (call-with-port (open-output-file path (#%keywords #:exists exists)) procedure))

(define call-with-input-file* call-with-input-file)
(define call-with-output-file* call-with-output-file)

(define (with-input-from-file path thunk #:mode [mode 'binary])
  (call-with-input-file path (lambda (port) (with-input-from-port port thunk))))

(define (with-output-to-file path thunk #:mode [mode 'binary] #:exists [exists 'error] #:permissions [permissions #f]
                             #:replace-permissions? [replace? #f])
  (call-with-output-file path (lambda (port) (with-output-to-port port thunk)) (#%keywords #:exists exists)))

(define (port->list [reader read] [port (current-input-port)])
  (let loop () (let ((item (reader port))) (if (eof-object? item) '() (cons item (loop))))))

(define (port->string [port (current-input-port)] #:close? [close? #f]) (list->string (port->list read-char port)))

(define (port->lines [port (current-input-port)] #:line-mode [mode 'any] #:close? [close? #f])
  (port->list read-line port))

(define (file->string path #:mode [mode 'binary]) (call-with-input-file path port->string))
(define (file->lines path #:mode [mode 'binary] #:line-mode [line-mode 'any]) (call-with-input-file path port->lines))

(define (file->list path [reader read] #:mode [mode 'binary])
  (call-with-input-file path (lambda (port) (port->list reader port))))

(define (display-lines items [port (current-output-port)] #:separator [separator "\n"])
  (for-each (lambda (item) (display item port) (display separator port)) items))

(define (display-to-file value path #:mode [mode 'binary] #:exists [exists 'error])
  (call-with-output-file path (lambda (port) (display value port)) (#%keywords #:exists exists)))

(define (display-lines-to-file items path #:separator [separator "\n"] #:mode [mode 'binary] #:exists [exists 'error])
  (call-with-output-file path (lambda (port) (display-lines items port (#%keywords #:separator separator)))
                         (#%keywords #:exists exists)))
