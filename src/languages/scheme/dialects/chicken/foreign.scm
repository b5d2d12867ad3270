;;; (chicken foreign), which only the compiler has. A foreign procedure is unknown code of a known arity.
(shelf chicken)

(provides (chicken foreign) foreign-lambda foreign-safe-lambda foreign-lambda* foreign-safe-lambda* foreign-primitive
  foreign-value foreign-code foreign-declare foreign-type-size define-foreign-type define-foreign-variable
  define-external define-location let-location location)

(define-syntax %foreign-procedure
  (syntax-rules ()
    ((_ (argument ...)) (lambda (argument ...) (%foreign 'foreign-lambda argument ...)))
    ((_ (argument ...) type more ...) (%foreign-procedure (argument ... next) more ...))))

(define-syntax foreign-lambda
  (syntax-rules ()
    ((_ result name type ...) (%foreign-procedure () type ...))))

(define-syntax foreign-lambda*
  (syntax-rules ()
    ((_ result (parameter ...) code ...) (%foreign-procedure () parameter ...))))

(define-syntax foreign-safe-lambda foreign-lambda)
(define-syntax foreign-safe-lambda* foreign-lambda*)

(define-syntax foreign-primitive
  (syntax-rules ()
    ((_ part ...) (%foreign 'foreign-primitive))))

(define-syntax foreign-value
  (syntax-rules ()
    ((_ code type) (%declared 'foreign-value 'unknown))))

(define-syntax foreign-code
  (syntax-rules ()
    ((_ code ...) (%foreign 'foreign-code))))

(define-syntax foreign-type-size
  (syntax-rules ()
    ((_ type) (%declared 'foreign-type-size 'integer))))

(define-syntax foreign-declare %advice)

(define-syntax define-foreign-type
  (syntax-rules ()
    ((_ name type) (begin))
    ((_ name type converter ...) (%foreign 'define-foreign-type converter ...))))

(define-syntax define-foreign-variable
  (syntax-rules ()
    ((_ name type code ...) (define name (%declared 'name 'unknown)))))

(define-syntax define-external
  (syntax-rules ()
    ((_ (name (type parameter) ...) result body ...)
     (begin (define (name parameter ...) body ...) (%foreign 'define-external name)))
    ((_ name type value ...) (define name (%foreign 'name value ...)))))

(define-syntax define-location define-external)

(define-syntax let-location
  (syntax-rules ()
    ((_ ((name type value ...) ...) body ...) (let ((name (%foreign 'name value ...)) ...) body ...))))

(define-syntax location
  (syntax-rules ()
    ((_ place) (%foreign 'location place))))
