;;; Constructor descriptors, and the macros of the syntactic record layer.
(shelf r6rs)

; A builder takes a procedure of all the type's fields, and gives a constructor that applies the protocols to call it.
; It is #f if neither the type nor an ancestor has a protocol.
(define-record-type <record-constructor-descriptor>
  (%constructor-descriptor type builder)
  %constructor-descriptor?
  (type %constructed-type)
  (builder %builder))

(define (record-constructor descriptor)
  (let ((builder (%builder descriptor)) (make (%descriptor-constructor (%constructed-type descriptor))))
    (if builder (builder make) make)))

(define (make-record-constructor-descriptor type parent-descriptor protocol)
  (let ((parent (record-type-parent type)) (parent-builder (and parent-descriptor (%builder parent-descriptor))))
    (%constructor-descriptor
      type
      (if (and parent (or protocol parent-builder))
          (%child-builder parent-builder (or protocol (%default-protocol (%descriptor-size parent))))
          protocol))))

(define (%child-builder parent-builder protocol)
  (lambda (make)
    (protocol
      (lambda arguments
        (lambda own
          (if parent-builder
              (%apply (parent-builder (lambda inherited (%apply make (append inherited own)))) arguments)
              (%apply make (append arguments own))))))))

(define (%default-protocol inherited)
  (lambda (parent)
    (lambda given
      (%apply (%apply parent (list-head given inherited)) (list-tail given inherited)))))

; The keyword takes the scopes of `here` for the names that it adds.
(define-syntax %define-r6rs-record
  (syntax-rules ()
    ((_ name clause ...) (%lay-out-record here name clause ...))))

; The name of a record type is also an expression for its descriptor.
(define-syntax record-type-descriptor (syntax-rules () ((_ name) name)))

; An analysis merges all that a parent's protocol makes for its children, and this test parts them again.
(define-syntax %made
  (syntax-rules ()
    ((_ is? construction)
     (let ((made construction))
       (%quiet-if (is? made) made (%violation 'protocol "a parent's constructor gave another value" made))))))
