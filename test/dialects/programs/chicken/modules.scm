(module shapes.square (area (twice helper) make-square)
  (import scheme (chicken base))
  (define-record square side)
  (define (helper n) (* 2 n))
  (define-syntax twice (syntax-rules () ((_ n) (helper n))))
  (define (area square) (expt (square-side square) 2)))

(module (shapes names) *
  (import scheme (only chicken.string conc))
  (define (named n) (conc "shape-" n)))

(module front ()
  (import scheme (chicken module))
  (reexport (only (shapes names) named))
  (export version)
  (define version 3))

(import (prefix (shapes square) sq:) (rename front (named label)))
(import-for-syntax (chicken string))

(begin-for-syntax (define (getter-of name) (string->symbol (conc "get-" name))))

(define-syntax define-getter
  (er-macro-transformer
    (lambda (form rename compare) `(,(rename 'define) (,(getter-of (cadr form))) ,(caddr form)))))

(define-syntax with-it
  (ir-macro-transformer (lambda (form inject compare) `(let ((,(inject 'it) ,(cadr form))) ,@(cddr form)))))

(define-getter size 7)
(print (sq:area (sq:make-square 3)) " " (sq:twice 4) " " (label version) " " (get-size) " " (with-it 5 (* it it)))
(cond-expand (chicken-4 (print "old")) (chicken-5 (print "new")))
