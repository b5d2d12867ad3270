;;; A built-in parameter may be only declared, and then takes no more than the one argument that sets it.
(shelf habits)

(define-syntax parameterize
  (lambda (form)
    (define (swapper parameter value)
      (if (and (identifier? parameter) (eq? (%binding-kind parameter) 'built-in))
          #`(%swapper (#,parameter) (#,parameter) #,value)
          #`(#,parameter 'bind #,value)))
    (syntax-case form ()
      ((_ ((parameter value) ...) body ...)
       #`(%swapping #,(map swapper #'(parameter ...) #'(value ...)) () () body ...)))))

; An analysis would merge the values of all the parameters that the library makes with `make-parameter`.
(define-syntax %parameter
  (syntax-rules ()
    ((_ initial)
     (let ((value initial))
       (case-lambda (() value) ((new) (set! value new)) ((binding new) (%swapper value new)))))))
