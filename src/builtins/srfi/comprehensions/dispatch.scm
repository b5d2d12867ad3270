;;; SRFI 42's generators that are chosen by their arguments, when the program runs.
(shelf srfi-42)

(define-syntax :generator-proc
  (syntax-rules ()
    ((_ (generator operand ...)) (generator (%suspended variable) variable operand ...))))

(define-syntax %suspended
  (syntax-rules ()
    ((_ variable (outer bindings first? (inner ...) again? (step ...)))
     (let ((resume values))
       (%staged outer
                (set! resume
                      (let loop bindings
                        (lambda (done)
                          (set! resume values)
                          (%staged ((if first?) inner ...)
                                   (begin (set! resume (lambda (done) (if again? ((loop step ...) done) done)))
                                          variable)
                                   done))))
                (void))
       (lambda (done) (resume done))))))

(define (%generator-for dispatch arguments)
  (or (dispatch arguments) (%refuse "no generator takes" arguments)))

(define-generator :dispatched
  ((_ next variable dispatch argument ...)
   (%loop next ((let ((get (%generator-for dispatch (list argument ...))))))
          ((variable (get '%nothing))) (not (eq? variable '%nothing)) () #t ((get '%nothing)))))

(define-generator :
  ((_ next variable argument ...) (:dispatched next variable (:-dispatch-ref) argument ...)))

(define %dispatcher (box %initial-dispatch))
(define (:-dispatch-ref) (unbox %dispatcher))
(define (:-dispatch-set! dispatch) (set-box! %dispatcher dispatch))
(define (make-initial-:-dispatch) %initial-dispatch)

(define (%initial-dispatch arguments)
  (%apply (case-lambda
            (() 'SRFI42)
            ((a) (%dispatch-on (a) ((input-port?) :port)))
            ((a b) (%dispatch-on (a b) ((char? char?) :char-range) ((input-port? procedure?) :port)))
            ((a b c) (%dispatch-on (a b c)))
            (all (cond ((every list? all) (:generator-proc (:list (concatenate all))))
                       ((every string? all) (:generator-proc (:string (string-concatenate all))))
                       ((every vector? all) (:generator-proc (:vector (%apply vector-append all))))
                       (else #f))))
          arguments))

(define-syntax %dispatch-on
  (syntax-rules ()
    ((_ (argument ...) (tests generator) clause ...)
     (if (%all-pass? tests (argument ...))
         (:generator-proc (generator argument ...))
         (%dispatch-on (argument ...) clause ...)))
    ((_ (argument ...))
     (cond ((and (exact-integer? argument) ...) (:generator-proc (:range argument ...)))
           ((and (real? argument) ...) (:generator-proc (:real-range argument ...)))
           ((and (string? argument) ...) (:generator-proc (:string argument ...)))
           ((and (vector? argument) ...) (:generator-proc (:vector argument ...)))
           ((and (list? argument) ...) (:generator-proc (:list argument ...)))
           (else #f)))))

(define-syntax %all-pass?
  (syntax-rules ()
    ((_ (passes? ...) (argument ...)) (and (passes? argument) ...))))

(define (dispatch-union first second)
  (define (names answer) (if (list? answer) answer (list answer)))
  (lambda (arguments)
    (let ((a (first arguments)) (b (second arguments)))
      (cond ((null? arguments) (append (names a) (names b)))
            ((and a b) (%refuse "two dispatchers take" arguments))
            (else (or a b))))))
