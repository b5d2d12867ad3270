;;; Where (rnrs base), (rnrs lists), (rnrs sorting) and (rnrs eval) differ from the common shelf.
(shelf r6rs)

(define (error who message . irritants)
  (if (string? message)
      (raise (%error-object 'error who message irritants))
      (%wrong-type 'error "a string as its message" message)))

(define (assertion-violation who message . irritants)
  (if (string? message)
      (raise (%error-object 'assertion who message irritants))
      (%wrong-type 'assertion-violation "a string as its message" message)))

(define-syntax assert
  (syntax-rules ()
    ((_ test) (or test (assertion-violation #f "failed assertion" 'test)))))

(define (syntax-violation who message form #:optional subform)
  (raise (%error-object 'syntax (or who (%keyword-of form)) message
                        (syntax->datum (if subform (list form subform) (list form))))))

(define (%keyword-of form)
  (let ((plain (syntax->datum form)))
    (cond ((symbol? plain) (and (identifier? form) plain))
          ((pair? plain) (let ((head (car plain))) (and (symbol? head) head)))
          (else #f))))

; Unlike SRFI 1's any and every, these look at the end of the list before the last call.
(define-syntax %each
  (syntax-rules ()
    ((_ who connect if-empty holds? list)
     (%if-pair who (list)
       (let loop ((items list))
         (let ((rest (cdr items)))
           (%if-pair who (rest) (connect (holds? (car items)) (loop rest)) (holds? (car items)))))
       if-empty))))

(define for-all
  (case-lambda
    ((holds? a) (%each for-all and #t holds? a))
    ((holds? a b) (every holds? a b))
    ((holds? a b c . more) (%apply every (cons* holds? a b c more)))))

(define exists
  (case-lambda
    ((holds? a) (%each exists or #f holds? a))
    ((holds? a b) (any holds? a b))
    ((holds? a b c . more) (%apply any (cons* holds? a b c more)))))

(define (remove unwanted items) (delete unwanted items))
(define (vector-sort less? items) (list->vector (list-sort less? (vector->list items))))
(define (vector-sort! less? items) (vector-copy! items 0 (vector-sort less? items)))

(define-record-type <environment> (%environment import-sets) %environment? (import-sets %environment-imports))

(define (environment . import-sets) (%unmodelled-effect) (%environment import-sets))
(define (scheme-report-environment version) (environment '(scheme r5rs)))
(define null-environment scheme-report-environment)

; Any other environment is the program's top level.
(define (eval datum where)
  (if (%environment? where)
      (%eval `(let () (import ,@(%environment-imports where)) ,datum))
      (%eval datum)))
