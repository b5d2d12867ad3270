;;; Small things that textbooks, and programs written for MIT Scheme, Chez, Gambit or Racket, take for granted.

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

(define (default-object? object) (eq? object '#!default))
(define (void? object) (eq? object (void)))
(define (const value) (lambda ignored value))
(define constantly const)
(define (negate holds?) (lambda arguments (not (%apply holds? arguments))))
(define complement negate)

(define (floor->exact n) (exact (floor n)))
(define (ceiling->exact n) (exact (ceiling n)))
(define (round->exact n) (exact (round n)))
(define (truncate->exact n) (exact (truncate n)))
(define exact-floor floor->exact)
(define exact-ceiling ceiling->exact)
(define exact-round round->exact)
(define exact-truncate truncate->exact)
(define (conjugate z) (make-rectangular (real-part z) (- (imag-part z))))
(define (random-integer bound) (random bound))
(define (random-real) (random 1.0))
(define bit-and bitwise-and)
(define bit-or bitwise-ior)
(define bit-xor bitwise-xor)

(define compose
  (case-lambda
    (() values)
    ((f) f)
    ((f g)
     (case-lambda
       ((value) (%receive (g value) f))
       (arguments (%receive (%apply g arguments) f))))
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
(define butlast
  (case-lambda
    ((items) (except-last-pair items))
    ((items count) (drop-right items count))))
(define make-initialized-list list-tabulate)
(define acons alist-cons)
(define (assq-ref entries key) (cond ((assq key entries) => cdr) (else #f)))
(define (assv-ref entries key) (cond ((assv key entries) => cdr) (else #f)))
(define (assoc-ref entries key) (cond ((assoc key entries) => cdr) (else #f)))
(define alist-ref
  (case-lambda
    ((key entries) (assv-ref entries key))
    ((key entries same?) (alist-ref key entries same? #f))
    ((key entries same? default) (cond ((assoc key entries same?) => cdr) (else default)))))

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
(define cpu-time current-milliseconds)
(define get-internal-real-time current-jiffy)
(define get-internal-run-time current-jiffy)
(define internal-time-units-per-second 1000000)

; It prints no timing, so that a program's output is the same on every run.
(define-syntax time
  (syntax-rules ()
    ((_ expression ...) (let () expression ...))))

(define-syntax begin0
  (syntax-rules ()
    ((_ expression after ...) (let ((result expression)) after ... result))))

(define-syntax rec
  (syntax-rules ()
    ((_ (name . formals) body ...) (letrec ((name (lambda formals body ...))) name))
    ((_ name expression) (letrec ((name expression)) name))))

(define-syntax cut
  (syntax-rules ()
    ((_ part ...) (%cut #f () () () part ...))))

(define-syntax cute
  (syntax-rules ()
    ((_ part ...) (%cut #t () () () part ...))))

; Gathers the bindings of what cute evaluates early, the parameters, and the call.
(define-syntax %cut
  (syntax-rules (<> <...>)
    ((_ early? bindings slots call) (let bindings (lambda slots call)))
    ((_ early? bindings (slot ...) (made ...) <...>) (let bindings (lambda (slot ... . more) (apply made ... more))))
    ((_ early? bindings (slot ...) (made ...) <> part ...)
     (%cut early? bindings (slot ... new) (made ... new) part ...))
    ((_ #f bindings slots (made ...) given part ...) (%cut #f bindings slots (made ... given) part ...))
    ((_ #t (binding ...) slots (made ...) given part ...)
     (%cut #t (binding ... (value given)) slots (made ... value) part ...))))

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
