;;; GOOPS's classes, and the class of each value.
(shelf goops (uses guile))

(provides (oop goops))

; The precedence list and the slots are set once, when the class is made.
(define-record-type <class-record>
  (%class name supers ancestors direct-slots slots)
  %class?
  (name class-name)
  (supers class-direct-supers)
  (ancestors %ancestors)
  (direct-slots class-direct-slots)
  (slots class-slots))

(define-record-type <instance> (%instance class cells) instance? (class %instance-class) (cells %instance-cells))

(define (class-precedence-list class) (cons class (%ancestors class)))

(define-syntax define-built-in-class
  (syntax-rules ()
    ((_ name) (define name (%class 'name '() '() '() '())))
    ((_ name super ancestor ...) (define name (%class 'name (list super) (list super ancestor ...) '() '())))))

(define-built-in-class <top>)
(define-built-in-class <object> <top>)
(define-built-in-class <class> <object> <top>)
(define-built-in-class <unknown> <top>)
(define-built-in-class <boolean> <top>)
(define-built-in-class <char> <top>)
(define-built-in-class <string> <top>)
(define-built-in-class <symbol> <top>)
(define-built-in-class <keyword> <top>)
(define-built-in-class <vector> <top>)
(define-built-in-class <bytevector> <top>)
(define-built-in-class <hashtable> <top>)
(define-built-in-class <list> <top>)
(define-built-in-class <pair> <list> <top>)
(define-built-in-class <null> <list> <top>)
(define-built-in-class <number> <top>)
(define-built-in-class <complex> <number> <top>)
(define-built-in-class <real> <complex> <number> <top>)
(define-built-in-class <integer> <real> <complex> <number> <top>)
(define-built-in-class <fraction> <real> <complex> <number> <top>)
(define-built-in-class <applicable> <top>)
(define-built-in-class <procedure> <applicable> <top>)
(define-built-in-class <port> <top>)
(define-built-in-class <input-port> <port> <top>)
(define-built-in-class <output-port> <port> <top>)

; The result is repeated under each test, where an analysis knows what the object is.
(define-syntax %by-class
  (syntax-rules ()
    ((_ object (class) result)
     (let-syntax ((as (syntax-rules () ((_ found) (let ((class found)) result)))))
       (cond ((instance? object) (as (%instance-class object)))
             ((pair? object) (as <pair>))
             ((null? object) (as <null>))
             ((string? object) (as <string>))
             ((exact-integer? object) (as <integer>))
             ((number? object) (as (cond ((not (real? object)) <complex>) ((exact? object) <fraction>) (else <real>))))
             ((%symbol? object) (as (if (keyword? object) <keyword> <symbol>)))
             ((boolean? object) (as <boolean>))
             ((char? object) (as <char>))
             ((vector? object) (as <vector>))
             ((bytevector? object) (as <bytevector>))
             ((procedure? object) (as <procedure>))
             ((port? object) (as (if (input-port? object) <input-port> <output-port>)))
             ((hash-table? object) (as <hashtable>))
             ((%class? object) (as <class>))
             (else (as <unknown>)))))))

(define %symbol? (%from common symbol?))

(define-syntax %descends?
  (syntax-rules ()
    ((_ class wanted) (or (eq? class wanted) (if (memq wanted (%ancestors class)) #t #f)))))

(define (class-of object) (%by-class object (class) class))
(define (is-a? object wanted) (%by-class object (class) (%descends? class wanted)))

; An analysis cannot follow dispatch, so each method keeps only what its specialisers admit.
(define (%admitted object wanted)
  (%by-class object (class) (if (%descends? class wanted) object (%refuse "the method does not apply to" object))))

;;; Making classes

; Takes the first head of a list that is in no list's tail, again and again.
(define (%linearise orders)
  (define (in-a-tail? class)
    (%folding (order orders) (found? #f) (if (pair? order) (if (memq class (cdr order)) #t found?) found?)))
  (let ((next (%folding (order orders) (later #f)
                (if (pair? order) (if (in-a-tail? (car order)) later (car order)) later))))
    (if next
        (cons next (%linearise (%mapping (order orders)
                                 (%folding (class order) (rest '()) (if (eq? class next) rest (cons class rest))))))
        '())))

(define (%make-class name given direct-slots)
  (let* ((supers (if (null? given) (list <object>) given))
         (ancestors (%linearise (%folding (super supers) (rest (list supers))
                                  (cons (class-precedence-list super) rest))))
         (inherited (%folding (class ancestors) (farther '())
                      (%overriding farther (%mapping (slot (class-direct-slots class)) (%inherited slot))))))
    (%class name supers ancestors direct-slots (%overriding inherited direct-slots))))

(define (%overriding old new)
  (%folding (slot old) (rest new) (if (%slot-named new (slot-definition-name slot)) rest (cons slot rest))))

(define-syntax class
  (syntax-rules ()
    ((_ supers part ...) (%class-of-parts unnamed supers () part ...))))

; The slots come first, and then options, which start with a keyword.
(define-syntax %class-of-parts
  (lambda (form)
    (syntax-case form ()
      ((_ name (super ...) (slot ...) (slot-name option ...) part ...)
       #'(%class-of-parts name (super ...) (slot ... (%slot-of-options slot-name () option ...)) part ...))
      ((_ name supers slots slot-name part ...)
       (not (keyword? (syntax->datum #'slot-name)))
       #'(%class-of-parts name supers slots (slot-name) part ...))
      ((_ name (super ...) (slot ...)) #'(%make-class 'name (list super ...) (list slot ...)))
      ((_ name supers slots option ...)
       #'(%with-class-options (%class-of-parts name supers slots) option ...)))))

; A metaclass may do anything with the class.
(define (%with-class-options class . options)
  (%called-later 'define-class (cons class options))
  class)

(define-syntax define-class
  (syntax-rules ()
    ((_ name supers part ...)
     (begin (define name (%class-of-parts name supers () part ...))
            (%define-slot-methods name part) ...))))

(define-syntax standard-define-class define-class)

(define-syntax %define-slot-methods
  (syntax-rules (#:getter #:setter #:accessor)
    ((_ class (slot #:getter name option ...))
     (begin (define-method (name (object class)) (slot-ref object 'slot))
            (%define-slot-methods class (slot option ...))))
    ((_ class (slot #:setter name option ...))
     (begin (define-method (name (object class) value) (slot-set! object 'slot value))
            (%define-slot-methods class (slot option ...))))
    ((_ class (slot #:accessor name option ...))
     (begin (%define-slot-methods class (slot #:getter name option ...))
            (define-method ((setter name) (object class) value) (slot-set! object 'slot value))))
    ((_ class (slot key value option ...)) (%define-slot-methods class (slot option ...)))
    ((_ class other) (begin))))
