;;; Slots and instances.
(shelf goops)

; The options alternate keywords and values. A slot that instances share has a cell, and any other #f.
(define-record-type <slot-record>
  (%slot name options keyword initial each-subclass? cell)
  %slot?
  (name slot-definition-name)
  (options slot-definition-options)
  (keyword slot-definition-init-keyword)
  (initial slot-definition-init-thunk)
  (each-subclass? %each-subclass?)
  (cell %slot-cell))

; The contents are a list of the value, if there is one, or say how to get and set a virtual slot.
(define-record-type <cell> (%cell name contents) %cell? (name %cell-name) (contents %cell-contents %set-cell-contents!))
(define-record-type <virtual> (%virtual get set) %virtual? (get %virtual-get) (set %virtual-set))

; Options are told apart here, since an analysis would merge their values in a list.
(define-syntax %slot-of-options
  (syntax-rules ()
    ((_ name () option ...)
     (%make-slot 'name
                 (%option #:init-keyword #f option ...)
                 (%initial option ...)
                 (%option #:allocation #:instance option ...)
                 (%option #:slot-ref #f option ...)
                 (%option #:slot-set! #f option ...)
                 (%other-options option ...)))))

(define-syntax %option
  (syntax-rules ()
    ((_ wanted default) default)
    ((_ wanted default key value option ...)
     (let-syntax ((choose (syntax-rules (wanted) ((_ wanted yes no) yes) ((_ other yes no) no))))
       (choose key value (%option wanted default option ...))))))

(define-syntax %initial
  (syntax-rules (#:init-value #:init-form #:init-thunk)
    ((_) #f)
    ((_ #:init-value value option ...) (let ((initial value)) (lambda () initial)))
    ((_ #:init-form form option ...) (lambda () form))
    ((_ #:init-thunk thunk option ...) thunk)
    ((_ key value option ...) (%initial option ...))))

(define-syntax %other-options
  (lambda (form)
    (syntax-case form ()
      ((_) #''())
      ((_ key value option ...)
       (memq (syntax->datum #'key)
             '(#:init-value #:init-form #:init-thunk #:getter #:setter #:accessor #:slot-ref #:slot-set!))
       #'(%other-options option ...))
      ((_ key value option ...) #'(cons* key value (%other-options option ...))))))

(define (%fresh-cell name initial) (%cell name (if initial (list (initial)) '())))

(define (%make-slot name keyword initial allocation get set options)
  (%slot name options keyword initial (eq? allocation #:each-subclass)
         (case allocation
           ((#:virtual) (%cell name (%virtual get set)))
           ((#:class #:each-subclass) (%fresh-cell name initial))
           (else #f))))

(define (%inherited slot)
  (let ((name (slot-definition-name slot)) (initial (slot-definition-init-thunk slot)))
    (if (%each-subclass? slot)
        (%slot name (slot-definition-options slot) (slot-definition-init-keyword slot) initial #t
               (%fresh-cell name initial))
        slot)))

(define (slot-definition-allocation slot) (get-keyword #:allocation (slot-definition-options slot) #:instance))

(define (%slot-named slots name)
  (%folding (slot slots) (later #f) (if (eq? (slot-definition-name slot) name) slot later)))

(define (class-slot-definition class name) (%slot-named (class-slots class) name))

(define (get-keyword key arguments #:optional default)
  (let ((found (%keyword-tail key arguments)))
    (if (pair? found) (car found) default)))

(define (%keyword-tail key arguments)
  (and (pair? arguments)
       (let ((rest (cdr arguments)))
         (if (eq? (car arguments) key) rest (and (pair? rest) (%keyword-tail key (cdr rest)))))))

;;; Reading and writing

(define (%find-cell cells name)
  (and (pair? cells) (if (eq? (%cell-name (car cells)) name) (car cells) (%find-cell (cdr cells) name))))

; An analysis does not keep an instance's slots apart, so a missing or an unbound one is no finding.
(define (%cell-named cells name) (or (%find-cell cells name) (%goops-failure "there is no slot named ~s" name)))

(define (%goops-failure template irritant)
  (if (pair? (%mark handlers))
      (%raise-failure (%format template (list irritant)) 'goops)
      (%refuse (%format template (list irritant)))))

(define (%cell-ref cell object)
  (let ((contents (%cell-contents cell)))
    (cond ((pair? contents) (car contents))
          ((%virtual? contents) (let ((get (%virtual-get contents))) (and get (get object))))
          (else (%goops-failure "the slot ~s is unbound" (%cell-name cell))))))

(define (%cell-set! cell object value)
  (let ((contents (%cell-contents cell)))
    (if (%virtual? contents)
        (let ((set (%virtual-set contents))) (when set (set object value)))
        (%set-cell-contents! cell (list value)))))

(define (slot-ref object name) (%cell-ref (%cell-named (%instance-cells object) name) object))
(define (slot-set! object name value) (%cell-set! (%cell-named (%instance-cells object) name) object value))
(define (slot-exists? object name) (and (instance? object) (%find-cell (%instance-cells object) name) #t))
(define (slot-bound? object name) (not (null? (%cell-contents (%cell-named (%instance-cells object) name)))))

(define (%shared-cell class name) (%cell-named (filter-map %slot-cell (class-slots class)) name))
(define (class-slot-ref class name) (%cell-ref (%shared-cell class name) #f))
(define (class-slot-set! class name value) (%cell-set! (%shared-cell class name) #f value))

;;; Making instances

(define (make class . arguments)
  (let ((object (%instance class (%mapping (slot (class-slots class))
                                   (or (%slot-cell slot) (%cell (slot-definition-name slot) '()))))))
    (initialize object arguments)
    object))

(define make-instance make)

(define (%initialize-slots object arguments)
  (let loop ((slots (class-slots (%instance-class object))) (cells (%instance-cells object)))
    (when (and (pair? slots) (pair? cells))
      (let ((given (let ((key (slot-definition-init-keyword (car slots)))) (and key (%keyword-tail key arguments))))
            (initial (slot-definition-init-thunk (car slots)))
            (cell (car cells)))
        (cond ((pair? given) (%cell-set! cell object (car given)))
              ((and initial (null? (%cell-contents cell))) (%cell-set! cell object (initial)))))
      (loop (cdr slots) (cdr cells)))))

(define initialize (%generic 'initialize %initialize-slots))

(define (shallow-clone object)
  (%instance (%instance-class object)
             (map (lambda (slot cell) (or (%slot-cell slot) (%cell (%cell-name cell) (%cell-contents cell))))
                  (class-slots (%instance-class object))
                  (%instance-cells object))))
