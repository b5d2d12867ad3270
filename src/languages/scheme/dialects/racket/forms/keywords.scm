;;; Keyword arguments. A call passes them all as one last argument: a chain of records. Each keyword has a record type
;;; of its own, so that an analysis keeps their values apart. The chain's end also stands for an absent argument.
(shelf racket)

(defines (<keywords>) (%record-type <keywords> #f ()))
(defines (<keyword>) (%record-type <keyword> <keywords> (others)))
(define %keywords? (%record-operation <keywords> keywords? test))
(define %keyword-link? (%record-operation <keyword> keyword? test))
(define %other-keywords (%record-operation <keyword> other-keywords get 0))

(define-syntax-rule (%keyword-operation keyword role index ...)
  (let () (%record-type keyword <keyword> (value) keyword) (%record-operation keyword keyword role index ...)))

(define-syntax #%keywords
  (syntax-rules ()
    ((_) ((%record-operation <keywords> keywords construct)))
    ((_ keyword value . more) ((%keyword-operation keyword construct 1 0) value (#%keywords . more)))))

(define (#%with-last arguments keywords) (append arguments (list keywords)))

(define-syntax #%let-keywords
  (syntax-rules ()
    ((_ who (slot ...) (last) (keyword ...) bindings . body)
     (let ((chain (%first-chain slot ... last)))
       (%expect-end 'who (let skip ((link chain))
                           (if (or ((%keyword-operation keyword test) link) ...) (skip (%other-keywords link)) link)))
       (%bind-keywords who chain bindings . body)))
    ((_ who slots (all rest) keywords bindings . body)
     (let ((last (%last-keywords all)) (rest (%without-keywords all)))
       (#%let-keywords who slots (last) keywords bindings . body)))))

(define (%expect-end who link)
  (cond ((%keyword-link? link) (%wrong-type who "only keywords of its own" link))
        ((%keywords? link) #t)
        (else (%wrong-type who "keywords in the place of another argument" link))))

(define-syntax %first-chain
  (syntax-rules ()
    ((_ last) last)
    ((_ slot . more) (if (%keywords? slot) slot (%first-chain . more)))))

(define-syntax %bind-keywords
  (syntax-rules (keyword optional)
    ((_ who chain () . body) (let () . body))
    ((_ who chain ((optional name slot default) . more) . body)
     (let ((name (%quiet-if (%keywords? slot) default slot))) (%bind-keywords who chain more . body)))
    ((_ who chain ((keyword name key) . more) . body)
     (%bind-keywords who chain ((keyword name key (%refuse 'who (format "the argument ~a is missing" 'key))) . more)
                     . body))
    ((_ who chain ((keyword name key default) . more) . body)
     (let ((name (let find ((link chain))
                   (cond (((%keyword-operation key test) link) ((%keyword-operation key get 1) link))
                         (else (%quiet-if (%keyword-link? link) (find (%other-keywords link)) default))))))
       (%bind-keywords who chain more . body)))))

(define (%last-keywords arguments)
  (if (pair? arguments)
      (let ((first (car arguments))) (if (%keywords? first) first (%last-keywords (cdr arguments))))
      (#%keywords)))

(define (%without-keywords arguments)
  (if (pair? arguments)
      (let ((first (car arguments))) (if (%keywords? first) '() (cons first (%without-keywords (cdr arguments)))))
      '()))

(define-syntax #%case-equal
  (syntax-rules (else)
    ((_ key ((datum ...) body ...) ... (else otherwise ...))
     (let ((value key)) (cond ((or (equal? value 'datum) ...) (let () body ...)) ... (else (let () otherwise ...)))))
    ((_ key clause ...) (#%case-equal key clause ... (else (void))))))
