;;; Exceptions. What `error` raises, and what a failed primitive becomes, is the common shelf's error object: its
;;; category says which structure it stands for. Only those that a program constructs itself are records of these types.
(shelf racket)

(defines (<exn>) (%record-type <exn> #f (message marks)))
(defines (<exn:fail>) (%record-type <exn:fail> <exn> ()))
(defines (<exn:fail:contract>) (%record-type <exn:fail:contract> <exn:fail> ()))
(defines (<exn:fail:user>) (%record-type <exn:fail:user> <exn:fail> ()))
(defines (<exn:fail:filesystem>) (%record-type <exn:fail:filesystem> <exn:fail> ()))

(define exn (%record-operation <exn> exn construct 0 1))
(define exn:fail (%record-operation <exn:fail> exn:fail construct 0 1))
(define exn:fail:contract (%record-operation <exn:fail:contract> exn:fail:contract construct 0 1))
(define exn:fail:user (%record-operation <exn:fail:user> exn:fail:user construct 0 1))
(define exn:fail:filesystem (%record-operation <exn:fail:filesystem> exn:fail:filesystem construct 0 1))
(define make-exn exn)
(define make-exn:fail exn:fail)
(define make-exn:fail:contract exn:fail:contract)
(define make-exn:fail:user exn:fail:user)
(define make-exn:fail:filesystem exn:fail:filesystem)

(define-syntax-rule (%exn-test type value for-error-object)
  (if (error-object? value) for-error-object ((%record-operation type test test) value)))

(define (exn? value) (%exn-test <exn> value #t))
(define (exn:fail? value) (%exn-test <exn:fail> value #t))
(define (exn:fail:user? value) (%exn-test <exn:fail:user> value (eq? (%error-category value) 'user)))
(define (exn:fail:filesystem? value) (%exn-test <exn:fail:filesystem> value (file-error? value)))
(define (exn:fail:read? value) (read-error? value))
(define (exn:fail:syntax? value) (and (error-object? value) (eq? (%error-category value) 'syntax)))
(define (exn:break? value) (and (%unknown? value) (%either)))

(define-syntax-rule (%in-category? value category ...)
  (and (error-object? value) (memq (%error-category value) '(category ...)) #t))

(define (exn:fail:contract:divide-by-zero? value) (%in-category? value division-by-zero))
(define (exn:fail:contract:arity? value) (%in-category? value wrong-arity))
(define (exn:fail:contract:variable? value) (%in-category? value unbound-variable uninitialised-variable))

; Only its message tells this refusal from the others.
(define (exn:misc:match? value)
  (and (%in-category? value other) (string-prefix? (exn-message value) "match: ")))

(define (exn:fail:contract? value)
  (%exn-test <exn:fail:contract> value
    (and (%in-category? value contract other restriction wrong-type wrong-arity not-a-procedure division-by-zero
                        unbound-variable uninitialised-variable)
         (not (exn:misc:match? value)))))

(define (exn-message value)
  (if (error-object? value) (condition/report-string value) ((%record-operation <exn> exn-message get 0) value)))

(define-record-type <continuation-mark-set> (%marks) continuation-mark-set?)

(define (current-continuation-marks [tag #f]) (%marks))

(define (exn-continuation-marks value)
  (if (error-object? value) (%marks) ((%record-operation <exn> exn-continuation-marks get 1) value)))

(define %raise (%from common raise))

(define (raise value [barrier? #t])
  (if (and ((%record-operation <exn> exn? test) value) (null? (%mark handlers)))
      (%uncaught value (exn-message value) '())
      (%raise value)))

(define-syntax-rule (%signal category message) (%raise (%error-object 'category #f message '())))

(define (%error-message first more)
  (cond ((not (symbol? first)) (string-append (~a first) (%format (%repeated " ~e" more) more)))
        ((pair? more) (string-append (symbol->string first) ": " (%format (~a (car more)) (cdr more))))
        (else (format "error: ~a" first))))

(define (%repeated directive items) (string-concatenate (map (lambda (item) directive) items)))

(define error
  (case-lambda
    ((first) (%signal fail (%error-message first '())))
    ((first template . more)
     (%signal fail (if (and (symbol? first) (string? template))
                       (string-append (symbol->string first) ": " (%format template more))
                       (%error-message first (cons template more)))))))
(define (raise-user-error first . more) (%signal user (%error-message first more)))

(define (%culprit first more) (if (and (pair? more) (exact-integer? first)) (list-ref more first) first))

(define (raise-argument-error who expected first . more)
  (%signal contract (format "~a: contract violation\n  expected: ~a\n  given: ~e" who expected (%culprit first more))))

(define (raise-result-error who expected first . more)
  (%signal contract (format "~a: contract violation\n  expected: ~a\n  result: ~e" who expected (%culprit first more))))

(define (raise-type-error who expected first . more)
  (%signal contract (format "~a: expected argument of type <~a>; given: ~e" who expected (%culprit first more))))

(define (raise-mismatch-error who message . more)
  (%signal contract (format "~a: ~a~a" who message (%format (%repeated "~e" more) more))))

(define (raise-arguments-error who message . fields)
  (%signal contract
           (let loop ((text (format "~a: ~a" who message)) (fields fields))
             (let ((rest (if (pair? fields) (cdr fields) '())))
               (if (and (pair? fields) (pair? rest))
                   (loop (format "~a\n  ~a: ~e" text (car fields) (car rest)) (cdr rest))
                   text)))))

(define-syntax with-handlers
  (syntax-rules ()
    ((_ (clause ...) body1 body ...) (%with-handlers (clause ...) () body1 body ...))))

(define-syntax with-handlers* with-handlers)

(define-syntax %with-handlers
  (syntax-rules ()
    ((_ () ((catches? handle) ...) body ...) (guard (raised ((catches? raised) (handle raised)) ...) body ...))
    ((_ ((test handler) clause ...) (named ...) body ...)
     (let ((catches? test) (handle handler)) (%with-handlers (clause ...) (named ... (catches? handle)) body ...)))))

; A handler that returns passes its value to the one outside it.
(define (call-with-exception-handler handler thunk)
  (with-exception-handler (lambda (raised) (raise (handler raised))) thunk))
