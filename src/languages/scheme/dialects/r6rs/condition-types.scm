;;; The standard condition types, but for those of input and output.
(shelf r6rs)

(defines (&message make-message-condition message-condition? condition-message %simple-message? %simple-message)
  (%define-condition-type (&message &condition make-message-condition message-condition? %simple-message?)
    () ((message condition-message %simple-message))))

(defines (&who make-who-condition who-condition? condition-who %simple-who? %simple-who)
  (%define-condition-type (&who &condition make-who-condition who-condition? %simple-who?)
    () ((who condition-who %simple-who))))

(defines (&irritants make-irritants-condition irritants-condition? condition-irritants
          %simple-irritants? %simple-irritants)
  (%define-condition-type (&irritants &condition make-irritants-condition irritants-condition? %simple-irritants?)
    () ((irritants condition-irritants %simple-irritants))))

(defines (&warning make-warning warning?)
  (define-condition-type &warning &condition make-warning warning?))

(defines (&serious make-serious-condition serious-condition?)
  (define-condition-type &serious &condition make-serious-condition serious-condition?))

(defines (&error make-error error?)
  (define-condition-type &error &serious make-error error?))

(defines (&violation make-violation violation?)
  (define-condition-type &violation &serious make-violation violation?))

(defines (&assertion make-assertion-violation assertion-violation?)
  (define-condition-type &assertion &violation make-assertion-violation assertion-violation?))

(defines (&non-continuable make-non-continuable-violation non-continuable-violation?)
  (define-condition-type &non-continuable &violation make-non-continuable-violation non-continuable-violation?))

(defines (&lexical make-lexical-violation lexical-violation?)
  (define-condition-type &lexical &violation make-lexical-violation lexical-violation?))

(defines (&undefined make-undefined-violation undefined-violation?)
  (define-condition-type &undefined &violation make-undefined-violation undefined-violation?))

(defines (&implementation-restriction make-implementation-restriction-violation implementation-restriction-violation?)
  (define-condition-type &implementation-restriction &violation
    make-implementation-restriction-violation implementation-restriction-violation?))

(defines (&syntax make-syntax-violation syntax-violation? syntax-violation-form syntax-violation-subform)
  (define-condition-type &syntax &violation make-syntax-violation syntax-violation?
    (form syntax-violation-form)
    (subform syntax-violation-subform)))
