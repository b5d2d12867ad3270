;;; Exceptions as R7RS has them. The `handlers` mark is a list, nearest first.

; The category is a failure's, such as file, read or other, or a dialect's own. Who came before the message, or is #f.
(define-record-type <error>
  (%error-object category who message irritants)
  error-object?
  (category %error-category)
  (who %error-who)
  (message error-object-message)
  (irritants error-object-irritants))

(define (file-error? object)
  (and (error-object? object)
       (case (%error-category object) ((file missing-file existing-file unusable-file) #t) (else #f))))

(define (read-error? object) (if (error-object? object) (eq? (%error-category object) 'read) #f))
(define error? error-object?)
(define condition? error-object?)
(define error-message error-object-message)
(define error-irritants error-object-irritants)
(define condition-message error-object-message)
(define condition-irritants error-object-irritants)

(define (condition/report-string condition)
  (let ((who (%error-who condition))
        (words (cons (->string (error-object-message condition)) (map object->string (error-object-irritants condition)))))
    (string-join (if who (cons (string-append (->string who) ":") words) words))))

; Guile's takes keywords. With #:unwind? the handler runs outside the thunk, and its value is the result.
(define with-exception-handler
  (case-lambda
    ((handler thunk)
     (if (procedure? handler)
         (%with-mark handlers (cons handler (%mark handlers)) (thunk))
         (%wrong-type 'with-exception-handler "a procedure" handler)))
    ((handler thunk keyword value . more)
     (let ((options (cons* keyword value more)))
       (if (%option '#:unwind? options #f)
           (%guard (lambda (offer) (with-exception-handler offer thunk))
                   (lambda (condition decline)
                     (if (and (%option '#:unwind-for-type options #f) (%either)) (decline) (handler condition))))
           (with-exception-handler handler thunk))))))

; Reports find the handlers that a raise reaches by this name.
(define (%handle handler value) (handler value))

; A guard's handler returns this if no clause applies. The raise itself then goes on, and so keeps its place in reports.
; It holds the handlers outside that guard, since an analysis merges the lists that one raise goes through.
(define-record-type <declined> (%declined outer) %declined? (outer %declined-outer))

(define-syntax %answer
  (syntax-rules ()
    ((_ installed value)
     (let ((answer (%handle (car installed) value)))
       (if (%declined? answer)
           (%with-mark handlers (%declined-outer answer) (raise-continuable value))
           answer)))))

(define (raise-continuable value)
  (let ((installed (%mark handlers)))
    (if (pair? installed)
        (%with-mark handlers (cdr installed) (%answer installed value))
        (%give-up value))))

; Racket's takes whether the handler runs behind a continuation barrier.
(define raise (case-lambda ((value) (%raising value)) ((value barrier?) (%raising value))))

(define-syntax %raising
  (syntax-rules ()
    ((_ value)
     (let ((installed (%mark handlers)))
       (if (pair? installed)
           (%with-mark handlers (cdr installed)
             (begin (%answer installed value)
                    (raise (%error-object 'non-continuable #f "a handler returned from a non-continuable raise:"
                                          (list value)))))
           (%give-up value))))))

(define (%give-up value)
  (if (error-object? value)
      (let ((who (%error-who value)) (message (error-object-message value)))
        (%uncaught value
                   (if who (%format "~a: ~a" (list who message)) message)
                   (error-object-irritants value)))
      (%uncaught value #f '())))

; A test has caught something that it did not expect. A witness run ends there, and any other goes on.
(define (%unexpected value) (when (%witnessing?) (%give-up value)))

; The machine calls this when a primitive or a call fails under a handler.
; Most systems also say who failed, and on what.
(define (%raise-failure message category)
  (raise (%error-object category (and (%either) (string->symbol message)) message
                        (case category
                          ((missing-file existing-file unusable-file encoding decoding position) (%culprits))
                          (else (if (%either) (%some-irritants) '()))))))

(define error
  (case-lambda
    ((message) (raise (%error-object 'other #f message '())))
    ((first second . irritants)
     (raise (if (string? second)
                (cond ((symbol? first) (%error-object 'other first second irritants))
                      (first (%error-object 'other #f first (cons second irritants)))
                      (else (%error-object 'other #f second irritants)))
                (%error-object 'other #f first (cons second irritants)))))
    (() (raise (%error-object 'other #f "error" '())))))

(define panic error)
(define assertion-violation error)

(define (assert holds? . irritants)
  (if holds?
      (%unspecified holds?)
      (raise (%error-object 'other #f (if (null? irritants) "assertion failed" "assertion failed:") irritants))))

; The handler is written here, not in %guard, so that reports place it at the user's guard.
(define-syntax guard
  (syntax-rules ()
    ((_ (name clause ...) body ...)
     (%guard (lambda (offer) (with-exception-handler (lambda (condition) (offer condition)) (lambda () body ...)))
             (lambda (name decline) (%guard-clauses (decline) clause ...))))))

(define-syntax handle-exceptions
  (syntax-rules ()
    ((_ name handling body ...) (guard (name (else handling)) body ...))))

(define-syntax %guard-clauses
  (syntax-rules (else)
    ((_ otherwise clause ... (else result ...)) (cond clause ... (else result ...)))
    ((_ otherwise clause ...) (cond clause ... (else otherwise)))))

; Offering a condition unwinds to the guard and tries its clauses. If they decline, it winds back in and returns.
(define (%guard protected try-clauses)
  ((%capture
     (lambda (leave)
       (define outside (%mark winders))
       (define declined (%declined (%mark handlers)))
       (define (offer condition)
         (%capture
           (lambda (return)
             (let ((inside (%mark winders)))
               (%wind-to outside)
               (leave (lambda () (try-clauses condition (lambda () (%wind-to inside) (return declined)))))))))
       (let ((result (protected offer)))
         (lambda () result))))))
