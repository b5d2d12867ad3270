;;; SLLGEN. A grammar becomes datatypes and a recursive-descent parser during expansion, so that an analysis sees the
;;; shape of every tree. The next token chooses a production; conflicts in the grammar are not looked for.
(shelf racket-eopl (uses racket))

; Expands to what `generate` makes of the two specifications' values, and of a name in the user's scope.
(define-syntax-rule (%from-grammar generate lexical grammar)
  (begin (define-syntax (generated use) (generate lexical grammar (%first-identifier (stx-cdr use))))
         (generated grammar)))

(define-syntax-rule (sllgen:make-define-datatypes lexical grammar) (%from-grammar %datatypes-code lexical grammar))
(define-syntax-rule (sllgen:make-string-parser lexical grammar) (let () (%from-grammar %parser-code lexical grammar)))
(define-syntax-rule (sllgen:make-string-scanner lexical grammar) (let () (%from-grammar %scanner-code lexical grammar)))
(define-syntax-rule (sllgen:list-define-datatypes lexical grammar)
  (let () (%from-grammar %listing-code lexical grammar)))

(define-syntax-rule (sllgen:show-define-datatypes lexical grammar)
  (for-each writeln (sllgen:list-define-datatypes lexical grammar)))

(define (%nonterminals grammar) (remove-duplicates (map car grammar)))
(define (%productions-of name grammar) (filter (lambda (production) (eq? (car production) name)) grammar))

