;;; Opening and closing ports.

(shelf r6rs-data (uses r6rs))

(define open-file-input-port
  (case-lambda
    ((name) (%open-file-input-port name))
    ((name options) (%open-file-input-port name))
    ((name options mode) (%open-file-input-port name))
    ((name options mode transcoder) (%transcoded-if (%open-file-input-port name) transcoder))))

(define open-file-output-port
  (case-lambda
    ((name) (%open-file-output-port name '() 'block))
    ((name options) (open-file-output-port name options 'block))
    ((name options mode) (%open-file-output-port name (enum-set->list options) mode))
    ((name options mode transcoder) (%transcoded-if (open-file-output-port name options mode) transcoder))))

(define open-file-input/output-port
  (case-lambda
    ((name) (%open-file-input/output-port name '() 'block))
    ((name options) (open-file-input/output-port name options 'block))
    ((name options mode) (%open-file-input/output-port name (enum-set->list options) mode))
    ((name options mode transcoder) (%transcoded-if (open-file-input/output-port name options mode) transcoder))))

(define open-bytevector-input-port
  (case-lambda
    ((bytes) (%open-bytevector-input-port bytes))
    ((bytes transcoder) (%transcoded-if (%open-bytevector-input-port bytes) transcoder))))

(define open-bytevector-output-port
  (case-lambda
    (() (open-bytevector-output-port #f))
    ((transcoder)
     (let ((port (%open-bytevector-output-port)))
       (values (%transcoded-if port transcoder) (lambda () (%extract-bytevector port)))))))

(define call-with-bytevector-output-port
  (case-lambda
    ((procedure) (call-with-bytevector-output-port procedure #f))
    ((procedure transcoder)
     (let ((port (%open-bytevector-output-port)))
       (procedure (%transcoded-if port transcoder))
       (%extract-bytevector port)))))

(define (open-string-input-port text) (open-input-string text))

(define (open-string-output-port)
  (let ((port (open-output-string)))
    (values port (lambda () (%extract-string port)))))

(define (call-with-string-output-port procedure)
  (let ((port (open-output-string)))
    (procedure port)
    (%extract-string port)))

(define (call-with-port port procedure)
  (let ((result (procedure port)))
    (close-port port)
    result))

; Chez's versions of those below take an option or a list of them last. Without one, an existing file is a failure.
(define (%options-in more)
  (if (pair? more)
      (let ((options (car more))) (if (symbol? options) (list options) options))
      '()))

(define (open-input-file name . more) (%open-input-file name))
(define (open-output-file name . more) (%open-output-file name (%options-in more) 'block))

(define (call-with-input-file name procedure . more) (call-with-port (%open-input-file name) procedure))

(define (call-with-output-file name procedure . more)
  (call-with-port (%open-output-file name (%options-in more) 'block) procedure))

(define (with-input-from-file name thunk . more)
  (call-with-port (%open-input-file name) (lambda (port) (with-input-from-port port thunk))))

(define (with-output-to-file name thunk . more)
  (call-with-port (%open-output-file name (%options-in more) 'block) (lambda (port) (with-output-to-port port thunk))))
