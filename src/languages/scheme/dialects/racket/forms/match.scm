;;; Racket's `match`. No code is copied: what follows a failure is always the call of a thunk. Each part of a value is
;;; taken directly under the test that makes that safe.
(shelf racket)

(define (%pattern-names pattern)
  (case (car pattern)
    ((bind) (cdr pattern))
    ((part) (%pattern-names (caddr pattern)))
    ((and) (append-map %pattern-names (cdr pattern)))
    ((or) (if (null? (cdr pattern)) '() (%pattern-names (cadr pattern))))
    ((repeat) (append (%pattern-names (cadr pattern)) (%pattern-names (cadddr pattern))))
    (else '())))

; The code that matches the variable `value`, and goes on with `yes` or with `no`.
(define (%match-code pattern value yes no)
  (define (each patterns yes) (foldr (lambda (pattern yes) (%match-code pattern value yes no)) yes patterns))
  (case (car pattern)
    ((bind) #`(let ((#,(cadr pattern) #,value)) #,yes))
    ((same?) #`(if (equal? #,value #,(cadr pattern)) #,yes #,no))
    ((test) #`(if (#,(cadr pattern) #,value) #,yes #,no))
    ((part)
     (let ((part (generate-temporary)))
       #`(let ((#,part #,(%part-code (cadr pattern) value))) #,(%match-code (caddr pattern) part yes no))))
    ((and) (each (cdr pattern) yes))
    ((not) (let ((next (generate-temporary)))
             #`(let ((#,next (lambda () #,yes))) #,(%match-code (cadr pattern) value no #`(#,next)))))
    ((or) (%alternatives-code pattern value yes no))
    (else (apply %repeat-code value yes no (cdr pattern)))))

(define (%part-code procedure value)
  (syntax-case procedure ()
    ((head index) (eq? (syntax->datum #'head) '%slot) #`(vector-ref #,value index))
    (_ #`(#,procedure #,value))))

; The value is passed on too, so that an analysis keeps what each alternative has shown of it.
(define (%alternatives-code pattern value yes no)
  (let* ((names (%pattern-names pattern)) (matched (generate-temporary)))
    #`(let ((#,matched (lambda (#,value #,@names) #,yes)))
        #,(foldr (lambda (alternative otherwise)
                   (let ((next (generate-temporary)))
                     #`(let ((#,next (lambda (#,value) #,otherwise)))
                         #,(%match-code alternative value #`(#,matched #,value #,@names) #`(#,next #,value)))))
                 no
                 (cdr pattern)))))

; It takes as many items as it can. `back` gives the last one back, if what follows them does not match.
(define (%repeat-code value yes no item least rest)
  (let ((names (%pattern-names item)))
    (with-syntax (((loop items count back stop first others) (generate-temporaries (range 7)))
                  ((name ...) names)
                  ((gathered ...) (generate-temporaries names)))
      #`(let loop ((items #,value) (count 0) (back (lambda () #,no)) (gathered '()) ...)
          (let ((stop (lambda ()
                        (if #,(if (= least 0) #t #`(>= count #,least))
                            (let ((name (reverse gathered)) ...) #,(%match-code rest #'items yes #'(back)))
                            (back)))))
            (if (pair? items)
                (let ((first (car items)) (others (cdr items)))
                  #,(%match-code item #'first #'(loop others (+ count 1) stop (cons name gathered) ...) #'(stop)))
                (stop)))))))

; A failure passes the values on, so that an analysis keeps what the failed tests have shown of them.
(define (%clauses-code subjects clauses look-up give-up)
  (define (clause-code clause otherwise)
    (with-syntax (((next) (generate-temporaries '(next))) ((subject ...) subjects))
      (define no #'(next subject ...))
      (define (body-code body)
        (syntax-case body ()
          ((word test . more) (eq? (syntax->datum #'word) '#:when) #`(if test #,(body-code #'more) #,no))
          ((word test . more) (eq? (syntax->datum #'word) '#:unless) #`(if test #,no #,(body-code #'more)))
          ((word (form ...) . more) (eq? (syntax->datum #'word) '#:do) #`(let () form ... #,(body-code #'more)))
          (((arrow fail) . more) (eq? (syntax->datum #'arrow) '=>)
           #`(let ((fail (lambda () #,no))) #,(body-code #'more)))
          ((form1 form ...) #'(let () form1 form ...))
          (_ (syntax-violation 'match "the clause has no body" clause))))
      (syntax-case clause ()
        (((pattern ...) . body) (= (length #'(pattern ...)) (length subjects))
         #`(let ((next (lambda (subject ...) #,otherwise)))
             #,(foldr (lambda (pattern value yes) (%match-code pattern value yes no))
                      (body-code #'body)
                      (%read-patterns #'(pattern ...) look-up give-up)
                      subjects)))
        (_ (syntax-violation 'match "expected a pattern for each value, and a body" clause)))))
  (foldr clause-code #`(%no-match #,@subjects) clauses))

(define (%no-match . values)
  (%refuse 'match (format "no matching clause for ~e" (if (= (length values) 1) (last values) values))))

(define (%unknown-pattern pattern form)
  #`(%opaque #,(format "absint does not know the pattern ~s" (syntax->datum pattern)) #,form))

(define-syntax match*
  (lambda (form)
    (lambda (look-up)
      (syntax-case form ()
        ((_ (value ...) clause ...)
         (let/ec return
           (with-syntax (((subject ...) (generate-temporaries #'(value ...))))
             #`(let ((subject value) ...)
                 #,(%clauses-code #'(subject ...) #'(clause ...) look-up
                                  (lambda (pattern)
                                    (return (%unknown-pattern pattern #'(value ... clause ...)))))))))))))

(define-syntax match-define
  (lambda (form)
    (lambda (look-up)
      (syntax-case form ()
        ((_ pattern value)
         (let/ec return
           (let ((read (%read-patterns (list #'pattern) look-up
                                       (lambda (unknown) (return (%unknown-pattern unknown #'(pattern value)))))))
             (with-syntax (((name ...) (%pattern-names (car read)))
                           ((index ...) (range (length (%pattern-names (car read))))))
               #'(begin (%record-type <matched> #f (name ...))
                        (define matched
                          (match value (pattern ((%record-operation <matched> matched construct index ...) name ...))))
                        (define name ((%record-operation <matched> name get index) matched))
                        ...)))))))))

(define-syntax-rule (match value (pattern . body) ...) (match* (value) ((pattern) . body) ...))
(define-syntax-rule (match-lambda clause ...) (lambda (value) (match value clause ...)))
(define-syntax-rule (match-lambda* clause ...) (lambda all (match all clause ...)))
(define-syntax-rule (match-lambda** ((pattern ...) . body) ...) (match-lambda* ((list pattern ...) . body) ...))

(define-syntax-rule (match/values values clause ...) (call-with-values (lambda () values) (match-lambda** clause ...)))

(define-syntax-rule (match-define-values (pattern ...) values)
  (match-define (list pattern ...) (call-with-values (lambda () values) list)))

(define-syntax match-let
  (syntax-rules ()
    ((_ ((pattern value) ...) . body) (match* (value ...) ((pattern ...) . body)))
    ((_ name ((pattern value) ...) . body) ((letrec ((name (match-lambda** ((pattern ...) . body)))) name) value ...))))

(define-syntax match-let*
  (syntax-rules ()
    ((_ () . body) (let () . body))
    ((_ ((pattern value) . more) . body) (match value (pattern (match-let* more . body))))))

(define-syntax-rule (match-letrec ((pattern value) ...) . body)
  (let () (match-define pattern value) ... (let () . body)))

(define-syntax define/match
  (lambda (form)
    (define (parameters head)
      (syntax-case head ()
        ((inner . formals) (append (parameters #'inner) (names #'formals)))
        (_ '())))
    (define (names formals)
      (syntax-case formals ()
        (() '())
        ((first . rest)
         (if (keyword? (syntax->datum #'first)) (names #'rest) (cons (%first-identifier #'first) (names #'rest))))
        (rest (list #'rest))))
    (syntax-case form ()
      ((_ head clause ...) #`(define head (match* #,(parameters #'head) clause ...))))))

(define-syntax match-let*-values
  (syntax-rules ()
    ((_ () . body) (let () . body))
    ((_ ((patterns values) . more) . body) (match/values values (patterns (match-let*-values more . body))))))
