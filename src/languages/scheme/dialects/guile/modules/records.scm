;;; (srfi srfi-9 gnu), and the types that hold foreign data.
(shelf guile-records (uses guile))

(provides (srfi srfi-9 gnu))
(provides (system foreign) (except void))
(provides (system foreign-object))

(define (set-record-type-printer! type printer) (%called-later 'set-record-type-printer! printer))

(define-syntax define-immutable-record-type
  (lambda (form)
    (syntax-case form ()
      ((_ type constructor predicate (field getter setter ...) ...)
       (let ((getters #'(getter ...)))
         (define (setters-of index names)
           (with-syntax (((value ...) (map (lambda (getter place) (if (= place index) #'new #`(#,getter record)))
                                           getters (iota (length getters)))))
             (map (lambda (name) #`(define (#,name record new) (copy value ...))) names)))
         (with-syntax (((index ...) (iota (length getters)))
                       (((definition ...) ...) (map setters-of (iota (length getters)) #'((setter ...) ...))))
           #'(begin (define-record-type type constructor predicate (field getter) ...)
                    (define-syntax copy
                      (syntax-rules () ((_ . fields) ((%record-operation type type construct index ...) . fields))))
                    definition ... ...)))))))

(define-syntax set-field
  (syntax-rules ()
    ((_ record () value) value)
    ((_ record (getter more ...) value)
     (let ((old record))
       (%record-with old (getter (%field-indices old)) (set-field (getter old) (more ...) value))))))

(define-syntax set-fields
  (syntax-rules ()
    ((_ record) record)
    ((_ record (path value) more ...) (set-fields (set-field record path value) more ...))))

(define-syntax define-wrapped-pointer-type
  (syntax-rules ()
    ((_ type predicate wrap unwrap printer)
     (begin (define-record-type type (wrap pointer) predicate (pointer unwrap))
            (set-record-type-printer! 'type printer)))))

(define-syntax define-foreign-object-type
  (syntax-rules ()
    ((_ type constructor (slot ...) option ...)
     (begin (define type (%foreign 'define-foreign-object-type option ...))
            (define (constructor slot ...) (%foreign 'constructor slot ...))
            (define (slot object) (%foreign 'slot object))
            ...))))
