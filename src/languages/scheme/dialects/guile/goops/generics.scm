;;; Generic functions and methods.
(shelf goops)

; Given what to do next, `body` gives the procedure. With a rest parameter, a method takes more than it specialises.
(define-record-type <method-record>
  (%method specializers rest? body)
  %method?
  (specializers method-specializers)
  (rest? %method-rest?)
  (body %method-body))

; A generic function adds a method when it is called on one of these.
(define-record-type <addition> (%addition method) %addition? (method %added-method))

(define %setter-request? (%from guile %setter-request?))

; Where no method applies, it calls `otherwise`, unless that is #f. Its setter is made when it is first asked for.
(define (%generic name otherwise)
  (let ((methods '()) (its-setter #f))
    (case-lambda
      ((a)
       (cond ((%addition? a) (set! methods (cons (%added-method a) methods)))
             ((%setter-request? a)
              (let ((known its-setter))
                (if known known (let ((made (%setter-generic name))) (set! its-setter made) made))))
             (else (%dispatch name methods otherwise (list a)))))
      ((a b) (%dispatch name methods otherwise (list a b)))
      ((a b c) (%dispatch name methods otherwise (list a b c)))
      (arguments (%dispatch name methods otherwise arguments)))))

(define (%setter-generic name)
  (let ((methods '()))
    (case-lambda
      ((a) (if (%addition? a) (set! methods (cons (%added-method a) methods)) (%dispatch name methods #f (list a))))
      ((a b) (%dispatch name methods #f (list a b)))
      (arguments (%dispatch name methods #f arguments)))))

(define (add-method! generic method) (generic (%addition method)))
(define (make-generic #:optional name) (%generic name #f))
(define make-accessor make-generic)

(define (%applies? method arguments)
  (let loop ((wanted (method-specializers method)) (arguments arguments))
    (if (pair? wanted)
        (and (pair? arguments) (is-a? (car arguments) (car wanted)) (loop (cdr wanted) (cdr arguments)))
        (or (null? arguments) (%method-rest? method)))))

(define (%more-specific? a b arguments)
  (let loop ((a (method-specializers a)) (b (method-specializers b)) (arguments arguments))
    (cond ((not (pair? a)) #f)
          ((not (pair? b)) #t)
          ((not (pair? arguments)) #f)
          ((eq? (car a) (car b)) (loop (cdr a) (cdr b) (cdr arguments)))
          (else (memq (car b) (or (memq (car a) (class-precedence-list (class-of (car arguments)))) '()))))))

; A newer method replaces one with the same specialisers.
(define (%ordered methods arguments)
  (let loop ((rest methods))
    (cond ((not (pair? rest)) '())
          ((%applies? (car rest) arguments)
           (let insert ((new (car rest)) (others (loop (cdr rest))))
             (cond ((not (pair? others)) (list new))
                   ((%more-specific? (car others) new arguments) (cons (car others) (insert new (cdr others))))
                   ((%more-specific? new (car others) arguments) (cons new others))
                   (else (cons new (cdr others))))))
          (else (loop (cdr rest))))))

(define (%dispatch name methods otherwise arguments)
  (let call ((methods (%ordered methods arguments)) (arguments arguments))
    (cond ((pair? methods)
           (let ((others (cdr methods)))
             (%apply ((%method-body (car methods))
                      (case-lambda (() (call others arguments)) (given (call others given))))
                     arguments)))
          (otherwise (%apply otherwise arguments))
          (else (%goops-failure "no method of ~s applies" name)))))

(define-syntax method
  (lambda (form)
    (syntax-case form ()
      ((keyword formals body ...)
       (with-syntax ((next (datum->syntax #'keyword 'next-method)))
         #'(%method-of next formals () (body ...)))))))

; Gathers each parameter with its class, and names for the argument and for the class's value.
(define-syntax %method-of
  (syntax-rules ()
    ((_ next formals done ()) (%method-of next formals done ((void))))
    ((_ next ((name class) . formals) (done ...) body)
     (%method-of next formals (done ... (name class given wanted)) body))
    ((_ next (name . formals) done body) (%method-of next ((name <top>) . formals) done body))
    ((_ next () ((name class given wanted) ...) (body ...))
     (let ((wanted class) ...)
       (%method (list wanted ...) #f
                (lambda (next)
                  (case-lambda
                    ((given ...) ((lambda (name ...) body ...) (%admitted given wanted) ...))
                    (others (%refuse "the method does not apply")))))))
    ((_ next rest ((name class given wanted) ...) (body ...))
     (let ((wanted class) ...)
       (%method (list wanted ...) #t
                (lambda (next)
                  (case-lambda
                    ((given ... . more) ((lambda (name ... rest) body ...) (%admitted given wanted) ... more))
                    (others (%refuse "the method does not apply")))))))))

(define-syntax define-method
  (lambda (form)
    (syntax-case form ()
      ((keyword (target . formals) body ...)
       (with-syntax ((next (datum->syntax #'keyword 'next-method)))
         (with-syntax ((made #'(%method-of next formals () (body ...))))
           (syntax-case #'target ()
             ((_ name) #'(begin (%ensure-generic name) (add-method! (%ask-for-setter name) made)))
             (name #'(begin (%ensure-generic name) (add-method! name made))))))))))

(define-syntax %ensure-generic
  (lambda (form)
    (syntax-case form ()
      ((_ name)
       (if (or (memq (%binding-kind #'name) '(variable unknown)) (free-identifier=? #'name #'initialize))
           #'(begin)
           #'(define-generic name))))))

; A generic function that takes the name of a built-in falls back on it. Guile itself calls some of these.
(define-syntax define-generic
  (lambda (form)
    (syntax-case form ()
      ((_ name)
       (with-syntax ((old (datum->syntax #'name (syntax->datum #'name))))
         (cond ((not (eq? (%binding-kind #'name) 'built-in)) #'(define name (%generic 'name #f)))
               ((memq (syntax->datum #'name)
                      '(write display equal? make allocate-instance slot-unbound slot-missing compute-get-n-set
                        compute-slots no-applicable-method no-next-method no-method shallow-clone deep-clone))
                #'(define name (%called-by-guile (%generic 'name old))))
               (else #'(define name (%generic 'name (%for-other-values 'name old))))))))))

(define-syntax define-accessor define-generic)

(define (%called-by-guile generic)
  (%called-later 'define-method generic)
  generic)

(define (%for-other-values name built-in)
  (define (refuse) (%goops-failure "no method of ~s applies" name))
  (case-lambda
    ((a) (if (instance? a) (refuse) (built-in a)))
    ((a b) (if (instance? a) (refuse) (if (instance? b) (refuse) (built-in a b))))
    (arguments (%apply built-in arguments))))