; What an `arbno` or a `separated-list` repeats.
(define (%repeated-items item) (if (eq? (car item) 'arbno) (cdr item) (drop-right (cdr item) 1)))

; What a class of tokens gives: symbol, number or string.
(define (%token-type class lexical)
  (let ((rule (assq class lexical)))
    (unless rule (syntax-violation 'sllgen (format "~a is neither a class of tokens nor a nonterminal" class) #f))
    (case (caddr rule) ((symbol make-symbol) 'symbol) ((number make-number) 'number) (else 'string))))

(define (%field-tests items lexical grammar)
  (append-map (lambda (item)
                (cond ((string? item) '())
                      ((pair? item)
                       (map (lambda (test) (list 'list-of test)) (%field-tests (%repeated-items item) lexical grammar)))
                      (else (list (format-symbol "~a?" (if (assq item grammar) item (%token-type item lexical)))))))
              items))

(define (%datatypes lexical grammar)
  (for/list ((name (%nonterminals grammar)))
    `(define-datatype ,name ,(format-symbol "~a?" name)
       ,@(for/list ((production (%productions-of name grammar)))
           (cons (caddr production)
                 (for/list ((test (%field-tests (cadr production) lexical grammar)) (index (in-naturals 1)))
                   (list (format-symbol "~a~a" (caddr production) index) test)))))))

(define (%datatypes-code lexical grammar context)
  (define (in-scope datum)
    (case datum
      ((define-datatype) #'define-datatype)
      ((list-of) #'list-of)
      (else (if (list? datum) (map in-scope datum) (datum->syntax context datum)))))
  #`(begin #,@(in-scope (%datatypes lexical grammar))))

(define (%listing-code lexical grammar context) #`(quote #,(datum->syntax context (%datatypes lexical grammar))))

; Each string of the grammar is a class of its own, which wins over the others.
(define (%keyword-class keyword) (format-symbol "~s" keyword))

(define (%scanner-rules lexical grammar)
  (append (map (lambda (keyword) (list (%keyword-class keyword) (list keyword) 'string))
               (remove-duplicates (filter string? (flatten (map cadr grammar)))))
          lexical))

(define (%scanner-code lexical grammar context)
  (define (classes type) (filter (lambda (class) (eq? (%token-type class lexical) type)) (map car lexical)))
  (with-syntax (((rules symbols numbers)
                 (datum->syntax context (list (%scanner-rules lexical grammar) (classes 'symbol) (classes 'number)))))
    #'(lambda (text) (%tokens 'rules 'symbols 'numbers text))))

(define (%tokens rules symbols numbers text)
  (map (lambda (token)
         (list (car token)
               (cond ((memq (car token) symbols) (string->symbol (cadr token)))
                     ((memq (car token) numbers) (%token-number (cadr token)))
                     (else (cadr token)))
               (cddr token)))
       (%scan rules text)))

(define (%token-number text) (or (string->number text) (%refuse 'scanning (format "~s is not a number" text))))

; The classes of the tokens that some items can start with, and #f if they can be empty.
(define (%first-classes items grammar entered)
  (define (of item)
    (cond ((string? item) (list (%keyword-class item)))
          ((pair? item) (cons #f (%first-classes (%repeated-items item) grammar entered)))
          ((memq item entered) (syntax-violation 'sllgen (format "the grammar of ~a is left-recursive" item) #f))
          ((assq item grammar)
           (append-map (lambda (production) (%first-classes (cadr production) grammar (cons item entered)))
                       (%productions-of item grammar)))
          (else (list item))))
  (if (null? items)
      (list #f)
      (let ((classes (of (car items))))
        (if (memq #f classes) (append (filter values classes) (%first-classes (cdr items) grammar entered)) classes))))

(define (%parser-code lexical grammar context)
  (define parsers (map cons (%nonterminals grammar) (generate-temporaries (%nonterminals grammar))))
  (define (quoted datum) #`(quote #,(datum->syntax context datum)))
  (define (starts? items) #`(%next-is? input #,(quoted (filter values (%first-classes items grammar '())))))
  (define (one item)
    (cond ((string? item) #`(%take! input #,(quoted (%keyword-class item))))
          ((assq item parsers) => (lambda (parser) #`(#,(cdr parser) input)))
          (else (let ((text #`(%take! input #,(quoted item))))
                  (case (%token-type item lexical)
                    ((symbol) #`(string->symbol #,text))
                    ((number) #`(%token-number #,text))
                    (else text))))))
  ; `finish` makes the code that goes on, from the variables that hold the fields.
  (define (sequence items fields finish)
    (cond ((null? items) (finish (reverse fields)))
          ((string? (car items)) #`(begin #,(one (car items)) #,(sequence (cdr items) fields finish)))
          ((pair? (car items))
           (repetition (car items) (lambda (lists) (sequence (cdr items) (append (reverse lists) fields) finish))))
          (else (let ((field (generate-temporary)))
                  #`(let ((#,field #,(one (car items)))) #,(sequence (cdr items) (cons field fields) finish))))))
  (define (repetition item finish)
    (let ((items (%repeated-items item)))
      (with-syntax (((loop more?) (generate-temporaries '(loop more?)))
                    ((gathered ...) (generate-temporaries (%field-tests items lexical grammar))))
        #`(let loop ((more? #,(starts? items)) (gathered '()) ...)
            (if more?
                #,(sequence items '()
                            (lambda (fields)
                              (with-syntax (((field ...) fields))
                                #`(loop #,(if (eq? (car item) 'arbno)
                                              (starts? items)
                                              #`(and #,(starts? (last-pair item)) #,(one (last item))))
                                        (cons field gathered) ...))))
                (let ((gathered (reverse gathered)) ...) #,(finish #'(gathered ...))))))))
  (define (choice name)
    (define (body production)
      (sequence (cadr production) '() (lambda (fields) (cons (datum->syntax context (caddr production)) fields))))
    (let-values (((empty others)
                  (partition (lambda (production) (memq #f (%first-classes (cadr production) grammar '())))
                             (%productions-of name grammar))))
      (foldr (lambda (production otherwise) #`(if #,(starts? (cadr production)) #,(body production) #,otherwise))
             (if (pair? empty) (body (car empty)) #`(%unexpected input #,(quoted name)))
             others)))
  #`(letrec #,(map (lambda (parser) #`(#,(cdr parser) (lambda (input) #,(choice (car parser))))) parsers)
      (lambda (text)
        (let* ((input (box (%scan #,(quoted (%scanner-rules lexical grammar)) text)))
               (tree (#,(cdar parsers) input)))
          (if (null? (unbox input)) tree (%unexpected input "the end of the text"))))))

; The input is a box of the tokens that are left.
(define (%next-is? input classes)
  (let ((tokens (unbox input))) (and (pair? tokens) (memq (caar tokens) classes))))

(define (%take! input class)
  (let ((tokens (unbox input)))
    (if (and (pair? tokens) (eq? (caar tokens) class))
        (begin (set-box! input (cdr tokens)) (cadar tokens))
        (%unexpected input class))))

(define (%unexpected input wanted)
  (let ((tokens (unbox input)))
    (%refuse 'parsing
             (if (pair? tokens)
                 (format "at line ~a: looking for ~a, found ~s" (cddar tokens) wanted (cadar tokens))
                 (format "looking for ~a, found the end of the text" wanted)))))
