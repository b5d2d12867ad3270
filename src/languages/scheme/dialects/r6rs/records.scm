;;; Record-type descriptors: the procedural layer and inspection.
;;;
;;; A type that define-record-type can lay out is static: its instances are the machine's own records. An instance of
;;; any other type is one of its nearest static ancestor, its base, with one more field: an extension, with the rest.
;;; A descriptor holds no closure, so that a transformer can make one and quote it in the program.
(shelf r6rs)

; The lists cover the type's own fields, and an immutable one has #f as its mutator. A type that is not static has #f
; for its constructor and predicate, and each field's index in the extension for its accessor and mutator.
(define-record-type <record-type-descriptor>
  (%descriptor name parent uid sealed? opaque? size names base constructor predicate accessors mutators)
  record-type-descriptor?
  (name record-type-name)
  (parent record-type-parent)
  (uid record-type-uid)
  (sealed? record-type-sealed?)
  (opaque? record-type-opaque?)
  (size %descriptor-size)
  (names %descriptor-names)
  (base %descriptor-base)
  (constructor %static-constructor)
  (predicate %static-predicate)
  (accessors %descriptor-accessors)
  (mutators %descriptor-mutators))

; How a static type is extended. The constructor takes the extension, and then the base's own fields.
(define-record-type <base>
  (%base size constructor predicate accessor)
  #f
  (size %base-size)
  (constructor %base-constructor)
  (predicate %base-predicate)
  (accessor %base-accessor))

(define-record-type <extension> (%extension type fields) #f (type %extension-type) (fields %extension-fields))
(define-record-type <record> (%baseless extension) %baseless? (extension %baseless-extension))

(define (record-type-generative? type) (not (record-type-uid type)))
(define (record-type-field-names type) (list->vector (%descriptor-names type)))
(define (record-field-mutable? type index) (if (list-ref (%descriptor-mutators type) index) #t #f))

(define (%extension-of base object)
  (and ((%base-predicate base) object) ((%base-accessor base) object)))

(define (%fields-as type object)
  (let ((extension (%extension-of (%descriptor-base type) object)))
    (and extension
         (let climb ((ancestor (%extension-type extension)))
           (and ancestor
                (if (eq? ancestor type) (%extension-fields extension) (climb (record-type-parent ancestor))))))))

(define (%checked-fields type record)
  (or (%fields-as type record) (%violation (record-type-name type) "not a record of this type" record)))

(define (record-predicate type)
  (or (%static-predicate type) (lambda (object) (if (%fields-as type object) #t #f))))

(define (record-accessor type index)
  (let ((accessor (list-ref (%descriptor-accessors type) index)))
    (cond ((procedure? accessor) accessor)
          ((exact-integer? accessor) (lambda (record) (vector-ref (%checked-fields type record) accessor)))
          (else (%violation 'record-accessor "no such field" index)))))

(define (record-mutator type index)
  (let ((mutator (list-ref (%descriptor-mutators type) index)))
    (cond ((procedure? mutator) mutator)
          ((exact-integer? mutator) (lambda (record value) (vector-set! (%checked-fields type record) mutator value)))
          (else (%violation 'record-mutator "the field is immutable" index)))))

; It takes every field.
(define (%descriptor-constructor type)
  (or (%static-constructor type)
      (let* ((base (%descriptor-base type)) (in-base (%base-size base)))
        (lambda given
          (if (= (length given) (%descriptor-size type))
              (%apply (%base-constructor base)
                      (cons (%extension type (list->vector (list-tail given in-base))) (list-head given in-base)))
              (%violation (record-type-name type) "the constructor got a wrong number of fields" given))))))

; The newest come first, and so a type comes before its ancestors.
(define %static-types '())

(define (%registered type)
  (set! %static-types (cons type %static-types))
  type)

; The type of a record that may be inspected, or #f.
(define (%visible-type object)
  (let ((type (if (%baseless? object)
                  (%extension-type (%baseless-extension object))
                  (let ((static (find (lambda (type) ((record-predicate type) object)) %static-types)))
                    (and static
                         (let ((extension (%extension-of (%descriptor-base static) object)))
                           (if extension (%extension-type extension) static)))))))
    (and type (not (record-type-opaque? type)) type)))

(define (record? object) (if (%visible-type object) #t #f))
(define (record-rtd object) (or (%visible-type object) (%violation 'record-rtd "not a record" object)))

(define %types-by-uid (make-eqv-hash-table))

(define (make-record-type-descriptor name parent uid sealed? opaque? specs)
  (when (and parent (record-type-sealed? parent))
    (%violation 'make-record-type-descriptor "the parent is sealed" (record-type-name parent)))
  (or (and uid (hash-table-ref/default %types-by-uid uid #f))
      (let* ((fields (vector->list specs))
             (base (if parent (%descriptor-base parent) (%base 0 %baseless %baseless? %baseless-extension)))
             (inherited (if parent (%descriptor-size parent) 0))
             (indices (iota (length fields) (- inherited (%base-size base))))
             (type (%descriptor name parent uid (if sealed? #t #f)
                                (if (or opaque? (and parent (record-type-opaque? parent))) #t #f)
                                (+ inherited (length fields)) (%map cadr fields) base #f #f indices
                                (%map (lambda (field index) (and (eq? (car field) 'mutable) index)) fields indices))))
        (when uid (hash-table-set! %types-by-uid uid type))
        type)))
