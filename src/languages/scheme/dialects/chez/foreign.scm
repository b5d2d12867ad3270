;;; Threads and the foreign interface. A run has one thread, and no foreign code.
(shelf chez)

(define-record-type <mutex> (%mutex name) mutex? (name mutex-name))
(define (make-mutex #:optional name) (%mutex name))
(define (mutex-acquire mutex #:optional (block? #t))
  (mutex-name mutex)
  (%unmodelled-effect)
  (if block? (void) (not (%either))))
(define (mutex-release mutex) (mutex-name mutex) (void))

(define-syntax with-mutex
  (syntax-rules ()
    ((_ mutex body ...) (begin (mutex-acquire mutex) (let () body ...)))))

(define-record-type <thread-condition> (%thread-condition name) thread-condition? (name condition-name))
(define (make-condition #:optional name) (%thread-condition name))
(define (condition-signal condition) (condition-name condition) (void))
(define condition-broadcast condition-signal)

(define-syntax foreign-procedure
  (lambda (use)
    (syntax-case use ()
      ((_ convention ... entry (type ...) result)
       (with-syntax (((argument ...)
                      (generate-temporaries (syntax-case #'result ()
                                              ((kind name) (eq? (datum kind) '&) #'(result type ...))
                                              (_ #'(type ...))))))
         #'(let ((name entry)) (lambda (argument ...) (%foreign 'foreign-procedure argument ...))))))))

(define-syntax foreign-callable
  (syntax-rules ()
    ((_ convention ... procedure (type ...) result) (%foreign 'foreign-callable procedure))))

(define-syntax define-ftype
  (syntax-rules ()
    ((_ (name type) ...) (begin (define-syntax name (syntax-rules ())) ...))
    ((_ name type) (define-ftype (name type)))))

(define-syntax ftype-sizeof (syntax-rules () ((_ type) (%declared 'ftype-sizeof 'integer))))
(define-syntax make-ftype-pointer (syntax-rules () ((_ type address) (%foreign 'make-ftype-pointer address))))

(define-syntax ftype-pointer?
  (syntax-rules ()
    ((_ type ... object) (begin object (%declared 'ftype-pointer? 'true 'false)))))

(define-syntax ftype-ref (syntax-rules () ((_ type path operand ...) (%foreign 'ftype-ref operand ...))))
(define-syntax ftype-&ref (syntax-rules () ((_ type path operand ...) (%foreign 'ftype-&ref operand ...))))
(define-syntax ftype-set! (syntax-rules () ((_ type path operand ...) (%foreign 'ftype-set! operand ...))))
