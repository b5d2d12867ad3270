;;; Optional and keyword arguments, as (chibi optional) and SRFI 227 have them, and (chibi assert).
(shelf chibi)

(provides (chibi optional) let-optionals let-optionals* opt-lambda opt-lambda* define-opt define-opt* let-keywords
  let-keywords* keyword-ref keyword-ref*)
(provides (srfi 227) let-optionals let-optionals* opt-lambda (rename opt-lambda* opt*-lambda))
(provides (chibi assert) (rename %assert assert))

;; Each value gets a hidden name first, so that no default sees another parameter.
(define-syntax %in-parallel
  (syntax-rules ()
    ((_ binder given ((name . default) . more) (spec ...) (binding ...) body)
     (%in-parallel binder given more (spec ... (hidden . default)) (binding ... (name hidden)) body))
    ((_ binder given (name . more) (spec ...) (binding ...) body)
     (%in-parallel binder given more (spec ... hidden) (binding ... (name hidden)) body))
    ((_ binder given () specs bindings body) (binder given specs (let bindings . body)))
    ((_ binder given rest (spec ...) (binding ...) body)
     (binder given (spec ... . hidden) (let (binding ... (rest hidden)) . body)))))

(define-syntax let-optionals
  (syntax-rules () ((_ given specs . body) (%in-parallel let-optionals* given specs () () body))))

(define-syntax opt-lambda
  (syntax-rules () ((_ specs . body) (lambda given (let-optionals given specs . body)))))

(define-syntax opt-lambda*
  (syntax-rules () ((_ specs . body) (lambda given (let-optionals* given specs . body)))))

(define-syntax define-opt
  (syntax-rules () ((_ (name . specs) . body) (define name (opt-lambda specs . body)))))

(define-syntax define-opt*
  (syntax-rules () ((_ (name . specs) . body) (define name (opt-lambda* specs . body)))))

;; A keyword is a symbol that ends in a colon, and comes before its value.
(define (%keyword-tail given key)
  (and (pair? given)
       (let ((tail (cdr given)))
         (and (pair? tail) (if (eq? (car given) key) tail (%keyword-tail (cdr tail) key))))))

(define-syntax keyword-ref*
  (syntax-rules ()
    ((_ given key default) (let ((tail (%keyword-tail given key))) (if (pair? tail) (car tail) default)))))

(define (keyword-ref given key #:optional (default #f)) (keyword-ref* given key default))

(define (%without-keywords given keys)
  (if (and (pair? given) (pair? (cdr given)))
      (let* ((tail (cdr given))
             (rest (if (pair? tail) (%without-keywords (cdr tail) keys) '())))
        (if (and (pair? tail) (not (memq (car given) keys))) (cons (car given) (cons (car tail) rest)) rest))
      '()))

(define-syntax %keyword-bindings
  (syntax-rules ()
    ((_ binder given () keys bindings body) (binder bindings . body))
    ((_ binder given ((name default) . more) (key ...) (binding ...) body)
     (let ((word (symbol-append 'name ':)))
       (%keyword-bindings binder given more (key ... word) (binding ... (name (keyword-ref* given word default))) body)))
    ((_ binder given ((name word default) . more) (key ...) (binding ...) body)
     (%keyword-bindings binder given more (key ... 'word) (binding ... (name (keyword-ref* given 'word default))) body))
    ((_ binder given ((name) . more) keys bindings body)
     (%keyword-bindings binder given ((name #f) . more) keys bindings body))
    ((_ binder given (rest) keys (binding ...) body)
     (binder (binding ... (rest (%without-keywords given (list . keys)))) . body))
    ((_ binder given (name . more) keys bindings body)
     (%keyword-bindings binder given ((name #f) . more) keys bindings body))))

(define-syntax let-keywords
  (syntax-rules () ((_ items specs . body) (let ((given items)) (%keyword-bindings let given specs () () body)))))

(define-syntax let-keywords*
  (syntax-rules () ((_ items specs . body) (let ((given items)) (%keyword-bindings let* given specs () () body)))))

(define-syntax %assert
  (syntax-rules ()
    ((_) #t)
    ((_ test message ...) (or test (error "assertion failed" 'test message ...)))))
