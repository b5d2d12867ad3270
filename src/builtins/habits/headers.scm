;;; What programs for Guile, Chicken, Gambit and MIT Scheme put at their head, and their other spellings of `define`.

(define-syntax declare
  (syntax-rules ()
    ((_ advice ...) (begin))))

(define-syntax use
  (syntax-rules ()
    ((_ library ...) (import library ...))))

(define-syntax require-extension use)

(define-syntax use-modules (%from guile use-modules))
(define-syntax %guile-export (%from guile export))
(define-syntax %guile-reflected (%from guile %reflected))

(define-syntax define-syntax-rule
  (syntax-rules ()
    ((_ (name . pattern) documentation ... template) (define-syntax name (syntax-rules () ((_ . pattern) template))))))

(define-syntax %guarded-clause
  (syntax-rules ()
    ((_ (generator guard arrow receiver) otherwise)
     (call-with-values (lambda () generator)
                       (lambda all (%quiet-if (apply guard all) (apply receiver all) otherwise))))))

; Of two equal keywords the first counts in most systems, and the last in Guile.
(define-syntax %let-arguments
  (syntax-rules ()
    ((_ . parts) (%bind-arguments %after-key . parts))))

(define-syntax %let-last-arguments
  (syntax-rules ()
    ((_ . parts) (%bind-arguments %after-last-key . parts))))

; Binds optional, keyword and rest parameters from a list. The optional ones end at the first keyword.
(define-syntax %bind-arguments
  (syntax-rules ()
    ((_ search arguments ((name default) optional ...) keys rest body ...)
     (let ((given? (if (pair? arguments) (not (%keyword? (car arguments))) #f)))
       (let ((name (%quiet-if (if given? (pair? arguments) #f) (car arguments) default))
             (more (if (if given? (pair? arguments) #f) (cdr arguments) arguments)))
         (%bind-arguments search more (optional ...) keys rest body ...))))
    ((_ search arguments () ((name key default) ...) (rest ...) body ...)
     (let* ((rest arguments) ...
            (name (let ((found (search 'key arguments))) (%quiet-if (pair? found) (car found) default))) ...)
       body ...))))

(define %keyword? (%from guile keyword?))

(define (%after-key key arguments)
  (if (pair? arguments)
      (let ((rest (cdr arguments)))
        (cond ((eq? (car arguments) key) rest)
              ((pair? rest) (%after-key key (cdr rest)))
              (else #f)))
      #f))

; With a rest parameter, other arguments may stand between the keywords.
(define (%after-last-key key arguments)
  (let loop ((arguments arguments) (found #f))
    (if (pair? arguments)
        (let ((rest (cdr arguments)))
          (cond ((not (pair? rest)) found)
                ((eq? (car arguments) key) (loop (cdr rest) rest))
                ((%keyword? (car arguments)) (loop (cdr rest) found))
                (else (loop rest found))))
        found)))

(define-syntax define* define)
(define-syntax define-public (%from guile define-public))
(define-syntax define-integrable define)
(define-syntax define-inline define)
(define-syntax define-constant define)
(define-syntax lambda* lambda)
