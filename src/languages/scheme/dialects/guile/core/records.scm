;;; Record types that are made at run time, and the names that (guile) takes from the shelf of exceptions.
(shelf guile)

(define %descriptor? (%from r6rs record-type-descriptor?))
(define %make-descriptor (%from r6rs make-record-type-descriptor))
(define %descriptor-names (%from r6rs %descriptor-names))
(define %descriptor-parent (%from r6rs record-type-parent))
(define %descriptor-name (%from r6rs record-type-name))
(define %descriptor-constructor (%from r6rs %descriptor-constructor))
(define %descriptor-predicate (%from r6rs record-predicate))
(define %descriptor-accessor (%from r6rs record-accessor))
(define %descriptor-mutator (%from r6rs record-mutator))

(define (make-record-type name fields #:optional printer
                          #:key parent uid extensible? allow-duplicate-field-names? opaque?)
  (when printer (%called-later 'make-record-type printer))
  (%make-descriptor (if (string? name) (string->symbol name) name) parent uid #f opaque?
                    (list->vector (map (lambda (field) (if (pair? field) field (list 'mutable field))) fields))))

(define (make-exception-type name parent fields) (make-record-type name fields #:parent parent))

; The types that define-record-type makes cannot be inspected.
(define-syntax define-inspector
  (syntax-rules ()
    ((_ (name type parameter ...) body)
     (define (name type parameter ...) (if (%descriptor? type) body (%foreign 'name type))))))

(define (%field-names type)
  (let ((parent (%descriptor-parent type)))
    (append (if parent (%field-names parent) '()) (%descriptor-names type))))

(define (%field-operation operation type field)
  (let ((index (list-index (%descriptor-names type) field)) (parent (%descriptor-parent type)))
    (cond (index (operation type index))
          (parent (%field-operation operation parent field))
          (else (%refuse "the record type has no field" field)))))

(define (%field-name type field) (if (exact-integer? field) (list-ref (%field-names type) field) field))

(define-inspector (record-type-name type) (%descriptor-name type))
(define-inspector (record-type-fields type) (%field-names type))
(define-inspector (record-predicate type) (%descriptor-predicate type))
(define-inspector (record-accessor type field) (%field-operation %descriptor-accessor type (%field-name type field)))
(define-inspector (record-modifier type field) (%field-operation %descriptor-mutator type (%field-name type field)))

(define-inspector (record-constructor type #:optional names)
  (let ((construct (%descriptor-constructor type)))
    (if names
        (lambda given
          (%apply construct
                  (map (lambda (name) (let ((index (list-index names name))) (and index (list-ref given index))))
                       (%field-names type))))
        construct)))

(define error (%from guile-exceptions error))
(define throw (%from guile-exceptions throw))
(define scm-error (%from guile-exceptions scm-error))
(define catch (%from guile-exceptions catch))
(define with-throw-handler (%from guile-exceptions with-throw-handler))
(define with-exception-handler (%from guile-exceptions with-exception-handler))
(define raise-exception (%from guile-exceptions raise-exception))
(define make-exception-from-throw (%from guile-exceptions make-exception-from-throw))
(define exception-kind (%from guile-exceptions exception-kind))
(define exception-args (%from guile-exceptions exception-args))
(define system-error-errno (%from guile-exceptions system-error-errno))
(define print-exception (%from guile-exceptions print-exception))
(define &exception (%from guile-exceptions %&exception))
(define &error (%from guile-exceptions %&error))
(define &programming-error (%from guile-exceptions %&programming-error))
(define &non-continuable (%from guile-exceptions %&non-continuable))
(define &exception-with-kind-and-args (%from guile-exceptions %&thrown))
(define exception? (%from r6rs condition?))
(define make-exception (%from r6rs condition))
(define simple-exceptions (%from r6rs simple-conditions))
(define exception-predicate (%from r6rs condition-predicate))
(define exception-accessor (%from r6rs condition-accessor))

; Guile's own `raise` sends a signal. Programs for other Schemes raise objects with it.
(define %raise (%from common raise))
(define (raise object) (if (exact-integer? object) (%declared 'raise 'void) (%raise object)))
