;;; `define-type` and `define-structure`, which are the same.
(shelf gambit)

(define-syntax define-type
  (syntax-rules ()
    ((_ name part ...) (%define-subtype #f () name part ...))))

(define-syntax define-structure define-type)

; Each inherited field is its name, and then its initial value if it has one.
(define-syntax %define-subtype
  (lambda (form)
    (syntax-case form ()
      ((_ parent (inherited ...) name part ...)
       (%type-definitions #'parent (map %items #'(inherited ...)) #'name #'(part ...))))))

(define (%keyword-of form) (let ((datum (syntax->datum form))) (and (keyword? datum) datum)))

; Pairs the options, as an association list, with the other parts. A flag's value is #t.
(define (%options-and-others parts)
  (let loop ((parts parts) (options '()) (others '()))
    (let ((keyword (and (pair? parts) (%keyword-of (car parts)))))
      (cond ((null? parts) (cons options (reverse others)))
            ((not keyword) (loop (cdr parts) options (cons (car parts) others)))
            ((memq keyword '(#:id #:constructor #:constant-constructor #:predicate #:copier #:extender #:prefix
                             #:type-exhibitor #:implementer #:init))
             (loop (cddr parts) (alist-cons keyword (cadr parts) options) others))
            (else (loop (cdr parts) (alist-cons keyword #t options) others))))))

(define (%field-of spec)
  (let ((init (assq #:init (car spec))))
    (if init (list (cadr spec) (cdr init)) (list (cadr spec)))))

; A name that is #f asks for no definition.
(define (%if-named label definition) (if (syntax->datum label) (list (definition label)) '()))

(define (%maker type label fields) #`(%record-operation #,type #,label construct #,@(iota (length fields))))

; A bare name takes the fields that have no initial value.
(define (%constructor type fields spec)
  (let* ((header (if (identifier? spec)
                     (cons spec (filter-map (lambda (field) (and (null? (cdr field)) (car field))) fields))
                     (%items spec)))
         (maker (%maker type (car header) fields)))
    (define (given? field) (memq (%name (car field)) (map %name (cdr header))))
    (define (value field) (if (given? field) (car field) (%first-or (cdr field) #f)))
    (if (and (identifier? spec) (every given? fields))
        #`(define #,spec #,maker)
        #`(define #,header (#,maker #,@(map value fields))))))

; Defines a procedure that copies a record. With an index, it takes a new value for that field too.
(define (%copier type fields changed label)
  (define (value index) (if (eqv? index changed) #'new #`((%record-operation #,type #,label get #,index) old)))
  #`(define (#,label old #,@(if changed (list #'new) '()))
      (#,(%maker type label fields) #,@(map value (iota (length fields))))))

; The names are those of the getter, the setter and the copying setter, or some of them.
(define (%accessors type fields index names)
  (define (operation role) (lambda (label) #`(define #,label (%record-operation #,type #,label #,role #,index))))
  (append-map %if-named names (list (operation #'get) (operation #'set) (cut %copier type fields index <>))))

(define (%type-definitions parent inherited name parts)
  (let* ((divided (%options-and-others parts))
         (options (car divided))
         (specs (map (lambda (spec) (%options-and-others (%spec spec))) (cdr divided)))
         (own (map %field-of specs))
         (fields (append inherited own))
         (prefix (alist-ref #:prefix options eq? ""))
         (type (%hidden (%spelt name "<" name ">")))
         (makers (filter-map (lambda (option) (and (eq? (car option) #:constructor) (cdr option))) options)))
    (define (offered keyword default definition) (%if-named (alist-ref keyword options eq? default) definition))
    (define (accessors spec index)
      (define (usual ending) (%spelt (cadr spec) prefix name "-" (cadr spec) ending))
      (%accessors type fields index (if (null? (cddr spec)) (map usual '("" "-set!" "-set")) (cddr spec))))
    #`(begin
        (%record-type #,type #,parent #,(map car own))
        #,@(append-map (cut %if-named <> (cut %constructor type fields <>))
                       (if (null? makers) (list (%spelt name prefix "make-" name)) makers))
        #,@(offered #:constant-constructor #f (cut %constructor type fields <>))
        #,@(offered #:predicate (%spelt name prefix name "?")
                    (lambda (label) #`(define #,label (%record-operation #,type #,label test))))
        #,@(offered #:copier (%spelt name prefix name "-copy") (cut %copier type fields #f <>))
        #,@(offered #:implementer #f (lambda (label) #`(define-syntax #,label declare)))
        #,@(offered #:type-exhibitor #f (lambda (label) #`(define (#,label) (%declared '#,label 'unknown))))
        #,@(offered #:extender #f
                    (lambda (label)
                      #`(define-syntax #,label
                          (syntax-rules () ((_ . more) (%define-subtype #,type #,fields . more))))))
        #,@(append-map accessors specs (iota (length specs) (length inherited))))))
