;;; The macro systems that work on plain data. A renamed identifier is a symbol there, of a name that no text can have.

(define (%close environment data)
  (%syntax->data (%data->syntax environment data #f) #f))

(define (%renamer use?)
  (let ((environment (%environment use?)))
    (lambda (data) (%close environment data))))

(define (identifier=? first-environment first second-environment second)
  (let ((a (%data->syntax first-environment first #f)) (b (%data->syntax second-environment second #f)))
    (if (and (identifier? a) (identifier? b)) (free-identifier=? a b) (equal? first second))))

(define (%comparer use?)
  (let ((environment (%environment use?)))
    (lambda (a b) (identifier=? environment a environment b))))

; What define-macro makes. Each name that it hands back is the one that it was given.
(define (%plain-transformer procedure)
  (lambda (form)
    (let ((data (%syntax->data form #t)))
      (cond ((not (pair? data)) (syntax-violation data "is syntax, and cannot be used as a value" form))
            ((list? data) (%data->syntax (%environment #t) (%apply procedure (cdr data)) #t))
            (else (syntax-violation #f "its use cannot have a dot among its operands" form))))))

(define (er-macro-transformer procedure)
  (lambda (form)
    (let ((use (%environment #t)))
      (%data->syntax use (procedure (%syntax->data form use) (%renamer #f) (%comparer #t)) #f))))

(define (ir-macro-transformer procedure)
  (lambda (form)
    (%data->syntax (%environment #f) (procedure (%syntax->data form #f) (%renamer #t) (%comparer #f)) #f)))

(define (sc-macro-transformer procedure)
  (lambda (form)
    (let ((use (%environment #t)))
      (%data->syntax (%environment #f) (procedure (%syntax->data form use) use) #f))))

(define (rsc-macro-transformer procedure)
  (lambda (form)
    (let ((use (%environment #t)))
      (%data->syntax use (procedure (%syntax->data form use) (%environment #f)) #f))))

; The free names stay as they are, and so mean what they do where the closure is put.
(define (make-syntactic-closure environment free form)
  (if (null? free)
      (%close environment form)
      (let walk ((part form))
        (cond ((pair? part) (cons (walk (car part)) (walk (cdr part))))
              ((and (symbol? part) (not (memq part free))) (%close environment part))
              (else part)))))

(define (close-syntax form environment) (make-syntactic-closure environment '() form))
(define strip-syntactic-closures syntax->datum)
(define strip-syntax syntax->datum)
