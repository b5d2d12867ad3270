;;; The module (guile), and the procedures of it that belong to no larger topic.
(shelf guile (uses srfi-13 srfi-14))

(provides (guile) (except bit-count))
(provides (guile-user))
(provides (srfi srfi-13))
(provides (srfi srfi-14))
(provides (srfi srfi-17))
(provides (srfi srfi-23) error)
(provides (srfi srfi-88))

(define %refuse (%from srfi %refuse))

;;; Small values

(define *unspecified* (void))
(define the-eof-object (eof-object))
(define (unspecified? object) (eq? object (void)))
(define (->bool object) (if object #t #f))
(define (nil? object) (or (null? object) (not object) (eq? object '#nil)))

; Lisp's nil is both false and the empty list, which no value here is. A run has a symbol that prints alike.
(define #nil (if (%either) (%declared '#nil 'unknown) '#nil))

(define (noop . arguments) (if (pair? arguments) (car arguments) #f))
(define (and=> value procedure) (and value (procedure value)))
(define (make-promise thunk) (delay (thunk)))
(define (self-evaluating? object) (not (or (pair? object) (null? object) (symbol? object))))

(define (peek . items)
  (display "\n;;; ")
  (write items)
  (newline)
  (last items))

(define pk peek)

(define (warn . items)
  (let ((port (current-error-port)))
    (display ";;; WARNING " port)
    (display items port)
    (newline port)
    (last items)))

;;; Symbols and keywords

(define (make-symbol name) (gensym (string-append name)))
(define (symbol . chars) (string->symbol (list->string chars)))
(define (list->symbol chars) (string->symbol (list->string chars)))
(define (string-ci->symbol text) (string->symbol text))
(define (symbol-prefix-proc prefix) (lambda (name) (symbol-append prefix name)))
(define (keyword->string keyword) (symbol->string (keyword->symbol keyword)))
(define (string->keyword text) (symbol->keyword (string->symbol text)))

;;; Variables and hooks

(define-record-type <variable> (%variable contents) variable? (contents %variable-contents %set-variable-contents!))

; The contents are a list of the value, if there is one.
(define (make-variable value) (%variable (list value)))
(define (make-undefined-variable) (%variable '()))
(define (variable-bound? variable) (pair? (%variable-contents variable)))
(define (variable-set! variable value) (%set-variable-contents! variable (list value)))
(define (variable-unset! variable) (%set-variable-contents! variable '()))

(define (variable-ref variable)
  (let ((contents (%variable-contents variable)))
    (if (pair? contents) (car contents) (%refuse "the variable is unbound"))))

(define-record-type <hook> (%hook procedures) hook? (procedures hook->list %set-hook-procedures!))

(define (make-hook #:optional arity) (%hook '()))
(define (hook-empty? hook) (null? (hook->list hook)))
(define (reset-hook! hook) (%set-hook-procedures! hook '()))
(define (remove-hook! hook procedure) (%set-hook-procedures! hook (delq procedure (hook->list hook))))
(define (run-hook hook . arguments) (for-each (lambda (procedure) (%apply procedure arguments)) (hook->list hook)))

(define (add-hook! hook procedure #:optional last?)
  (let ((others (delq procedure (hook->list hook))))
    (%set-hook-procedures! hook (if last? (append others (list procedure)) (cons procedure others)))))

;;; Procedures with setters

; A procedure with a setter gives that when it is called on this.
(define-record-type <setter-request> (%setter-request) %setter-request?)

(define (make-procedure-with-setter getter setter)
  (case-lambda
    ((a) (if (%setter-request? a) setter (getter a)))
    ((a b) (getter a b))
    (arguments (%apply getter arguments))))

(define getter-with-setter make-procedure-with-setter)

(define-syntax %setter-among
  (syntax-rules ()
    ((_ procedure (getter setter) ...)
     (cond ((eq? procedure getter) setter) ... (else (%ask-for-setter procedure))))))

(define (%ask-for-setter procedure) (procedure (%setter-request)))

(define (setter procedure)
  (%setter-among procedure
    (car set-car!)
    (cdr set-cdr!)
    (vector-ref vector-set!)
    (string-ref string-set!)
    (caar (lambda (pair value) (set-car! (car pair) value)))
    (cadr (lambda (pair value) (set-car! (cdr pair) value)))
    (cdar (lambda (pair value) (set-cdr! (car pair) value)))
    (cddr (lambda (pair value) (set-cdr! (cdr pair) value)))
    (caddr (lambda (pair value) (set-car! (cddr pair) value)))))

(define (make-object-property)
  (let ((table (make-hash-table)))
    (make-procedure-with-setter (lambda (object) (hashq-ref table object))
                                (lambda (object value) (hashq-set! table object value)))))

;;; Properties. Guile gives procedures some of its own, and an analysis does not keep one object's from another's.

(define %properties (make-hash-table))
(define (object-properties object) (hashq-ref %properties object '()))
(define (set-object-properties! object properties) (hashq-set! %properties object properties))

(define (set-object-property! object key value)
  (set-object-properties! object (assq-set! (object-properties object) key value))
  value)

(define (object-property object key)
  (if (%either) (%declared 'object-property 'unknown) (assq-ref (object-properties object) key)))

(define procedure-property object-property)
(define set-procedure-property! set-object-property!)

;;; Evaluation

(define (eval-string text #:optional module)
  (let ((port (open-input-string text)))
    (let loop ((result (void)))
      (let ((datum (read port)))
        (if (eof-object? datum) result (loop (%eval datum)))))))

(define (with-continuation-barrier thunk) (thunk))
(define (call-with-blocked-asyncs thunk) (thunk))
(define (call-with-unblocked-asyncs thunk) (thunk))
(define (save-module-excursion thunk) (thunk))
