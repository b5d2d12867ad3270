;;; (ice-9 exceptions), and SRFIs 34 and 35, whose conditions are the same objects.
(shelf guile-exceptions)

(provides (ice-9 exceptions)
  (rename %&exception &exception) (rename %&error &error) (rename %&external-error &external-error)
  (rename %&programming-error &programming-error) (rename %&assertion-failure &assertion-failure)
  (rename %&non-continuable &non-continuable) (rename %&message &message) (rename %&irritants &irritants)
  (rename %&origin &origin) (rename %&warning &warning) (rename %&lexical &lexical) (rename %&syntax &syntax)
  (rename %&implementation-restriction &implementation-restriction) (rename %&undefined &undefined-variable)
  (rename condition? exception?) (rename condition make-exception) (rename simple-conditions simple-exceptions)
  (rename condition-predicate exception-predicate) (rename condition-accessor exception-accessor)
  (rename serious-condition? error?) (rename make-serious-condition make-error)
  (rename error? external-error?) (rename make-error make-external-error)
  (rename violation? programming-error?) (rename make-violation make-programming-error)
  (rename assertion-violation? assertion-failure?) (rename make-assertion-violation make-assertion-failure)
  (rename non-continuable-violation? non-continuable-error?)
  (rename make-non-continuable-violation make-non-continuable-error)
  (rename message-condition? exception-with-message?) (rename make-message-condition make-exception-with-message)
  (rename irritants-condition? exception-with-irritants?)
  (rename make-irritants-condition make-exception-with-irritants)
  (rename who-condition? exception-with-origin?) (rename make-who-condition make-exception-with-origin)
  (rename condition-who exception-origin) (rename lexical-violation? lexical-error?)
  (rename make-lexical-violation make-lexical-error) (rename syntax-violation? syntax-error?)
  (rename make-syntax-violation make-syntax-error) (rename syntax-violation-form syntax-error-form)
  (rename syntax-violation-subform syntax-error-subform) (rename undefined-violation? undefined-variable-error?)
  (rename make-undefined-violation make-undefined-variable-error)
  (rename implementation-restriction-violation? implementation-restriction-error?)
  (rename make-implementation-restriction-violation make-implementation-restriction-error))

(provides (srfi srfi-34) (rename raise-exception raise))

(provides (srfi srfi-35)
  (rename %&exception &condition) (rename %&error &serious) (rename %&external-error &error) (rename %&message &message)
  (rename condition make-compound-condition) (rename make-exception-type make-condition-type)
  (rename record-type-descriptor? condition-type?) (rename %condition-of-fields condition)
  (rename %define-type-of-condition define-condition-type) (rename %condition-of-type make-condition))

(define %&exception (record-type-descriptor &condition))
(define %&error (record-type-descriptor &serious))
(define %&external-error (record-type-descriptor &error))
(define %&programming-error (record-type-descriptor &violation))
(define %&assertion-failure (record-type-descriptor &assertion))
(define %&non-continuable (record-type-descriptor &non-continuable))
(define %&message (record-type-descriptor &message))
(define %&irritants (record-type-descriptor &irritants))
(define %&origin (record-type-descriptor &who))
(define %&warning (record-type-descriptor &warning))
(define %&lexical (record-type-descriptor &lexical))
(define %&syntax (record-type-descriptor &syntax))
(define %&implementation-restriction (record-type-descriptor &implementation-restriction))
(define %&undefined (record-type-descriptor &undefined))
(define %&thrown (record-type-descriptor &thrown))

(define make-exception-type (%from guile make-exception-type))
(define %field-accessor (%from guile record-accessor))
(define %field-names (%from guile %field-names))

; The message of what `error` or a primitive raises is a template.
(define-syntax %failure-or
  (syntax-rules ()
    ((_ object of-failure of-condition)
     (if (and (error-object? object) (symbol? (%error-category object))) (of-failure object) (of-condition object)))))

(define (exception-message object) (%failure-or object %template-of condition-message))
(define (exception-irritants object) (%failure-or object %template-arguments condition-irritants))
(define (quit-exception? object) (eq? (exception-kind object) 'quit))

(define-syntax %define-type-of-condition
  (syntax-rules ()
    ((_ name parent predicate (field accessor) ...)
     (begin (define name (make-exception-type 'name parent '(field ...)))
            (define predicate (condition-predicate name))
            (define accessor (condition-accessor name (%field-accessor name 'field)))
            ...))))

(define-syntax define-exception-type
  (syntax-rules ()
    ((_ name parent constructor predicate (field accessor) ...)
     (begin (%define-type-of-condition name parent predicate (field accessor) ...)
            (define constructor (%descriptor-constructor name))))))

(define (%condition-of-type type . fields)
  (%apply (%descriptor-constructor type)
          (map (lambda (name)
                 (let search ((rest fields))
                   (%with-parts rest (field value)
                     (if (eq? field name) value (search (list-tail rest 2)))
                     (%violation 'make-condition "no value is given for the field" name))))
               (%field-names type))))

(define-syntax %condition-of-fields
  (syntax-rules ()
    ((_ (type (field value) ...) ...)
     (condition (%apply %condition-of-type (append (list type) (list 'field value) ...)) ...))))

(define (condition-has-type? object type) (%has-component? (record-predicate type) object))

(define (extract-condition object type)
  (%component-field 'extract-condition (record-predicate type) values object))

(define (condition-ref object field)
  (let ((has-field? (lambda (component) (memq field (%field-names (record-rtd component))))))
    (%component-field 'condition-ref has-field?
                      (lambda (component) ((%field-accessor (record-rtd component) field) component))
                      object)))
