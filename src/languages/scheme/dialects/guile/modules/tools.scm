;;; The syntax of Guile's tools. What it makes cannot run, but the code within it is analysed.
(shelf guile-tools (uses guile))

(provides (ice-9 time))
(provides (system base lalr))
(provides (system base language))
(provides (system base syntax) (except define-type record-case))
(provides (system repl command))

; The REPL calls a command with the expressions, and then the data, that follow its name.
(define-syntax define-meta-command
  (syntax-rules ()
    ((_ ((name category) . formals) body ...) (define-meta-command (name . formals) body ...))
    ((_ (name repl (expression ...) . data) body ...) (define-meta-command (name repl expression ... . data) body ...))
    ((_ (name . formals) body ...)
     (begin (define (name . formals) body ...) (%called-later 'define-meta-command name)))))

(define-syntax define-language
  (syntax-rules ()
    ((_ name option ...) (define name (%foreign 'define-language option ...)))))

; An action follows a colon. It sees the value of each part of its production as $1, $2…, and the places as @1, @2….
(define-syntax lalr-parser
  (lambda (form)
    (define (named prefix count)
      (map (lambda (index) (symbol-append prefix (string->symbol (number->string index)))) (iota count 1)))
    (define (actions-of keyword productions)
      (syntax-case productions ()
        (((part ...) colon action . more)
         (eq? (syntax->datum #'colon) ':)
         (let* ((count (length #'(part ...)))
                (names (append '(yypushback yyerror) (named '$ count) (named '@ count))))
           (cons #`(lambda #,(datum->syntax keyword names) action) (actions-of keyword #'more))))
        ((other . more) (actions-of keyword #'more))
        (_ '())))
    (syntax-case form ()
      ((keyword rule ...)
       #`(%foreign 'lalr-parser #,@(append-map (lambda (rule) (actions-of #'keyword rule)) #'(rule ...)))))))

;;; Records whose procedures take their names from the type's, and whose accessors have setters

(define-syntax define-record
  (syntax-rules ()
    ((_ name slot ...) (%define-named-record #:optional name slot ...))))

(define-syntax define-record/keywords
  (syntax-rules ()
    ((_ name slot ...) (%define-named-record #:key name slot ...))))

(define-syntax %define-named-record
  (lambda (form)
    (syntax-case form ()
      ((self marker (type printer) slot ...)
       #'(begin (self marker type slot ...) (%called-later 'define-record printer)))
      ((_ marker type slot ...)
       (let* ((stem (string->symbol (string-trim-both (symbol->string (syntax->datum #'type)) (char-set #\< #\>))))
              (fields (map (lambda (slot) (syntax-case slot () ((field default) #'field) (field #'field)))
                           #'(slot ...))))
         (define (name . parts) (datum->syntax #'type (apply symbol-append parts)))
         (with-syntax (((field ...) fields)
                       ((get ...) (generate-temporaries fields))
                       ((set ...) (generate-temporaries fields))
                       ((accessor ...) (map (lambda (field) (name stem '- (syntax->datum field))) fields)))
           #`(begin (define-record-type type (construct field ...) #,(name stem '?) (field get set) ...)
                    (define (#,(name 'make- stem) marker slot ...) (construct field ...))
                    (define accessor (make-procedure-with-setter get set))
                    ...)))))))
