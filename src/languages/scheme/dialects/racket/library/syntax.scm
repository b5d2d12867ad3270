;;; What Racket's macros use, and what the reader's literals stand for.
(shelf racket)

(define-syntax-rule (begin-for-syntax form ...) (%for-syntax form ...))
(define-syntax-rule (define-for-syntax . definition) (%for-syntax (define . definition)))
(define-syntax-rule (define-values-for-syntax . definition) (%for-syntax (define-values . definition)))
(define-syntax-rule (syntax/loc place template) (syntax template))
(define-syntax-rule (quasisyntax/loc place template) (quasisyntax template))

; A template gives plain lists where it holds pattern variables, so a list may be syntax too.
(define (syntax->list form)
  (syntax-case form ()
    ((item ...) (syntax (item ...)))
    (_ #f)))

(define (syntax-e form)
  (syntax-case form ()
    ((item ... . tail) (pair? (syntax->datum form))
     (append (syntax (item ...)) (if (null? (syntax->datum (syntax tail))) '() (syntax tail))))
    (#(item ...) (list->vector (syntax (item ...))))
    (_ (syntax->datum form))))

(define (stx-pair? form) (pair? (syntax-e form)))
(define (stx-null? form) (null? (syntax-e form)))
(define (stx-list? form) (if (syntax->list form) #t #f))
(define (stx-car form) (car (syntax-e form)))
(define (stx-cdr form) (cdr (syntax-e form)))
(define stx->list syntax->list)
(define (stx-map f . forms) (apply map f (map syntax->list forms)))

(define (%first-identifier form)
  (syntax-case form ()
    ((first . rest) (or (%first-identifier (syntax first)) (%first-identifier (syntax rest))))
    (_ (and (identifier? form) form))))

(define (datum->syntax context datum [place #f] [properties #f] [ignored #f])
  ((%from common datum->syntax) (or (and context (%first-identifier context)) (syntax here)) datum))

(define (format-id context template . parts)
  (datum->syntax context (string->symbol (%format template (map syntax->datum (%without-keywords parts))))))

(define (format-symbol template . parts) (string->symbol (%format template (map syntax->datum parts))))
(define (generate-temporary [base 'g]) (car (generate-temporaries (list base))))

(define (raise-syntax-error who message [form #f] [part #f] [others '()] [suffix ""] #:exn [make-exception #f])
  (syntax-violation who message form part))

(define (syntax-local-value name [otherwise #f] [context #f])
  (or (%syntax-local-value name)
      (if otherwise (otherwise) (error 'syntax-local-value "not defined as syntax: ~a" (syntax->datum name)))))

(define-syntax define-syntaxes
  (syntax-rules ()
    ((_ (name) transformer) (define-syntax name transformer))
    ((_ (name ...) transformers)
     (begin (define-for-syntax all (call-with-values (lambda () transformers) list))
            (%define-nth-syntax all name ...)))))

(define-syntax %define-nth-syntax
  (syntax-rules ()
    ((_ all) (begin))
    ((_ all name . more) (begin (define-syntax name (car all)) (%define-nth-syntax (cdr all) . more)))))

(define (bound-identifier=? a b [phase 0]) ((%from common bound-identifier=?) a b))
(define (free-identifier=? a b [a-phase 0] [b-phase 0]) ((%from common free-identifier=?) a b))
(define (syntax? value) (%syntax? value))
(define-syntax-rule (quote-syntax form . options) (syntax ((... ...) form)))
(define make-set!-transformer make-variable-transformer)

(define (make-rename-transformer target)
  (lambda (form)
    (syntax-case form ()
      ((_ . operands) (cons target (syntax operands)))
      (_ target))))

(define-syntax with-syntax*
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ (first more ...) body ...) (with-syntax (first) (with-syntax* (more ...) body ...)))))

(define (#%regexp source) (if (string? source) (%regexp source #f) (%declared 'byte-regexp 'unknown)))
(define (#%pregexp source) (if (string? source) (%regexp source #t) (%declared 'byte-pregexp 'unknown)))
(define #%hash make-immutable-hash)
(define #%hasheqv make-immutable-hasheqv)
(define #%hasheq make-immutable-hasheq)
(define #%box box)

(define-syntax-rule (#%printing-module-begin form ...) (begin form ...))
(define-syntax #%plain-module-begin #%printing-module-begin)
(define-syntax-rule (#%app operator operand ...) (operator operand ...))
(define-syntax #%plain-app #%app)
(define-syntax-rule (#%datum . datum) (quote datum))
