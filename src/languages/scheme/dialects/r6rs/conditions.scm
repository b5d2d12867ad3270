;;; The operations of (rnrs conditions).
;;;
;;; A simple condition is a record. A compound one is the common shelf's error object, so that it prints well and other
;;; dialects' handlers can read it. Its category is the list of its components, or else a symbol that implies them.
(shelf r6rs)

(defines (&condition %simple-condition?)
  (%define-r6rs-record (&condition %make-condition %simple-condition?)))

(define (condition? object) (if (error-object? object) #t (%simple-condition? object)))

(define (simple-conditions condition) (%components 'simple-conditions condition))

(define (%components who condition)
  (cond ((error-object? condition)
         (let ((category (%error-category condition)))
           (if (symbol? category) (%implied-components category condition) category)))
        ((%simple-condition? condition) (list condition))
        (else (%wrong-type who "a condition" condition))))

(define (%implied-components category failure)
  (let ((who (%error-who failure))
        (words (list (make-message-condition (error-object-message failure))
                     (make-irritants-condition (error-object-irritants failure)))))
    (define (from who) (if who (cons (make-who-condition who) words) words))
    (case category
      ((error) (cons (make-error) (from who)))
      ((assertion) (cons (make-assertion-violation) (from who)))
      ((non-continuable) (cons (make-non-continuable-violation) words))
      ((syntax) (cons (%syntax-component (error-object-irritants failure)) (from who)))
      (else (append (%failure-conditions failure) (from (or who 'primitive)))))))

(define (%syntax-component forms)
  (if (pair? forms)
      (let ((more (cdr forms)))
        (make-syntax-violation (car forms) (if (pair? more) (car more) #f)))
      (make-syntax-violation #f #f)))

(define (condition . conditions)
  (let ((components (let gather ((rest conditions))
                      (if (pair? rest) (append (%components 'condition (car rest)) (gather (cdr rest))) '()))))
    (%error-object components
                   (%first-field components %simple-who? %simple-who #f)
                   (%first-field components %simple-message? %simple-message "compound condition")
                   (%first-field components %simple-irritants? %simple-irritants '()))))

; A macro, so that an analysis keeps each use's test and field together.
(define-syntax %first-field
  (syntax-rules ()
    ((_ components wanted? field otherwise)
     (let search ((rest components))
       (if (pair? rest)
           (let ((component (car rest)))
             (if (wanted? component) (field component) (search (cdr rest))))
           otherwise)))))

(define (%has-component? wanted? object)
  (if (error-object? object)
      (%first-field (%components 'condition? object) wanted? (lambda (component) #t) #f)
      (wanted? object)))

; No test of a variable shows an analysis which components it has, so that a missing one is no finding.
(define-syntax %component-field
  (syntax-rules ()
    ((_ who wanted? field condition)
     (%first-field (%components who condition) wanted? field
                   (%violation who "the condition has no such component" condition)))))

(define (condition-predicate type)
  (let ((wanted? (record-predicate type)))
    (lambda (object) (%has-component? wanted? object))))

(define (condition-accessor type field)
  (let ((wanted? (record-predicate type)))
    (lambda (condition) (%component-field 'condition-accessor wanted? field condition))))

(define-syntax define-condition-type
  (syntax-rules ()
    ((_ name supertype constructor predicate (field accessor) ...)
     (%define-condition-type (name supertype constructor predicate simple?) ((field accessor) ...) ()))))

; Names an accessor of the simple condition for each field.
(define-syntax %define-condition-type
  (syntax-rules ()
    ((_ names ((field accessor) more ...) (named ...))
     (%define-condition-type names (more ...) (named ... (field accessor simple-field))))
    ((_ (name supertype constructor predicate simple?) () ((field accessor simple-field) ...))
     (begin
       (%define-r6rs-record (name constructor simple?) (parent supertype) (fields (immutable field simple-field) ...))
       (define (predicate object) (%has-component? simple? object))
       (define (accessor condition) (%component-field 'accessor simple? simple-field condition))
       ...))))
