;;; Prints Guile's standard modules, with each name's kind and arity.

(use-modules (ice-9 ftw) (srfi srfi-1) (system vm program))

; A missing import is looked for in this order, and then in the other modules.
(define wanted-first
  '((guile) (srfi srfi-1) (ice-9 match) (srfi srfi-9) (srfi srfi-9 gnu) (srfi srfi-11) (srfi srfi-26) (ice-9 rdelim)
    (ice-9 regex) (ice-9 format) (ice-9 receive) (ice-9 textual-ports) (ice-9 binary-ports) (rnrs bytevectors)
    (ice-9 exceptions) (ice-9 control) (ice-9 threads) (ice-9 pretty-print) (ice-9 optargs) (oop goops)))

; These have no file of their own.
(define nested '((ice-9 ports internal) (system syntax internal)))

; These need add-ons, or do not load, or only make sense inside Guile's compiler.
(define (left-out? name)
  (or (member name '((ice-9 slib) (system repl describe)))
      (eq? (car name) 'scripts)
      (and (eq? (car name) 'language) (not (memq (cadr name) '(tree-il scheme))))))

(define (declares-module? file)
  (call-with-input-file file
    (lambda (port)
      (let loop ((left 3))
        (let ((form (read port)))
          (and (pair? form)
               (positive? left)
               (or (memq (car form) '(define-module library define-library)) (loop (- left 1)))))))))

(define (modules-under folder prefix)
  (append-map
    (lambda (entry)
      (let ((path (in-vicinity folder entry)))
        (cond ((file-is-directory? path) (modules-under path (append prefix (list (string->symbol entry)))))
              ((and (string-suffix? ".scm" entry) (declares-module? path))
               (list (append prefix (list (string->symbol (basename entry ".scm"))))))
              (else '()))))
    (scandir folder (lambda (entry) (not (string-prefix? "." entry))) string<?)))

(define (exported-names interface)
  (append (module-map (lambda (name variable) name) interface) (append-map exported-names (module-uses interface))))

(define (range least most)
  (cond ((not most) (simple-format #f "~a-" least))
        ((= least most) (number->string least))
        (else (simple-format #f "~a-~a" least most))))

(define (clause-range clause)
  (let ((least (length (assq-ref clause 'required))))
    (range least
           (and (not (assq-ref clause 'rest))
                (null? (assq-ref clause 'keyword))
                (not (assq-ref clause 'allow-other-keys?))
                (+ least (length (assq-ref clause 'optional)))))))

; Arithmetic in C says that it takes any number of arguments, and counts them itself.
(define (needs-argument? procedure)
  (and (memq procedure (list - / max min)) #t))

; Parameters and procedures with setters are no programs. absint calls them in ways of its own, so they need no arity.
(define (arities procedure)
  (cond ((not (program? procedure)) "procedure")
        ((needs-argument? procedure) "1-")
        (else (let ((clauses (program-arguments-alists procedure)))
                (if (pair? clauses) (string-join (delete-duplicates (map clause-range clauses)) ",") "procedure")))))

; What these tell is wider than what their manuals allow: most take a rest list, and check it themselves.
(define (counts-its-own? module name)
  (let ((text (symbol->string name)))
    (cond ((equal? module '(srfi srfi-43))
           (any (lambda (stem) (string-prefix? stem text))
                '("vector-any" "vector-count" "vector-every" "vector-fo" "vector-index" "vector-map" "vector-skip")))
          ((eq? (car module) 'rnrs) (memq name '(exit fxmax fxmin)))
          (else (memq name '(test-passed? test-result-kind hash-table-ref hash-table-update! par-map par-for-each
                             list->symbol load))))))

(define (describe value) (if (procedure? value) (arities value) "value"))

; Record accessors and other inlinable procedures are macros that also work as variables.
(define (signature module interface name)
  (let ((variable (module-variable interface name)))
    (cond ((not (variable-bound? variable)) #f)
          ((counts-its-own? module name) "procedure")
          ((macro? (variable-ref variable))
           (catch #t
             (lambda ()
               (let ((value (eval `(@ ,module ,name) (current-module))))
                 (if (macro? value) "syntax" (describe value))))
             (lambda failure "syntax")))
          (else (describe (variable-ref variable))))))

(define (print-module module)
  (let ((interface (resolve-interface module)))
    (simple-format #t "~a\n" module)
    (for-each (lambda (name)
                (let ((kind (signature module interface (string->symbol name))))
                  (when (and kind (not (string-index name char-whitespace?))) (simple-format #t " ~a ~a\n" name kind))))
              (sort (delete-duplicates (map symbol->string (exported-names interface))) string<?))))

(for-each print-module
          (delete-duplicates (append wanted-first (remove left-out? (modules-under (%library-dir) '())) nested)))
