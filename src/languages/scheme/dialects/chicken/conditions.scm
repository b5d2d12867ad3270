;;; (chicken condition). An error object, as `error` and failing primitives raise, is a condition of the kind exn.
(shelf chicken)

; Each part is a kind, followed by its properties and their values.
(define-record-type <condition> (%condition parts) %condition? (parts %condition-parts))

(define (condition? object) (or (%condition? object) (error-object? object)))

(define (%parts-of object)
  (cond ((%condition? object) (%condition-parts object))
        ((error-object? object)
         (cons (list 'exn 'message (error-object-message object) 'arguments (error-object-irritants object)
                     'call-chain '() 'location (%error-who object))
               (map list (%kinds-of-error object))))
        (else '())))

; A primitive's failure does not say which of these it is, and a clause for any of them takes it.
(define (%kinds-of-error object)
  (cond ((file-error? object) '(i/o file))
        ((read-error? object) '(syntax))
        ((eq? (%error-category object) 'chicken) '())
        (else '(type arithmetic bounds arity))))

(define error
  (case-lambda
    (() (abort (%error-object 'chicken #f "" '())))
    ((message) (abort (%error-object 'chicken #f message '())))
    ((first second . irritants)
     (abort (if (and (symbol? first) (string? second))
                (%error-object 'chicken first second irritants)
                (%error-object 'chicken #f first (cons second irritants)))))))

(define abort raise)
(define signal raise-continuable)

(define (make-property-condition kind . properties) (%condition (list (cons kind properties))))
(define (make-composite-condition . conditions) (%condition (append-map %parts-of conditions)))
(define (condition . parts) (%condition parts))
(define (condition->list object) (%parts-of object))

(define (%has-kind? object kind) (if (assv kind (%parts-of object)) #t #f))
(define (condition-predicate kind) (lambda (object) (%has-kind? object kind)))

; An error's own properties are picked apart from the lists, in which an analysis merges them.
(define (%condition-property object kind key otherwise)
  (if (and (error-object? object) (eq? kind 'exn))
      (case key
        ((message) (error-object-message object))
        ((arguments) (error-object-irritants object))
        ((location) (%error-who object))
        ((call-chain) '())
        (else (otherwise)))
      (let ((part (and (%condition? object) (assv kind (%condition-parts object)))))
        (if part (%property key (cdr part) otherwise) (otherwise)))))

(define get-condition-property
  (case-lambda
    ((object kind key)
     (%condition-property object kind key (lambda () (error "condition has no such property" key))))
    ((object kind key default) (%condition-property object kind key (lambda () default)))))

(define condition-property-accessor
  (case-lambda
    ((kind key) (lambda (object) (get-condition-property object kind key)))
    ((kind key default) (lambda (object) (get-condition-property object kind key default)))))

(define-syntax condition-case
  (syntax-rules ()
    ((_ expression clause ...) (%condition-case caught expression () clause ...))))

(define-syntax %condition-case
  (syntax-rules (else)
    ((_ caught expression (made ...)) (guard (caught made ...) expression))
    ((_ caught expression (made ...) (else body ...)) (guard (caught made ... (else body ...)) expression))
    ((_ caught expression made ((kind ...) body ...) clause ...)
     (%condition-case caught expression made (ignored (kind ...) body ...) clause ...))
    ((_ caught expression (made ...) (name (kind ...) body ...) clause ...)
     (%condition-case caught expression
       (made ... ((and (%has-kind? caught 'kind) ...) (let ((name caught)) (void) body ...)))
       clause ...))))

(define (print-error-message object #:optional (port (%current-output-port)) (header "Error"))
  (fprintf port "~%~a: " header)
  (cond ((error-object? object)
         (when (%error-who object) (fprintf port "(~a) " (%error-who object)))
         (display (error-object-message object) port)
         (let ((irritants (error-object-irritants object)))
           (if (and (pair? irritants) (null? (cdr irritants)))
               (fprintf port ": ~s" (car irritants))
               (for-each (lambda (irritant) (fprintf port "~%~s" irritant)) irritants))))
        (else (display (get-condition-property object 'exn 'message object) port)))
  (newline port))
