;;; (rnrs enums).
(shelf r6rs)

; Both are lists of symbols, in the order of the universe.
(define-record-type <enum-set>
  (%enum-set universe members)
  enum-set?
  (universe %enum-universe)
  (members %enum-members))

(define (make-enumeration symbols)
  (let ((universe (delete-duplicates symbols eq?)))
    (%enum-set universe universe)))

(define (%enum-subset set wanted?)
  (%enum-set (%enum-universe set) (filter wanted? (%enum-universe set))))

(define (%among? symbols all) (every (lambda (symbol) (if (memq symbol all) #t #f)) symbols))

(define (enum-set-universe set) (%enum-set (%enum-universe set) (%enum-universe set)))
(define (enum-set->list set) (list-copy (%enum-members set)))
(define (enum-set-member? symbol set) (if (memq symbol (%enum-members set)) #t #f))

(define (enum-set-indexer set)
  (let ((universe (%enum-universe set)))
    (lambda (symbol) (list-index (lambda (other) (eq? other symbol)) universe))))

(define (enum-set-constructor set)
  (let ((universe (%enum-universe set)))
    (lambda (symbols)
      (if (%among? symbols universe)
          (%enum-subset set (lambda (symbol) (memq symbol symbols)))
          (%violation 'enum-set-constructor "not all are in the universe" symbols)))))

(define (enum-set-subset? a b)
  (and (%among? (%enum-universe a) (%enum-universe b)) (%among? (%enum-members a) (%enum-members b))))

(define (enum-set=? a b) (and (enum-set-subset? a b) (enum-set-subset? b a)))

(define (enum-set-union a b)
  (%enum-subset a (lambda (symbol) (or (enum-set-member? symbol a) (enum-set-member? symbol b)))))

(define (enum-set-intersection a b)
  (%enum-subset a (lambda (symbol) (and (enum-set-member? symbol a) (enum-set-member? symbol b)))))

(define (enum-set-difference a b)
  (%enum-subset a (lambda (symbol) (and (enum-set-member? symbol a) (not (enum-set-member? symbol b))))))

(define (enum-set-complement set) (%enum-subset set (lambda (symbol) (not (enum-set-member? symbol set)))))
(define (enum-set-projection set onto) (%enum-subset onto (lambda (symbol) (enum-set-member? symbol set))))

(define-syntax define-enumeration
  (syntax-rules ()
    ((_ type (symbol ...) constructor)
     (begin
       (define make-set (enum-set-constructor (make-enumeration '(symbol ...))))
       (define-syntax type
         (lambda (form)
           (syntax-case form ()
             ((_ name)
              (if (memq (syntax->datum #'name) '(symbol ...))
                  #''name
                  (syntax-violation 'type "not a symbol of this enumeration" form #'name))))))
       (define-syntax constructor
         (syntax-rules ()
           ((_ name (... ...)) (make-set (list (type name) (... ...))))))))))
