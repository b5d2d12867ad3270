;;; The condition types of input, output and flonums, and which of them a primitive's failure has.

(shelf r6rs-data (uses r6rs))

(defines (&no-infinities make-no-infinities-violation no-infinities-violation?)
  (define-condition-type &no-infinities &implementation-restriction
    make-no-infinities-violation no-infinities-violation?))

(defines (&no-nans make-no-nans-violation no-nans-violation?)
  (define-condition-type &no-nans &implementation-restriction make-no-nans-violation no-nans-violation?))

(defines (&i/o make-i/o-error i/o-error?)
  (define-condition-type &i/o &error make-i/o-error i/o-error?))

(defines (&i/o-read make-i/o-read-error i/o-read-error?)
  (define-condition-type &i/o-read &i/o make-i/o-read-error i/o-read-error?))

(defines (&i/o-write make-i/o-write-error i/o-write-error?)
  (define-condition-type &i/o-write &i/o make-i/o-write-error i/o-write-error?))

(defines (&i/o-invalid-position make-i/o-invalid-position-error i/o-invalid-position-error? i/o-error-position)
  (define-condition-type &i/o-invalid-position &i/o
    make-i/o-invalid-position-error i/o-invalid-position-error? (position i/o-error-position)))

(defines (&i/o-filename make-i/o-filename-error i/o-filename-error? i/o-error-filename)
  (define-condition-type &i/o-filename &i/o make-i/o-filename-error i/o-filename-error? (filename i/o-error-filename)))

(defines (&i/o-file-protection make-i/o-file-protection-error i/o-file-protection-error?)
  (define-condition-type &i/o-file-protection &i/o-filename make-i/o-file-protection-error i/o-file-protection-error?))

(defines (&i/o-file-is-read-only make-i/o-file-is-read-only-error i/o-file-is-read-only-error?)
  (define-condition-type &i/o-file-is-read-only &i/o-file-protection
    make-i/o-file-is-read-only-error i/o-file-is-read-only-error?))

(defines (&i/o-file-already-exists make-i/o-file-already-exists-error i/o-file-already-exists-error?)
  (define-condition-type &i/o-file-already-exists &i/o-filename
    make-i/o-file-already-exists-error i/o-file-already-exists-error?))

(defines (&i/o-file-does-not-exist make-i/o-file-does-not-exist-error i/o-file-does-not-exist-error?)
  (define-condition-type &i/o-file-does-not-exist &i/o-filename
    make-i/o-file-does-not-exist-error i/o-file-does-not-exist-error?))

(defines (&i/o-port make-i/o-port-error i/o-port-error? i/o-error-port)
  (define-condition-type &i/o-port &i/o make-i/o-port-error i/o-port-error? (port i/o-error-port)))

(defines (&i/o-decoding make-i/o-decoding-error i/o-decoding-error?)
  (define-condition-type &i/o-decoding &i/o-port make-i/o-decoding-error i/o-decoding-error?))

(defines (&i/o-encoding make-i/o-encoding-error i/o-encoding-error? i/o-encoding-error-char)
  (define-condition-type &i/o-encoding &i/o-port
    make-i/o-encoding-error i/o-encoding-error? (char i/o-encoding-error-char)))

; The simple conditions that say what kind of failure an error object is. Its irritants are what the failure concerned.
(define (%failure-conditions failure)
  (define-syntax culprit
    (syntax-rules ()
      ((_ wanted? otherwise)
       (let loop ((rest (error-object-irritants failure)))
         (if (pair? rest)
             (let ((first (car rest))) (if (wanted? first) first (loop (cdr rest))))
             otherwise)))))
  (define (name) (culprit string? ""))
  (define (port) (culprit port? (%current-error-port)))
  (case (%error-category failure)
    ((restriction) (list (make-implementation-restriction-violation)))
    ((read) (list (make-lexical-violation) (make-i/o-read-error)))
    ((file unusable-file) (list (make-i/o-filename-error (name))))
    ((missing-file) (list (make-i/o-file-does-not-exist-error (name))))
    ((existing-file) (list (make-i/o-file-already-exists-error (name))))
    ((decoding) (list (make-i/o-decoding-error (port))))
    ((encoding) (list (make-i/o-encoding-error (port) (culprit char? #\?))))
    ((position) (list (make-i/o-invalid-position-error (culprit exact-integer? 0)) (make-i/o-port-error (port))))
    (else (list (make-assertion-violation)))))
