;;; The forms that look up what a structure's name stands for, but for `match`.
(shelf racket)

(define-syntax struct-copy
  (lambda (form)
    (lambda (look-up)
      (syntax-case form ()
        ((_ name original (field option ... value) ...)
         (let ((shape (%shape-of #'name look-up))
               (changes (map cons (syntax->datum #'(field ...)) #'(value ...))))
           (cond ((or (not shape) (memq #f (%shape-fields shape)))
                  #'(%foreign 'struct-copy original value ...))
                 ((findf (lambda (field) (not (memq (syntax->datum field) (%shape-fields shape)))) #'(field ...))
                  => (lambda (field) (syntax-violation 'struct-copy "the structure has no such field" form field)))
                 (else
                  #`(let ((old original))
                      (name #,@(map (lambda (field accessor)
                                      (cond ((assq field changes) => cdr) (else #`(#,accessor old))))
                                    (%shape-fields shape) (%shape-accessors shape))))))))))))

; Turns each (struct-out name) of a `provide` into the names that it stands for.
(define-syntax #%provide-structures
  (lambda (form)
    (lambda (look-up)
      (define (resolved spec)
        (syntax-case spec ()
          ((head target . fields) (memq (syntax->datum #'head) '(struct-out struct))
           (let* ((name (%first-identifier #'target)) (shape (%shape-of name look-up)))
             (datum->syntax name (cons 'combine-out (syntax->datum (if shape (%shape-names shape) (list name)))))))
          ((part ...) (map resolved #'(part ...)))
          (_ spec)))
      (syntax-case form ()
        ((_ spec ...) #`(provide #,@(map resolved #'(spec ...))))))))
