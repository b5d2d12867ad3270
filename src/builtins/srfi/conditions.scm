;;; SRFI 35's conditions. An error object counts as a condition of the types &error and &message.
(shelf srfi-35 (uses srfi))

(define-record-type <condition-type>
  (%condition-type name parent own-fields)
  condition-type?
  (name %type-name)
  (parent %parent)
  (own-fields %own-fields))

; A condition is a list of parts. A part's `lookup` takes the name of a field, and gives its value or %absent. As a
; procedure it lets an analysis keep the fields apart.
(define-record-type <condition> (%condition parts) %condition? (parts %own-parts))
(define-record-type <part> (%make-part type lookup) %part? (type %type) (lookup %lookup))

(define &condition (%condition-type '&condition #f '()))
(define &message (%condition-type '&message &condition '(message)))
(define &serious (%condition-type '&serious &condition '()))
(define &error (%condition-type '&error &serious '()))

(define (make-condition-type name parent fields)
  (if (any (lambda (field) (memq field (%all-fields parent))) fields)
      (%refuse "the parent has one of these fields already:" fields)
      (%condition-type name parent fields)))

(define (%all-fields type)
  (let ((parent (%parent type)))
    (if parent (append (%all-fields parent) (%own-fields type)) (%own-fields type))))

(define (%subtype? type ancestor)
  (and type (or (eq? type ancestor) (%subtype? (%parent type) ancestor))))

;;; Making conditions

(define (%no-fields wanted) '%absent)
(define (%field name value others) (lambda (wanted) (if (eq? wanted name) value (others wanted))))

(define-syntax %fields
  (syntax-rules ()
    ((_) %no-fields)
    ((_ (name value) other ...)
     (let ((others (%fields other ...))) (lambda (wanted) (if (eq? wanted name) value (others wanted)))))))

(define (%checked-part type lookup names)
  (let ((strange (find (lambda (name) (not (memq name (%all-fields type)))) names)))
    (if strange (%refuse "the condition's type has no field" strange) (%make-part type lookup))))

; A part may leave out a field that another part gives.
(define (%complete parts)
  (let ((missing (find (lambda (name) (eq? (%search parts name) '%absent))
                       (append-map (lambda (part) (%all-fields (%type part))) parts))))
    (if missing (%refuse "the condition needs a value for" missing) (%condition parts))))

(define-syntax %simple
  (syntax-rules ()
    ((_ type (name value) ...) (%complete (list (%checked-part type (%fields (name value) ...) (list name ...)))))))

(define make-condition
  (case-lambda
    ((type) (%simple type))
    ((type a x) (%simple type (a x)))
    ((type a x b y) (%simple type (a x) (b y)))
    ((type a x b y c z) (%simple type (a x) (b y) (c z)))
    ((type a x b y c z d w) (%simple type (a x) (b y) (c z) (d w)))
    ((type . all)
     (let loop ((rest all) (lookup %no-fields) (names '()))
       (if (pair? rest)
           (loop (%after rest 2) (%field (car rest) (%part rest 1) lookup) (cons (car rest) names))
           (%complete (list (%checked-part type lookup names))))))))

(define-syntax condition
  (syntax-rules ()
    ((_ (type (name value) ...) ...)
     (%complete (list (%checked-part type (%given-fields (name value) ...) '(name ...)) ...)))))

(define-syntax %given-fields
  (syntax-rules ()
    ((_) %no-fields)
    ((_ (name value) other ...) (%field 'name value (%given-fields other ...)))))

(define (make-compound-condition . conditions) (%condition (concatenate (%map %parts-of conditions))))

;;; Asking about them

(define (condition? object) (or (%condition? object) (error-object? object)))

(define (%parts-of object)
  (cond ((%condition? object) (%own-parts object))
        ((error-object? object)
         (list (%make-part &error %no-fields) (%make-part &message (%fields ('message (error-object-message object))))))
        (else (%wrong-type 'condition-ref "a condition" object))))

(define (%search parts name)
  (if (pair? parts)
      (let ((value ((%lookup (car parts)) name)))
        (if (eq? value '%absent) (%search (cdr parts) name) value))
      '%absent))

(define (%field-value parts name)
  (let ((value (%search parts name)))
    (if (eq? value '%absent) (%refuse "the condition has no field" name) value)))

(define (%part-of-type parts type)
  (and (pair? parts) (if (%subtype? (%type (car parts)) type) (car parts) (%part-of-type (cdr parts) type))))

(define (condition-has-type? object type) (and (%part-of-type (%parts-of object) type) #t))
(define (condition-ref object name) (%field-value (%parts-of object) name))

; The first part of that type has the last word on its fields.
(define (%parts-for object type)
  (let* ((parts (%parts-of object)) (part (%part-of-type parts type)))
    (if part (cons part parts) (%refuse "the condition is not of the type" (%type-name type)))))

(define (extract-condition object type)
  (let* ((parts (%parts-for object type))
         (lookup (lambda (name) (if (memq name (%all-fields type)) (%search parts name) '%absent))))
    (%condition (list (%make-part type lookup)))))

(define (%is? object type) (and (condition? object) (condition-has-type? object type)))

; An analysis does not narrow by a condition's predicate, so an accessor's argument of another kind is no finding.
(define (%access object type name)
  (if (or (%condition? object) (error-object? object))
      (%field-value (%parts-for object type) name)
      (%refuse "this is no condition:" object)))

(define-syntax define-condition-type
  (syntax-rules ()
    ((_ type parent predicate (name accessor) ...)
     (begin (define type (make-condition-type 'type parent '(name ...)))
            (define (predicate object) (%is? object type))
            (define (accessor object) (%access object type 'name)) ...))))

(define (message-condition? object) (%is? object &message))
(define (serious-condition? object) (%is? object &serious))
(define (error? object) (%is? object &error))
(define (condition-message object) (%access object &message 'message))

(provides (srfi 35) &condition &error &message &serious condition condition-has-type? condition-message condition-ref
  condition-type? condition? define-condition-type error? extract-condition make-compound-condition make-condition
  make-condition-type message-condition? serious-condition?)
