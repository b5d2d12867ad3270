;;; `throw` and `catch`, on top of exceptions, which are R6RS's conditions under other names.
(shelf guile-exceptions (uses r6rs))

(defines (&thrown %make-thrown %thrown? %thrown-kind %thrown-arguments %simple-thrown? %simple-kind %simple-arguments)
  (%define-condition-type (&thrown &condition %make-thrown %thrown? %simple-thrown?)
    () ((kind %thrown-kind %simple-kind) (arguments %thrown-arguments %simple-arguments))))

(define %raise (%from common raise))
(define %with-handler (%from common with-exception-handler))

(define error
  (case-lambda
    (() (error "?"))
    ((message . irritants) (%raise (%error-object 'error #f message irritants)))))

; Under Guile's own keys, the arguments are a procedure's name, a template, its arguments, and more data.
(define (make-exception-from-throw key arguments)
  (let ((thrown (%make-thrown key arguments)))
    (define (plain) (%error-object (list thrown (make-serious-condition)) #f "uncaught throw to" (cons key arguments)))
    (define (worded kind)
      (if (and (pair? arguments) (list? arguments) (= (length arguments) 4))
          (%with-parts arguments (who template given)
            (%worded thrown kind who template (if (list? given) given '()))
            (plain))
          (plain)))
    (case key
      ((misc-error) (worded (make-serious-condition)))
      ((system-error) (worded (make-error)))
      ((wrong-type-arg out-of-range wrong-number-of-args keyword-argument-error) (worded (make-assertion-violation)))
      (else (plain)))))

; Binds the first items of a list, if it has that many.
(define-syntax %with-parts
  (syntax-rules ()
    ((_ items () body otherwise) body)
    ((_ items (name more ...) body otherwise)
     (let ((rest items))
       (if (pair? rest) (let ((name (car rest))) (%with-parts (cdr rest) (more ...) body otherwise)) otherwise)))))

(define (%worded thrown kind who template given)
  (%error-object (list thrown kind (make-who-condition who)
                       (make-message-condition template) (make-irritants-condition given))
                 who
                 (if (string? template) (%format template given) template)
                 '()))

(define (throw key . arguments) (%raise (make-exception-from-throw key arguments)))
(define (scm-error key who template given data) (%raise (make-exception-from-throw key (list who template given data))))

(define (raise-exception object #:key continuable?)
  (if continuable? (raise-continuable object) (%raise object)))

;;; Keys and arguments

; The body is repeated for each sort of object, so that an analysis keeps a key with its own arguments.
(define-syntax %with-key
  (syntax-rules ()
    ((_ object (key arguments) body)
     (let-syntax ((as (syntax-rules () ((_ k a) (let ((key k) (arguments (lambda () a))) body)))))
       (if (error-object? object)
           (let ((category (%error-category object)))
             (if (symbol? category)
                 (as (%failure-key category) (%failure-arguments category object))
                 (let ((thrown (%first-field category %simple-thrown? (lambda (component) component) #f)))
                   (if thrown (as (%simple-kind thrown) (%simple-arguments thrown)) (as '%exception (list object))))))
           (as '%exception (list object)))))))

(define (%failure-key category)
  (case category
    ((error non-continuable) 'misc-error)
    ((wrong-type not-a-procedure assertion) 'wrong-type-arg)
    ((wrong-arity) 'wrong-number-of-args)
    ((division-by-zero) 'numerical-overflow)
    ((unbound-variable uninitialised-variable) 'unbound-variable)
    ((file missing-file existing-file unusable-file) 'system-error)
    ((read) 'read-error)
    ((syntax) 'syntax-error)
    ((decoding) 'decoding-error)
    ((encoding) 'encoding-error)
    ((goops) 'goops-error)
    (else (%one-of 'out-of-range 'misc-error 'wrong-type-arg 'keyword-argument-error 'regular-expression-syntax))))

; The first in a run, and any in an analysis.
(define-syntax %one-of
  (syntax-rules ()
    ((_ first other ...) (cond ((%either) other) ... (else first)))))

(define (%template-of failure)
  (string-concatenate (cons "~A" (map (lambda (irritant) " ~S") (error-object-irritants failure)))))

(define (%template-arguments failure) (cons (error-object-message failure) (error-object-irritants failure)))

; The data of a failure in the system are its errno.
(define (%failure-arguments category failure)
  (if (eq? category 'error)
      (list #f (%template-of failure) (%template-arguments failure) #f)
      (list (string-copy "primitive") (%template-of failure) (%template-arguments failure) (list (%errno category)))))

(define (%errno category)
  (+ (case category ((existing-file) 17) ((unusable-file) 13) (else 2)) 0))

(define (exception-kind object) (%with-key object (key arguments) key))
(define (exception-args object) (%with-key object (key arguments) (arguments)))

(define (system-error-errno failure)
  (%with-parts failure (key who template given data) (and (eq? key 'system-error) (pair? data) (car data)) #f))

;;; Handlers

; Calls the thunk. Its handler gives `decline`, or calls `leave` to unwind and then run a thunk.
(define-syntax %unwinding
  (syntax-rules ()
    ((_ thunk (object leave decline) handling)
     ((%capture
        (lambda (resume)
          (let* ((outside (%mark winders))
                 (decline (%declined (%mark handlers)))
                 (leave (lambda (action) (%wind-to outside) (resume action)))
                 (result (%with-handler (lambda (object) handling) thunk)))
            (lambda () result))))))))

(define-syntax %wanted?
  (syntax-rules ()
    ((_ wanted key) (or (eq? wanted #t) (eq? wanted key)))))

(define catch
  (case-lambda
    ((wanted thunk handler)
     (%unwinding thunk (object leave decline)
       (%with-key object (key arguments)
         (if (%wanted? wanted key) (leave (lambda () (%apply handler (cons key (arguments))))) decline))))
    ((wanted thunk handler before)
     (catch wanted (if before (lambda () (with-throw-handler wanted thunk before)) thunk) handler))))

(define (with-throw-handler wanted thunk handler)
  (let ((decline (%declined (%mark handlers))))
    (%with-handler (lambda (object)
                     (%with-key object (key arguments)
                       (when (%wanted? wanted key) (%apply handler (cons key (arguments)))))
                     decline)
                   thunk)))

(define (with-exception-handler handler thunk #:key unwind? (unwind-for-type #t))
  (if unwind?
      (%unwinding thunk (object leave decline)
        (if (cond ((boolean? unwind-for-type) #t)
                  ((symbol? unwind-for-type) (eq? unwind-for-type (exception-kind object)))
                  (else (%has-component? (record-predicate unwind-for-type) object)))
            (leave (lambda () (handler object)))
            decline))
      (%with-handler handler thunk)))

(define (print-exception port frame key arguments)
  (display (%with-parts arguments (who template given)
             (if (and (string? template) (list? given)) (%format template given) (%throw-text key arguments))
             (%throw-text key arguments))
           port)
  (newline port))

(define (%throw-text key arguments) (%format "Throw to key `~a' with args `~s'." (list key arguments)))
