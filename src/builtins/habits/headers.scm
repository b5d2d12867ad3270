;;; What programs for Guile, Chicken, Gambit and MIT Scheme put at their head, and their other spellings of `define`.

(define-syntax declare
  (syntax-rules ()
    ((_ advice ...) (begin))))

(define-syntax use
  (syntax-rules ()
    ((_ library ...) (import library ...))))

(define-syntax require-extension use)

(define-syntax use-modules
  (syntax-rules ()
    ((_ module ...) (begin (%use-module module) ...))))

(define-syntax %use-module
  (syntax-rules (#:select #:prefix)
    ((_ ((part ...) #:select (name ...))) (begin (%select (part ...) name) ...))
    ((_ ((part ...) #:prefix start)) (import (prefix (part ...) start)))
    ((_ ((part ...) option ...)) (import (part ...)))
    ((_ module) (import module))))

(define-syntax %select
  (syntax-rules ()
    ((_ module (name . new-name)) (import (rename (only module name) (name new-name))))
    ((_ module name) (import (only module name)))))

(define-syntax define-module
  (syntax-rules (#:use-module)
    ((_ name) (begin))
    ((_ name #:use-module module option ...) (begin (%use-module module) (define-module name option ...)))
    ((_ name other option ...) (define-module name option ...))))

(define-syntax define-syntax-rule
  (syntax-rules ()
    ((_ (name . pattern) documentation ... template) (define-syntax name (syntax-rules () ((_ . pattern) template))))))

; Binds Guile's keyword parameters, from a list in which keywords and values alternate.
(define-syntax %let-keys
  (syntax-rules ()
    ((_ arguments ((name key default) ...) body ...)
     (let* ((name (let ((found (%after-key 'key arguments))) (if (pair? found) (car found) default))) ...) body ...))))

(define (%after-key key arguments)
  (if (pair? arguments)
      (let ((rest (cdr arguments)))
        (cond ((eq? (car arguments) key) rest)
              ((pair? rest) (%after-key key (cdr rest)))
              (else #f)))
      #f))

(define-syntax define* define)
(define-syntax define-public define)
(define-syntax define-integrable define)
(define-syntax define-inline define)
(define-syntax define-constant define)
(define-syntax lambda* lambda)
