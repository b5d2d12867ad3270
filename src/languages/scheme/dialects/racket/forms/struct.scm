;;; Structures. What macros need to know of one is a property of its name, which so stays a plain variable.
(shelf racket)

(define-syntax %shape-key (syntax-rules ()))

; Its record type and predicate, the names and accessors of all its fields, and the names that its definition binds.
; The constructor is #f if it takes other arguments than the fields.
(define-record-type <shape>
  (%shape type constructor predicate fields accessors names)
  %shape?
  (type %shape-type)
  (constructor %shape-constructor)
  (predicate %shape-predicate)
  (fields %shape-fields)
  (accessors %shape-accessors)
  (names %shape-names))

(define (%shape-of name look-up)
  (define-syntax-rule (exception type constructor predicate)
    (and (free-identifier=? name (syntax constructor))
         (%shape (syntax type) (syntax constructor) (syntax predicate) '(message continuation-marks)
                 (list (syntax exn-message) (syntax exn-continuation-marks)) '())))
  (or (look-up name (syntax %shape-key))
      (exception <exn> exn exn?)
      (exception <exn:fail> exn:fail exn:fail?)
      (exception <exn:fail:contract> exn:fail:contract exn:fail:contract?)
      (exception <exn:fail:user> exn:fail:user exn:fail:user?)
      (exception <exn:fail:filesystem> exn:fail:filesystem exn:fail:filesystem?)
      (and (free-identifier=? name (syntax posn))
           (%shape (syntax struct:posn) (syntax make-posn) (syntax posn?) '(x y)
                   (list (syntax posn-x) (syntax posn-y)) '()))))

(defines (struct:posn) (%record-type struct:posn #f (x y)))
(define make-posn (%record-operation struct:posn make-posn construct 0 1))
(define posn? (%record-operation struct:posn posn? test))
(define posn-x (%record-operation struct:posn posn-x get 0))
(define posn-y (%record-operation struct:posn posn-y get 1))
(define set-posn-x! (%record-operation struct:posn set-posn-x! set 0))
(define set-posn-y! (%record-operation struct:posn set-posn-y! set 1))

(define-syntax struct
  (syntax-rules ()
    ((_ name (field ...) option ...) (%struct name #f name (field ...) option ...))
    ((_ name parent (field ...) option ...) (%struct name parent name (field ...) option ...))))

(define-syntax define-struct
  (syntax-rules ()
    ((_ (name parent) (field ...) option ...) (%struct name parent #f (field ...) option ...))
    ((_ name (field ...) option ...) (%struct name #f #f (field ...) option ...))))

(define-syntax-rule (struct/contract name parent ... ((field contract) ...) . options)
  (begin (#%passed-over contract ...) (struct name parent ... (field ...) . options)))

(define-syntax-rule (define-struct/contract name ((field contract) ...) . options)
  (begin (#%passed-over contract ...) (define-struct name (field ...) . options)))

(define-syntax serializable-struct struct)
(define-syntax define-serializable-struct define-struct)

; Each option as a list of its keyword and its operands.
(define (%options forms)
  (if (null? forms)
      '()
      (let-values (((operands rest) (splitf-at (cdr forms) (lambda (form) (not (keyword? (syntax->datum form)))))))
        (cons (cons (syntax->datum (car forms)) operands) (%options rest)))))

(define-syntax %struct
  (lambda (form)
    (lambda (look-up)
      (syntax-case form ()
        ((_ name parent maker (field ...) option ...)
         (let* ((has-parent? (identifier? #'parent))
                (inherited (and has-parent? (%shape-of #'parent look-up)))
                (options (%options #'(option ...)))
                (fields (map (lambda (field) (or (syntax->list field) (list field))) #'(field ...))))
           (unless (and (identifier? #'name)
                        (andmap (lambda (field) (and (pair? field) (identifier? (car field)))) fields))
             (syntax-violation 'struct "expected a name, and a list of the names of fields" form))
           #`(begin (#%passed-over option ...)
                    #,(%struct-definitions #'name (or inherited has-parent? (and (assq '#:super options) #t))
                                           (identifier? #'maker) fields options))))))))

; The parent is a shape, #f for none, or #t for one that absint does not know.
(define (%struct-definitions name parent named-maker? fields options)
  (define (option keyword) (cond ((assq keyword options) => cdr) (else #f)))
  (define (says? field keyword) (memq keyword (syntax->datum (cdr field))))
  (define (inherited part) (if (%shape? parent) (part parent) '()))
  (define transparent?
    (or (option '#:transparent) (option '#:prefab) (equal? (syntax->datum (option '#:inspector)) '(#f))))
  (define type (format-id #'here (if transparent? "struct:~a" "<~a>") name))
  (define makers
    (append (list name)
            (or (option '#:constructor-name) (option '#:extra-constructor-name)
                (if named-maker? '() (list (format-id name "make-~a" name))))))
  (define descriptor (format-id name "struct:~a" name))
  (define predicate (format-id name "~a?" name))
  (define first-index (length (inherited %shape-fields)))
  (define indices (range first-index (+ first-index (length fields))))
  (define accessors (map (lambda (field) (format-id name "~a-~a" name (car field))) fields))
  (define setters
    (filter-map (lambda (field index)
                  (and (or (option '#:mutable) (says? field '#:mutable))
                       (list (format-id name "set-~a-~a!" name (car field)) index)))
                fields indices))
  (define automatic (count (lambda (field) (says? field '#:auto)) fields))
  (define plain? (and (not (eq? parent #t)) (or (not parent) (%shape-constructor parent))))
  (define behaviour (%behaviour options))
  (define (constructor maker)
    (let* ((all (range (+ first-index (length fields))))
           (make #`(%record-operation #,type #,maker construct #,@all))
           (given (generate-temporaries (drop-right all automatic)))
           (filled (make-list automatic (if (option '#:auto-value) (car (option '#:auto-value)) #f)))
           (made (if (option '#:guard)
                     #`(call-with-values (lambda () (#,(car (option '#:guard)) #,@given '#,name))
                                         (lambda #,given (#,make #,@given #,@filled)))
                     #`(#,make #,@given #,@filled))))
      (cond ((not plain?) #`(lambda fields (%foreign '#,name fields)))
            ((%changes-meaning? options) #`(lambda #,given (%foreign '#,name #,made)))
            ((or (option '#:guard) (> automatic 0)) #`(lambda #,given #,made))
            (else make))))
  (define simple? (and plain? (= automatic 0) (not (option '#:guard)) (not (%changes-meaning? options))))
  (define (quoted names) #`(list #,@(map (lambda (name) #`(syntax #,name)) names)))
  #`(begin
      (%record-type #,type #,(and (%shape? parent) (%shape-type parent)) #,(map car fields))
      #,@(map (lambda (maker) #`(define #,maker #,(constructor maker))) (remove-duplicates makers bound-identifier=?))
      (define #,predicate (%record-operation #,type #,predicate test))
      #,@(map (lambda (accessor index) #`(define #,accessor (%record-operation #,type #,accessor get #,index)))
              accessors indices)
      #,@(map (lambda (setter) #`(define #,(car setter) (%record-operation #,type #,(car setter) set #,(cadr setter))))
              setters)
      (define-syntax #,descriptor (identifier-syntax (%declared '#,descriptor 'unknown)))
      (%define-property #,name %shape-key
        (%shape (syntax #,type) #,(and simple? #`(syntax #,name)) (syntax #,predicate)
                '#,(datum->syntax name (append (if (eq? parent #t) '(#f) (inherited %shape-fields))
                                               (syntax->datum (map car fields))))
                #,(quoted (append (inherited %shape-accessors) accessors))
                #,(quoted (append makers (list predicate descriptor) accessors (map car setters)))))
      #,@(if (null? behaviour) '() (list #`(define behaviour (%callback (list #,@behaviour)))))))

; A property can make a structure a procedure, a sequence and much else, so its instances are unknown values. One that
; only says how they are printed is passed over.
(define (%changes-meaning? options)
  (ormap (lambda (option)
           (and (memq (car option) '(#:property #:methods))
                (not (memq (syntax->datum (cadr option))
                           '(prop:custom-write gen:custom-write prop:custom-print-quotable)))))
         options))

; The values of the properties, and the procedures of the methods.
(define (%behaviour options)
  (filter-map (lambda (option)
                (case (car option)
                  ((#:property) (last option))
                  ((#:methods)
                   (let ((definitions (syntax->list (last option))))
                     #`(let () #,@definitions (list #,@(filter-map %defined-name definitions)))))
                  (else #f)))
              options))

(define (%defined-name definition)
  (syntax-case definition ()
    ((_ head . body) (%first-identifier #'head))
    (_ #f)))
