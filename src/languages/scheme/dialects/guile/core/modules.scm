;;; Modules and loading, beside the forms of keywords.ts.
(shelf guile)

(define-syntax export! export)
(define-syntax export-syntax export)
(define-syntax re-export export)
(define-syntax re-export-syntax export)

(define-syntax @
  (syntax-rules ()
    ((_ module name) (%module-ref module name))))

(define-syntax @@
  (syntax-rules ()
    ((_ module name) (%module-ref (%private module) name))))

(define-syntax eval-when
  (lambda (form)
    (syntax-case form ()
      ((_ (situation ...) body ...)
       (let ((situations (syntax->datum #'(situation ...))))
         (if (or (memq 'expand situations) (memq 'compile situations))
             #'(%also-for-syntax body ...)
             #'(begin body ...)))))))

(define-syntax define-once
  (lambda (form)
    (syntax-case form ()
      ((_ name value) (if (eq? (%binding-kind #'name) 'variable) #'(begin) #'(define name value))))))

; What a program finds depends on the version of Guile, and on what was loaded before.
(define-syntax defined?
  (lambda (form)
    (syntax-case form (quote)
      ((_ (quote name))
       (with-syntax ((answer (and (%binding-kind #'name) #t)))
         #'(let () (%may-lack name) (%quiet-if (%either) (not answer) answer))))
      ((_ argument ...) #'(%defined? argument ...))
      (_ #'%defined?))))

(define (%defined? name #:optional module) (%declared 'defined? 'true 'false))

;;; Files

(define-syntax current-filename
  (lambda (form)
    #'(string-copy (%source-file))))

(define-syntax current-source-location
  (syntax-rules ()
    ((_) (list (cons 'filename (%source-file)) (cons 'line (- (%source-line) 1)) (cons 'column 0)))))

; Modules are found before anything runs, so only a folder that is plain from the text counts.
(define-syntax add-to-load-path
  (lambda (form)
    (syntax-case form ()
      ((_ folder)
       (with-syntax ((path (or (%plain-folder (syntax->datum #'folder)) ".")))
         #'(begin (%search-in path) (void folder)))))))

(define (%plain-folder datum)
  (cond ((string? datum) datum)
        ((equal? datum '(dirname (current-filename))) ".")
        ((not (and (list? datum) (pair? datum) (pair? (cdr datum)))) #f)
        (else (let ((base (%plain-folder (cadr datum))) (more (cddr datum)))
                (and base
                     (every string? more)
                     (case (car datum)
                       ((dirname) (string-append base "/.."))
                       ((string-append) (string-concatenate (cons base more)))
                       ((in-vicinity) (string-join (cons base more) "/"))
                       (else #f)))))))

(define-syntax include-from-path
  (syntax-rules ()
    ((_ file) (%include file))))

; Uses of these procedures may give the module any name.
(define-syntax define-opener
  (syntax-rules ()
    ((_ name procedure (pattern fender expansion) ...)
     (define-syntax name
       (lambda (form)
         (syntax-case form ()
           (pattern fender expansion) ...
           ((_ . arguments) #'(begin (%open) (procedure . arguments)))
           (_ #'(let () (%open) procedure))))))))

(define-opener load-from-path %evaluate-file ((_ file) (string? (syntax->datum #'file)) #'(%load file)))
(define-opener primitive-load-path %evaluate-file)
(define-opener primitive-load %evaluate-file)
(define-opener load-extension %link-extension)

(define-opener module-define! %module-define!
  ((_ module (quoting name) value)
   (and (eq? (syntax->datum #'quoting) 'quote) (identifier? #'name))
   #'(begin (%may-lack name) (%module-define! module 'name value))))

(define-opener define! %define!
  ((_ (quoting name) value)
   (and (eq? (syntax->datum #'quoting) 'quote) (identifier? #'name))
   #'(begin (%may-lack name) (%define! 'name value))))

(define-opener module-use! %module-use!
  ((_ (current) (resolve (quoting name)))
   (equal? (syntax->datum #'(current resolve quoting)) '(current-module resolve-interface quote))
   #'(use-modules name)))

; The module may look these up by their names, and do anything with them.
(define-syntax %reflected
  (syntax-rules ()
    ((_ name ...) (%quiet-if (%either) (%foreign 'module-ref name ...) #f))))

(define (%evaluate-file file . options) (load file))
(define (%link-extension library initializer) (%foreign 'load-extension))
(define (%module-define! module name value) (%foreign 'module-define! value))
(define (%define! name value) (%foreign 'define! value))

;;; A run has one value for all modules. What these would export, define-module has exported already.

(define-syntax define-module-finder
  (syntax-rules ()
    ((_ (name . formals)) (define (name . formals) (if (%analysing?) (%declared 'name 'unknown) (current-module))))))

(define-module-finder (resolve-interface name . options))
(define-module-finder (resolve-module name . options))
(define-module-finder (module-public-interface module))
(define (%module-use! module interface) (void))
(define (module-export! module names . options) (void))
(define (module-export-all! module) (void))
