;;; What the shelves of CHICKEN, MIT Scheme and Gambit share.
(shelf habits)

; For transformers: the identifier that these parts spell, as if it stood where `context` does.
(define (%spelt context . parts)
  (datum->syntax context (string->symbol (apply conc (map syntax->datum parts)))))

; For transformers: an identifier that is spelt as `name` is, but that only the macro's own output sees.
(define (%hidden name) (datum->syntax #'here (syntax->datum name)))

; For transformers: the items of a list, and the name of an identifier or #f.
(define (%items form) (syntax-case form () ((item ...) #'(item ...))))
(define (%name form) (and (identifier? form) (syntax->datum form)))

; For transformers: `name` or `(name part …)`, as a list.
(define (%spec form) (if (identifier? form) (list form) (%items form)))

; A procedure with the given parameters, which passes over any further arguments.
(define-syntax %lenient
  (syntax-rules ()
    ((_ procedure parameter ...) (lambda (parameter ... . ignored) (procedure parameter ...)))))

; The first of a rest list, or a default.
(define-syntax %first-or
  (syntax-rules ()
    ((_ arguments default) (if (pair? arguments) (car arguments) default))))

; The value after a key, in a list in which keys and values alternate.
(define (%property key items otherwise)
  (if (pair? items)
      (let ((rest (cdr items)))
        (cond ((not (pair? rest)) (otherwise))
              ((eq? (car items) key) (car rest))
              (else (%property key (cdr rest) otherwise))))
      (otherwise)))

(define (conjoin . tests) (lambda (object) (every (lambda (test) (test object)) tests)))
(define (disjoin . tests) (lambda (object) (any (lambda (test) (test object)) tests)))

(define (%signum x)
  (cond ((positive? x) (if (exact? x) 1 1.0))
        ((negative? x) (if (exact? x) -1 -1.0))
        (else x)))

(define (%read-all port reader)
  (let ((item (reader port)))
    (if (eof-object? item) '() (cons item (%read-all port reader)))))

; Its record holds the procedure that resumes it.
(define-record-type <continuation> (%captured resume) continuation? (resume %captured-resume))

(define (continuation-capture receiver . arguments)
  ((call/cc (lambda (resume)
              (let ((result (%apply receiver (cons (%captured resume) arguments)))) (lambda () result))))))

(define (continuation-graft continuation procedure . arguments)
  ((%captured-resume continuation) (lambda () (%apply procedure arguments))))

(define (continuation-return continuation . results)
  ((%captured-resume continuation) (lambda () (%apply values results))))
