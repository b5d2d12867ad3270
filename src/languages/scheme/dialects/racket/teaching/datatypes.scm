;;; The language of Essentials of Programming Languages. Its `define-datatype` makes a record type for each variant.
(shelf racket-eopl (uses racket))

(provides (eopl) syntax-rules #%language-results)

(define #%language-results void)
(define-syntax #%module-begin #%plain-module-begin)

(define eopl:error error)
(define eopl:printf printf)
(define (eopl:pretty-print value [port (current-output-port)] . options) (writeln value port))
(define (install-eopl-exception-handler) (void))
(define (always? value) #t)
(define (maybe holds?) (lambda (value) (or (not value) (holds? value))))

; With several predicates, the items must pass them in turn, in whole rounds.
(define list-of
  (case-lambda
    ((holds?)
     (lambda (value)
       (let loop ((rest value))
         (if (pair? rest) (and (holds? (car rest)) (loop (cdr rest))) (null? rest)))))
    ((first . more)
     (lambda (value)
       (let loop ((rest value) (tests '()))
         (cond ((not (pair? rest)) (and (null? rest) (null? tests)))
               ((pair? tests) (and ((car tests) (car rest)) (loop (cdr rest) (cdr tests))))
               (else (loop rest (cons first more)))))))))

; Each variant is a list of its name, its record type and the names of its fields.
(define-record-type <datatype> (%datatype type variants) %datatype? (type %datatype-type) (variants %datatype-variants))

(define-syntax define-datatype
  (lambda (form)
    (syntax-case form ()
      ((_ name predicate (variant (field holds?) ...) ...)
       (andmap identifier? #'(name predicate variant ... field ... ...))
       (with-syntax ((family (format-id #'here "<~a>" #'name))
                     ((type ...) (map (lambda (variant) (format-id #'here "struct:~a" variant)) #'(variant ...)))
                     (((index ...) ...) (map (lambda (fields) (range (length fields))) #'((field ...) ...)))
                     (((value ...) ...) (map generate-temporaries #'((field ...) ...)))
                     (((expected ...) ...) (map (lambda (tests) (map %expectation tests)) #'((holds? ...) ...))))
         #'(begin
             (%record-type family #f ())
             (%record-type type family (field ...)) ...
             (define predicate (%record-operation family predicate test))
             (define (variant value ...)
               (%checked-fields variant ((value holds? expected) ...)
                                ((%record-operation type variant construct index ...) value ...)))
             ...
             (define-syntax name (%datatype (syntax family) (list (list 'variant (syntax type) '(field ...)) ...))))))
      (_ (syntax-violation 'define-datatype "expected a name, a predicate, and variants: (name (field predicate) …)"
                           form)))))

(define (%expectation test) (format "a value that satisfies ~s" (syntax->datum test)))

(define-syntax %checked-fields
  (syntax-rules ()
    ((_ who () made) made)
    ((_ who ((value holds? expected) . more) made)
     (let ((value (%passed 'who expected (%verdict holds? value)))) (%checked-fields who more made)))))

; A list of the value if it passes, and else a box of the part that does not, each as its test has narrowed it. Each
; level of a list has a loop of its own, so that an analysis keeps them apart.
(define-syntax %verdict
  (syntax-rules (list-of)
    ((_ (list-of holds?) value)
     (let loop ((rest value))
       (cond ((pair? rest)
              (let* ((item (car rest)) (verdict (%verdict holds? item)))
                (if (pair? verdict) (loop (cdr rest)) verdict)))
             ((null? rest) (list value))
             (else (box rest)))))
    ((_ holds? value) (if (holds? value) (list value) (box value)))))

; The failure is in a procedure that may also succeed: a place that can only fail is an error wherever it is reached.
(define (%passed who expected verdict) (if (pair? verdict) (car verdict) (%wrong-type who expected (unbox verdict))))

(define-syntax cases
  (lambda (form)
    (define (refuse message part) (syntax-violation 'cases message form part))
    (define (compile name variants clauses)
      (define stranger #'(%refuse 'cases "no clause applies"))
      (define (is? variant) #`((%record-operation #,(cadr variant) #,name test) value))
      (let loop ((clauses clauses) (left variants))
        (syntax-case clauses ()
          (() (if (null? left) stranger (refuse (format "no clause is for the variant ~a" (caar left)) name)))
          (((otherwise body ...)) (eq? (syntax->datum #'otherwise) 'else)
           #`(if (or #,@(map is? left)) (let () body ...) #,stranger))
          (((tag (field ...) body ...) . more)
           (let ((variant (or (assq (syntax->datum #'tag) variants) (refuse "the datatype has no such variant" #'tag))))
             (unless (= (length #'(field ...)) (length (caddr variant)))
               (refuse (format "the variant ~a has ~a fields" (car variant) (length (caddr variant))) #'tag))
             (with-syntax ((type (cadr variant)) ((index ...) (range (length (caddr variant)))))
               #`(if #,(is? variant)
                     (let ((field ((%record-operation type field get index) value)) ...) body ...)
                     #,(loop #'more (remq variant left))))))
          (_ (refuse "expected clauses: (variant (field …) body …)" clauses)))))
    (syntax-case form ()
      ((_ name expression clause ...) (identifier? #'name)
       (let ((datatype (%syntax-local-value #'name)))
         (if (%datatype? datatype)
             #`(let ((value expression))
                 (%passed 'cases #,(format "a value of the datatype ~a" (syntax->datum #'name))
                          (%verdict (%record-operation #,(%datatype-type datatype) name test) value))
                 #,(compile #'name (%datatype-variants datatype) #'(clause ...)))
             #'(%opaque "the datatype is not known" name expression clause ...)))))))
