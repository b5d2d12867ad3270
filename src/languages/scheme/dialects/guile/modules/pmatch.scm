;;; (system base pmatch): patterns are data, in which a variable follows a comma.
(shelf guile-pmatch (uses guile))

(provides (system base pmatch))

(define-syntax pmatch
  (syntax-rules ()
    ((_ expression clause ...) (let ((value expression)) (%clauses value clause ...)))))

(define-syntax %clauses
  (syntax-rules (else)
    ((_ value) (%refuse "no clause matches" value))
    ((_ value (else body ...)) (let () body ...))
    ((_ value (pattern body ...) clause ...)
     (let ((next (lambda () (%clauses value clause ...))))
       (%pattern value pattern (%guarded next body ...) (next))))))

(define-syntax %guarded
  (lambda (form)
    (syntax-case form ()
      ((_ next (word test ...) body ...)
       (eq? (syntax->datum #'word) 'guard)
       #'(if (and test ...) (let () body ...) (next)))
      ((_ next body ...) #'(let () body ...)))))

(define-syntax %pattern
  (syntax-rules (_ quote unquote)
    ((self value _ yes no) yes)
    ((self value (unquote name) yes no) (let ((name value)) yes))
    ((self value (quote datum) yes no) (if (equal? value 'datum) yes no))
    ((self value () yes no) (if (null? value) yes no))
    ((self value (first . rest) yes no)
     (if (pair? value)
         (let ((head (car value)) (tail (cdr value))) (%pattern head first (%pattern tail rest yes no) no))
         no))
    ((self value datum yes no) (if (equal? value 'datum) yes no))))
