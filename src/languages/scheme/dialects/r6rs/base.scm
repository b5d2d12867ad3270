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

(define (remove unwanted items) (delete unwanted items))
(define (vector-sort less? items) (list->vector (list-sort less? (vector->list items))))
(define (vector-sort! less? items) (vector-copy! items 0 (vector-sort less? items)))

(define-record-type <environment> (%environment import-sets) %environment? (import-sets %environment-imports))

(define (environment . import-sets) (%environment import-sets))
(define (scheme-report-environment version) (environment '(scheme r5rs)))
(define null-environment scheme-report-environment)

; Any other environment is the program's top level.
(define (eval datum where)
  (if (%environment? where)
      (%eval `(let () (import ,@(%environment-imports where)) ,datum))
      (%eval datum)))
