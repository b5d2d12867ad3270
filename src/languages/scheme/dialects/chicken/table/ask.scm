;;; Prints CHICKEN's table. A procedure's own lambda list hides its optional parameters in a rest list, so the most
;;; arguments that it takes come from the compiler's types.db.

(import (chicken io) (chicken platform) (chicken sort) (chicken string))

(define modules
  '(scheme chicken.base chicken.syntax chicken.string chicken.format chicken.condition chicken.sort chicken.io
    chicken.port chicken.module chicken.bitwise chicken.blob chicken.continuation chicken.errno chicken.eval
    chicken.file chicken.file.posix chicken.fixnum chicken.flonum chicken.gc chicken.irregex
    chicken.keyword chicken.load chicken.locative chicken.memory chicken.memory.representation chicken.pathname
    chicken.platform chicken.plist chicken.pretty-print chicken.process chicken.process.signal chicken.process-context
    chicken.process-context.posix chicken.random chicken.read-syntax chicken.repl chicken.tcp chicken.time
    chicken.time.posix chicken.type chicken.csi r4rs r5rs srfi-4 srfi-10 srfi-12 srfi-15 srfi-17 srfi-55 srfi-88))

; CHICKEN 4's modules, each with the modules among which its names were shared out.
(define former-modules
  '((chicken chicken.base chicken.syntax chicken.condition chicken.bitwise chicken.blob chicken.continuation
             chicken.fixnum chicken.flonum chicken.gc chicken.keyword chicken.load chicken.platform chicken.plist
             chicken.process-context chicken.read-syntax chicken.repl chicken.time chicken.type)
    (data-structures chicken.base chicken.sort chicken.string)
    (extras chicken.format chicken.io chicken.pretty-print)
    (ports chicken.port)
    (files chicken.file chicken.pathname)
    (posix chicken.errno chicken.file chicken.file.posix chicken.process chicken.process.signal chicken.process-context
           chicken.process-context.posix chicken.time.posix)
    (irregex chicken.irregex)
    (lolevel chicken.locative chicken.memory chicken.memory.representation)
    (tcp chicken.tcp)))

(define types (with-input-from-file (string-append (car (repository-path)) "/types.db") read-list))

(define (declared-parameters type)
  (cond ((not (pair? type)) #f)
        ((eq? (car type) 'forall) (declared-parameters (caddr type)))
        ((not (or (eq? (car type) 'procedure) (vector? (car type)))) #f)
        ((null? (cdr type)) #f)
        ((symbol? (cadr type)) (caddr type))
        (else (cadr type))))

(define (most-declared global)
  (let* ((entry (assq global types)) (parameters (and entry (declared-parameters (cadr entry)))))
    (and parameters
         (not (memq '#!rest parameters))
         (- (length parameters) (if (memq '#!optional parameters) 1 0)))))

(define (arity global procedure)
  (let ((information (procedure-information procedure)))
    (if (pair? information)
        (let count ((formals (cdr information)) (least 0))
          (cond ((pair? formals) (count (cdr formals) (+ least 1)))
                ((null? formals) least)
                (else (let ((most (most-declared global)))
                        (conc least "-" (if (and most (> most least)) most ""))))))
        "procedure")))

(define (signature global)
  (let ((value (and (##sys#symbol-has-toplevel-binding? global) (##sys#slot global 0))))
    (if (procedure? value) (arity global value) "value")))

(define (entries module)
  (receive (names values macros) (##sys#module-exports (##sys#find-module (##sys#resolve-module-name module #f)))
    (append (map (lambda (entry) (conc " " (car entry) " syntax")) macros)
            (foldr (lambda (entry lines)
                     (if (assq (car entry) macros)
                         lines
                         (cons (conc " " (car entry) " " (signature (cdr entry))) lines)))
                   '()
                   values))))

(define (print-module name parts)
  (print "(" (string-translate (symbol->string name) "." " ") ")")
  (foldl (lambda (previous line) (unless (equal? previous line) (print line)) line)
         #f
         (sort (apply append (map entries parts)) string<?)))

(for-each (lambda (module) (eval `(import (prefix ,module asked-))) (print-module module (list module))) modules)
(for-each (lambda (former) (print-module (car former) (cdr former))) former-modules)
