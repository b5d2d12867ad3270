;;; Record-type descriptors: the procedural layer, inspection, and what define-record-type expands into.
;;;
;;; A type that define-record-type can lay out is static: its instances are the machine's own records. Any other type
;;; keeps the fields that it adds to its nearest static ancestor, its base, in an extension.
(shelf r6rs)

; The constructor takes every field. The lists cover the type's own fields, and an immutable one has #f as its mutator.
(define-record-type <record-type-descriptor>
  (%descriptor name parent uid sealed? opaque? size base names constructor predicate accessors mutators)
  record-type-descriptor?
  (name record-type-name)
  (parent record-type-parent)
  (uid record-type-uid)
  (sealed? record-type-sealed?)
  (opaque? record-type-opaque?)
  (size %descriptor-size)
  (base %descriptor-base)
  (names %descriptor-names)
  (constructor %descriptor-constructor)
  (predicate record-predicate)
  (accessors %descriptor-accessors)
  (mutators %descriptor-mutators))

(define (record-type-generative? type) (not (record-type-uid type)))
(define (record-type-field-names type) (list->vector (%descriptor-names type)))
(define (record-field-mutable? type index) (if (list-ref (%descriptor-mutators type) index) #t #f))
(define (record-accessor type index) (list-ref (%descriptor-accessors type) index))

(define (record-mutator type index)
  (or (list-ref (%descriptor-mutators type) index) (%violation 'record-mutator "the field is immutable" index)))

; The newest come first, and so a type comes before its ancestors.
(define %static-types '())

; The base of a static type is #t, which stands for the type itself.
(define (%static-type name parent uid sealed? opaque? size names constructor predicate accessors mutators)
  (let ((type (%descriptor name parent uid sealed? opaque? size #t names constructor predicate accessors mutators)))
    (set! %static-types (cons type %static-types))
    type))

; With no base, the extension is the instance.
(define-record-type <record> (%extension type fields) %extension? (type %extension-type) (fields %extension-fields))

(define %extensions (make-eqv-hash-table))

(define (%type-of object)
  (let ((extension (if (%extension? object) object (hash-table-ref/default %extensions object #f))))
    (if extension
        (%extension-type extension)
        (find (lambda (type) ((record-predicate type) object)) %static-types))))

(define (record? object)
  (let ((type (%type-of object)))
    (if type (not (record-type-opaque? type)) #f)))

(define (record-rtd object)
  (let ((type (%type-of object)))
    (if (and type (not (record-type-opaque? type))) type (%violation 'record-rtd "not a record" object))))

(define %types-by-uid (make-eqv-hash-table))

(define (make-record-type-descriptor name parent uid sealed? opaque? fields)
  (when (and parent (record-type-sealed? parent))
    (%violation 'make-record-type-descriptor "the parent is sealed" (record-type-name parent)))
  (or (and uid (hash-table-ref/default %types-by-uid uid #f))
      (let* ((hidden? (if (or opaque? (and parent (record-type-opaque? parent))) #t #f))
             (type (%dynamic-type name parent uid (if sealed? #t #f) hidden? (vector->list fields))))
        (when uid (hash-table-set! %types-by-uid uid type))
        type)))

(define (%dynamic-type name parent uid sealed? opaque? fields)
  (let* ((base (and parent (let ((base (%descriptor-base parent))) (if (boolean? base) (and base parent) base))))
         (inherited (if parent (%descriptor-size parent) 0))
         (in-base (if base (%descriptor-size base) 0))
         (size (+ inherited (length fields)))
         (indices (iota (length fields) (- inherited in-base)))
         (type #f))
    (define (construct . given)
      (unless (= (length given) size) (%violation name "the constructor got a wrong number of fields" given))
      (let ((extension (%extension type (list->vector (list-tail given in-base)))))
        (if base
            (let ((instance (%apply (%descriptor-constructor base) (list-head given in-base))))
              (hash-table-set! %extensions instance extension)
              instance)
            extension)))
    (define (extension-of object)
      (let ((extension (if base (hash-table-ref/default %extensions object #f) object)))
        (and (%extension? extension) (%descends? (%extension-type extension) type) extension)))
    (define (fields-of object)
      (let ((extension (extension-of object)))
        (if extension (%extension-fields extension) (%violation name "not a record of this type" object))))
    (define (accessor index) (lambda (record) (vector-ref (fields-of record) index)))
    (define (mutator field index)
      (and (eq? (car field) 'mutable) (lambda (record value) (vector-set! (fields-of record) index value))))
    (let ((made (%descriptor name parent uid sealed? opaque? size base (%map cadr fields) construct
                             (lambda (object) (if (extension-of object) #t #f))
                             (%map accessor indices) (%map mutator fields indices))))
      (set! type made)
      made)))

(define (%descends? type ancestor)
  (and type (or (eq? type ancestor) (%descends? (record-type-parent type) ancestor))))

; A builder takes a procedure of all the type's fields, and gives a constructor that applies the protocols to call it.
(define-record-type <record-constructor-descriptor>
  (%constructor-descriptor type builder)
  %constructor-descriptor?
  (type %constructed-type)
  (builder %builder))

(define (record-constructor descriptor)
  ((%builder descriptor) (%descriptor-constructor (%constructed-type descriptor))))

(define (make-record-constructor-descriptor type parent-descriptor protocol)
  (let ((parent (record-type-parent type)))
    (%constructor-descriptor
      type
      (if parent
          (%child-builder (if parent-descriptor (%builder parent-descriptor) values)
                          (or protocol (%default-protocol (%descriptor-size parent))))
          (or protocol values)))))

(define (%child-builder parent-builder protocol)
  (lambda (make)
    (protocol
      (lambda arguments
        (lambda own
          (%apply (parent-builder (lambda inherited (%apply make (append inherited own)))) arguments))))))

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
