/** Small things that textbooks, and programs written for MIT Scheme, Chez, Gambit or Racket, take for granted. */
export const DIALECTS = `
(define true #t)
(define false #f)
(define nil '())
(define null '())
(define empty '())

(define (identity value) value)
(define (inc n) (+ n 1))
(define (dec n) (- n 1))
(define (sqr n) (* n n))
(define (false? object) (not object))
(define (atom? object) (not (pair? object)))

(define compose
  (case-lambda
    (() values)
    ((f) f)
    ((f g)
     (case-lambda
       ((value) (%receive (g value) f))
       (arguments (%receive (%spread g arguments) f))))
    ((f g . more) (reduce-right compose values (cons* f g more)))))

(define empty? null?)
(define cons? pair?)
(define (rest items) (cdr items))
(define build-list list-tabulate)
(define andmap every)
(define ormap any)
(define for-all every)
(define exists any)
(define memp find-tail)
(define findf find)
(define remp filter-not)
(define remove-duplicates delete-duplicates)
(define (remq item items) (delete item items eq?))
(define (remv item items) (delete item items eqv?))
(define delq remq)
(define (assp wanted? entries) (find (lambda (entry) (wanted? (car entry))) entries))
(define (del-assq key entries) (alist-delete key entries eq?))
(define (del-assv key entries) (alist-delete key entries eqv?))
(define (del-assoc key entries) (alist-delete key entries equal?))
(define (except-last-pair items) (drop-right items 1))
(define (sublist items start end) (list-head (list-tail items start) (- end start)))

(define (flatten tree)
  (let loop ((tree tree) (tail '()))
    (cond ((pair? tree) (loop (car tree) (loop (cdr tree) tail)))
          ((null? tree) tail)
          (else (cons tree tail)))))

(define-record-type <box> (box value) box? (value unbox set-box!))

(define (current-inexact-milliseconds) (* (current-second) 1000))
(define (current-milliseconds) (exact (floor (current-inexact-milliseconds))))
(define real-time current-milliseconds)

; It prints no timing, so that a program's output is the same on every run.
(define-syntax time
  (syntax-rules ()
    ((_ expression ...) (let () expression ...))))

(define-syntax begin0
  (syntax-rules ()
    ((_ expression after ...) (let ((result expression)) after ... result))))

(define-syntax and-let*
  (syntax-rules ()
    ((_ ()) #t)
    ((_ () body ...) (let () body ...))
    ((_ ((name expression))) (let ((name expression)) name))
    ((_ ((expression))) expression)
    ((_ (name)) name)
    ((_ ((name expression) claw ...) body ...) (let ((name expression)) (and name (and-let* (claw ...) body ...))))
    ((_ ((expression) claw ...) body ...) (and expression (and-let* (claw ...) body ...)))
    ((_ (name claw ...) body ...) (and name (and-let* (claw ...) body ...)))))
`;
