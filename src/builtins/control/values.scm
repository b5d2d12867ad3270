;;; Multiple values. One value is itself; any other number of them is a record.

; Two and three values have types of their own, so that an analysis keeps their positions apart.
(define-record-type <values>
  (%two-values first second)
  %two-values?
  (first %first-of-two)
  (second %second-of-two))

(define-record-type <values>
  (%three-values first second third)
  %three-values?
  (first %first-of-three)
  (second %second-of-three)
  (third %third-of-three))

(define-record-type <values>
  (%listed-values all)
  %listed-values?
  (all %all-values))

(define values
  (case-lambda
    ((value) value)
    ((a b) (%two-values a b))
    ((a b c) (%three-values a b c))
    (all (%listed-values all))))

(define (%receive result consumer)
  (cond ((%two-values? result) (consumer (%first-of-two result) (%second-of-two result)))
        ((%three-values? result) (consumer (%first-of-three result) (%second-of-three result) (%third-of-three result)))
        ((%listed-values? result) (%apply consumer (%all-values result)))
        (else (consumer result))))

(define (call-with-values producer consumer)
  (%receive (producer) consumer))

(define-syntax receive
  (syntax-rules ()
    ((_ formals expression body ...) (%receive expression (lambda formals body ...)))))

(define-syntax let*-values
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ ((formals expression) binding ...) body ...)
     (receive formals expression (let*-values (binding ...) body ...)))))

(define-syntax let-values
  (syntax-rules ()
    ((_ ((formals expression) ...) body ...) (%let-values ((formals expression) ...) () body ...))))

; Names every result before it binds any formals.
(define-syntax %let-values
  (syntax-rules ()
    ((_ () named body ...) (let*-values named body ...))
    ((_ ((formals expression) binding ...) (named ...) body ...)
     (let ((result expression)) (%let-values (binding ...) (named ... (formals result)) body ...)))))

(define-syntax define-values
  (syntax-rules ()
    ((_ () expression) (define nothing (receive () expression #f)))
    ((_ formals expression) (%define-values formals () expression))))

; Pairs each name with a temporary. Each definition then picks its own value, so that no name is ever assigned.
(define-syntax %define-values
  (syntax-rules ()
    ((_ () ((name temporary) ...) expression)
     (%define-each (temporary ...) ((name temporary) ...) expression))
    ((_ (next . formals) (paired ...) expression)
     (%define-values formals (paired ... (next value)) expression))
    ((_ rest ((name temporary) ...) expression)
     (%define-each (temporary ... . others) ((name temporary) ... (rest others)) expression))))

(define-syntax %define-each
  (syntax-rules ()
    ((_ formals ((name temporary) ...) expression)
     (begin (define result expression)
            (define name (receive formals result temporary)) ...))))

(define (floor/ dividend divisor)
  (%two-values (floor-quotient dividend divisor) (floor-remainder dividend divisor)))

(define (truncate/ dividend divisor)
  (%two-values (truncate-quotient dividend divisor) (truncate-remainder dividend divisor)))

(define (exact-integer-sqrt n)
  (let ((root (%integer-sqrt n)))
    (%two-values root (- n (* root root)))))
