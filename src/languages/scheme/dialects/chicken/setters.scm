;;; SRFI 17: `(set! (getter operand …) value)`.
(shelf chicken)

; The commonest setters are chosen as the form is expanded, so that an analysis does not merge them.
(define-syntax %set-place!
  (syntax-rules (car cdr caar cadr cdar cddr caddr vector-ref string-ref hash-table-ref get setter)
    ((_ (car pair) value) (set-car! pair value))
    ((_ (cdr pair) value) (set-cdr! pair value))
    ((_ (caar pair) value) (set-car! (car pair) value))
    ((_ (cadr pair) value) (set-car! (cdr pair) value))
    ((_ (cdar pair) value) (set-cdr! (car pair) value))
    ((_ (cddr pair) value) (set-cdr! (cdr pair) value))
    ((_ (caddr pair) value) (set-car! (cddr pair) value))
    ((_ (vector-ref vector index) value) (vector-set! vector index value))
    ((_ (string-ref text index) value) (string-set! text index value))
    ((_ (hash-table-ref table key) value) (hash-table-set! table key value))
    ((_ (get symbol key) value) (put! symbol key value))
    ((_ (setter getter) value) (%set-setter! getter value))
    ((_ (getter operand ...) value) ((setter getter) operand ... value))))

(define %setters (box '()))

(define (%set-setter! getter procedure) (set-box! %setters (alist-cons getter procedure (unbox %setters))))

(define (getter-with-setter getter procedure . information)
  (let ((copy (lambda arguments (%apply getter arguments))))
    (%set-setter! copy procedure)
    copy))

; An analysis cannot tell which setter is whose, so it takes each for unknown code, and blames none for another's call.
(define (setter getter)
  (if (%analysing?)
      (%foreign 'setter getter (unbox %setters))
      (let ((entry (assq getter (unbox %setters))))
        (if entry (cdr entry) (error 'setter "no setter defined" getter)))))
