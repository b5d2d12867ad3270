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

; Gives one of three results: for a failure, for what was thrown, or for any other object.
(define-syntax %by-sort
  (syntax-rules ()
    ((_ object (category of-failure) (thrown of-thrown) of-other)
     (if (error-object? object)
         (let ((category (%error-category object)))
           (if (symbol? category)
               of-failure
               (let search ((rest category))
                 (if (pair? rest)
                     (let ((thrown (car rest))) (if (%simple-thrown? thrown) of-thrown (search (cdr rest))))
                     of-other))))
         of-other))))

(define (exception-kind object)
  (%by-sort object (category (%failure-key category)) (thrown (%simple-kind thrown)) '%exception))

(define (exception-args object)
  (%by-sort object (category (%failure-arguments category object)) (thrown (%simple-arguments thrown)) (list object)))

(define-syntax %wanted?
  (syntax-rules ()
    ((_ wanted key) (if (boolean? wanted) #t (eq? wanted key)))))

; Each sort tests the key for itself, so that an analysis keeps a key with its own arguments.
(define (%call-handler handler wanted object)
  (let-syntax ((call (syntax-rules ()
                       ((_ key arguments)
                        (if (%wanted? wanted key) (%apply handler (cons key arguments)) (%unreachable))))))
    (%by-sort object
              (category (call (%failure-key category) (%failure-arguments category object)))
              (thrown (call (%simple-kind thrown) (%simple-arguments thrown)))
              (call '%exception (list object)))))

(define (%unreachable) (%unreachable))

(define (%template-of failure) (%template-for (error-object-irritants failure)))
(define (%template-arguments failure) (cons (error-object-message failure) (error-object-irritants failure)))

; The data of a failure in the system are its errno.
(define (%failure-arguments category failure)
  (case category
    ((error) (list #f (%template-of failure) (%template-arguments failure) #f))
    ((match) (list "match" "no matching pattern"
                   (if (%either) (%declared 'match 'unknown) (error-object-message failure))))
    (else (list (string-copy "primitive") (%template-of failure) (%template-arguments failure)
                (list (+ (case category ((existing-file) 17) ((unusable-file) 13) (else 2)) 0))))))

(define (system-error-errno failure)
  (%with-parts failure (key who template given data) (and (eq? key 'system-error) (pair? data) (car data)) #f))

;;; Handlers

(define-record-type <caught> (%caught object) %caught? (object %caught-object))

; An analysis follows the test from each raise, but the handling only once, after the jump.
(define-syntax %unwinding
  (syntax-rules ()
    ((_ thunk (object) wanted? handling)
     (let ((outcome (%capture
                      (lambda (resume)
                        (let* ((outside (%mark winders))
                               (decline (%declined (%mark handlers)))
                               (offer (lambda (object)
                                        (if wanted? (begin (%wind-to outside) (resume (%caught object))) decline)))
                               (result (%with-handler offer thunk)))
                          (lambda () result))))))
       (if (%caught? outcome) (let ((object (%caught-object outcome))) handling) (outcome))))))

(define catch
  (case-lambda
    ((wanted thunk handler)
     (%unwinding thunk (object) (%wanted? wanted (exception-kind object)) (%call-handler handler wanted object)))
    ((wanted thunk handler before)
     (catch wanted (if before (lambda () (with-throw-handler wanted thunk before)) thunk) handler))))

(define (with-throw-handler wanted thunk handler)
  (let ((decline (%declined (%mark handlers))))
    (%with-handler (lambda (object)
                     (when (%wanted? wanted (exception-kind object)) (%call-handler handler wanted object))
                     decline)
                   thunk)))

(define (with-exception-handler handler thunk #:key unwind? (unwind-for-type #t))
  (if unwind?
      (%unwinding thunk (object)
                  (cond ((boolean? unwind-for-type) #t)
                        ((symbol? unwind-for-type) (eq? unwind-for-type (exception-kind object)))
                        (else (%has-component? (record-predicate unwind-for-type) object)))
                  (handler object))
      (%with-handler handler thunk)))

(define (print-exception port frame key arguments)
  (display (%with-parts arguments (who template given)
             (if (and (string? template) (list? given)) (%format template given) (%throw-text key arguments))
             (%throw-text key arguments))
           port)
  (newline port))

(define (%throw-text key arguments) (%format "Throw to key `~a' with args `~s'." (list key arguments)))
