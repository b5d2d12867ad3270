;;; What SRFI 64's runner knows of the latest test.
(shelf srfi-64)

; Each standard property has a field, so that a test allocates nothing and an analysis keeps the properties apart.
; A field that is not set holds the symbol %absent.
(define-record-type <test-result>
  (%result kind actual-value actual-error expected-value expected-error name form file line others)
  %result?
  (kind %kind %set-kind!)
  (actual-value %actual-value %set-actual-value!)
  (actual-error %actual-error %set-actual-error!)
  (expected-value %expected-value %set-expected-value!)
  (expected-error %expected-error %set-expected-error!)
  (name %name %set-name!)
  (form %form %set-form!)
  (file %file %set-file!)
  (line %line %set-line!)
  (others %others %set-others!))

(define (%empty-result)
  (%result '%absent '%absent '%absent '%absent '%absent '%absent '%absent '%absent '%absent '()))

; Hands a macro the key, the accessor and the modifier of each standard property.
(define-syntax %with-properties
  (syntax-rules ()
    ((_ macro operand ...)
     (macro operand ...
            (result-kind %kind %set-kind!)
            (actual-value %actual-value %set-actual-value!)
            (actual-error %actual-error %set-actual-error!)
            (expected-value %expected-value %set-expected-value!)
            (expected-error %expected-error %set-expected-error!)
            (test-name %name %set-name!)
            (source-form %form %set-form!)
            (source-file %file %set-file!)
            (source-line %line %set-line!)))))

(define-syntax %get-property
  (syntax-rules ()
    ((_ result wanted (key get set) ...)
     (case wanted
       ((key) (get result)) ...
       (else (let ((entry (assq wanted (%others result)))) (if entry (cdr entry) '%absent)))))))

(define-syntax %set-property!
  (syntax-rules ()
    ((_ result wanted value (key get set) ...)
     (case wanted
       ((key) (set result value)) ...
       (else (%set-others! result (alist-cons wanted value (alist-delete wanted (%others result) eq?))))))))

(define-syntax %clear-properties!
  (syntax-rules ()
    ((_ result (key get set) ...) (begin (set result '%absent) ... (%set-others! result '())))))

(define-syntax %list-properties
  (syntax-rules ()
    ((_ result (key get set) ...) (append (%others result) (list (cons 'key (get result)) ...)))))

(define (test-result-ref runner key #:optional (default #f))
  (let* ((result (%result-of (%present runner))) (value (%with-properties %get-property result key)))
    (if (eq? value '%absent) default value)))

(define (test-result-set! runner key value)
  (let ((result (%result-of (%present runner))))
    (%with-properties %set-property! result key value)))

(define (test-result-remove runner key) (test-result-set! runner key '%absent))

(define (test-result-clear runner)
  (let ((result (%result-of (%present runner))))
    (%with-properties %clear-properties! result)))

(define (test-result-alist runner)
  (let ((result (%result-of (%present runner))))
    (filter-not (lambda (entry) (eq? (cdr entry) '%absent)) (%with-properties %list-properties result))))

(define (test-result-alist! runner entries)
  (test-result-clear runner)
  (for-each (lambda (entry) (test-result-set! runner (car entry) (cdr entry))) (reverse entries)))

(define (test-result-kind #:optional (runner (test-runner-current))) (test-result-ref runner 'result-kind))
(define (test-runner-test-name runner) (test-result-ref runner 'test-name ""))

(define (test-passed? #:optional (runner (test-runner-current)))
  (and (memq (test-result-kind runner) '(pass xpass)) #t))
