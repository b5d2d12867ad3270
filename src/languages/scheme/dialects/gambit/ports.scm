;;; Ports, which may be opened on a list of settings, and the files and processes that are only declared.
(shelf gambit)

(define-syntax %setting
  (syntax-rules ()
    ((_ key settings default)
     (if (or (pair? settings) (null? settings))
         (%chosen (%property key settings (lambda () default)) default)
         settings))))

; An analysis merges the values of all the settings, of which only a string can be meant.
(define (%chosen value default) (if (string? value) value default))

(define %open-input-file (%from common open-input-file))
(define %open-output-file (%from common open-output-file))
(define %open-input-string (%from common open-input-string))
(define %open-output-string (%from common open-output-string))
(define %file-exists? (%from common file-exists?))
(define %read-line (%from common read-line))
(define %force-output (%from common force-output))

(define (open-input-file settings) (%open-input-file (%setting #:path settings "")))
(define (open-output-file settings) (%open-output-file (%setting #:path settings "")))
(define (open-input-string #:optional (settings "")) (%open-input-string (%setting #:init settings "")))

(define (open-output-string #:optional (settings ""))
  (let ((port (%open-output-string)))
    (write-string (%setting #:init settings "") port)
    port))

(define (call-with-input-file settings procedure) (call-with-port (open-input-file settings) procedure))
(define (call-with-output-file settings procedure) (call-with-port (open-output-file settings) procedure))
(define (call-with-input-string settings procedure) (procedure (open-input-string settings)))
(define (with-input-from-file settings thunk) (call-with-input-file settings (cut with-input-from-port <> thunk)))
(define (with-output-to-file settings thunk) (call-with-output-file settings (cut with-output-to-port <> thunk)))
(define (with-input-from-string settings thunk) (with-input-from-port (open-input-string settings) thunk))

(define call-with-output-string
  (case-lambda
    ((procedure) (call-with-output-string "" procedure))
    ((settings procedure) (let ((port (open-output-string settings))) (procedure port) (get-output-string port)))))

(define with-output-to-string
  (case-lambda
    ((thunk) (with-output-to-string "" thunk))
    ((settings thunk) (call-with-output-string settings (cut with-output-to-port <> thunk)))))

(define file-exists? (%lenient %file-exists? path))
(define (force-output #:optional (port (%current-output-port)) level) (%force-output port))
(define (read-all #:optional (port (%current-input-port)) (reader read)) (%read-all port reader))

(define (read-line #:optional (port (%current-input-port)) (separator #\newline) (kept? #f) (most #f))
  (let loop ((chars '()) (count 0))
    (let ((char (if (eqv? count most) #f (read-char port))))
      (cond ((and (eof-object? char) (null? chars)) char)
            ((not (char? char)) (list->string (reverse chars)))
            ((eqv? char separator) (list->string (reverse (if kept? (cons char chars) chars))))
            (else (loop (cons char chars) (+ count 1)))))))

; Lists and vectors are printed without their brackets.
(define (%print-tree tree port)
  (cond ((pair? tree) (%print-tree (car tree) port) (%print-tree (cdr tree) port))
        ((vector? tree) (%print-tree (vector->list tree) port))
        ((not (null? tree)) (display tree port))))

(define (print . items)
  (let* ((keyed? (and (pair? items) (eq? (car items) #:port) (pair? (cdr items))))
         (port (if keyed? (cadr items) #f)))
    (%print-tree (if keyed? (list-tail items 2) items) (if (output-port? port) port (%current-output-port)))))

(define (println . items) (%apply print (append items '("\n"))))
(define (pretty-print value #:optional (port (%current-output-port))) (write value port) (newline port))
(define pp pretty-print)

(define (object->string value . width)
  (let ((text (call-with-output-string (cut write value <>))))
    (if (and (pair? width) (> (string-length text) (car width)))
        (string-append (string-head text (max (- (car width) 3) 0)) "...")
        text)))

(define (getenv name . default)
  (or (get-environment-variable name) (%first-or default (error "Unbound OS environment variable" name))))

(define (path-expand path . origin) (%declared 'path-expand 'string))
(define (path-normalize path . options) (%declared 'path-normalize 'string))
(define (path-directory path) (%declared 'path-directory 'string))
(define (path-extension path) (%declared 'path-extension 'string))
(define (path-strip-directory path) (%declared 'path-strip-directory 'string))
(define (path-strip-extension path) (%declared 'path-strip-extension 'string))
(define (shell-command command . capture?) (%declared 'shell-command 'unknown))
