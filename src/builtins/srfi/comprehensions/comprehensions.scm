;;; SRFI 42's eager comprehensions.
(shelf srfi-42 (uses srfi))

(define-syntax do-ec
  (syntax-rules (nested if not and or begin)
    ((_ command) (begin command (void)))
    ((_ (nested qualifier ...) next rest ...) (do-ec qualifier ... next rest ...))
    ((_ (if test) rest ...) (when test (do-ec rest ...)))
    ((_ (not test) rest ...) (unless test (do-ec rest ...)))
    ((_ (and test ...) rest ...) (when (and test ...) (do-ec rest ...)))
    ((_ (or test ...) rest ...) (when (or test ...) (do-ec rest ...)))
    ((_ (begin command ...) rest ...) (begin command ... (do-ec rest ...)))
    ((_ (generator operand ...) rest ...) (generator (%run-loop (do-ec rest ...)) operand ...))))

; generators.scm says what the parts of a loop are.
(define-syntax %run-loop
  (syntax-rules ()
    ((_ payload (outer bindings first? (inner ...) again? (step ...)))
     (%staged outer
              (let loop bindings
                (%staged ((if first?) inner ...) (begin payload (when again? (loop step ...))) (void)))
              (void)))))

; Each stage is a `let` around what follows it, or a test without which the result is `otherwise`.
(define-syntax %staged
  (syntax-rules (if)
    ((_ () body otherwise) body)
    ((_ ((if test) stage ...) body otherwise) (if test (%staged (stage ...) body otherwise) otherwise))
    ((_ ((binder bindings command ...) stage ...) body otherwise)
     (let bindings command ... (%staged (stage ...) body otherwise)))))

(define-syntax fold-ec
  (syntax-rules ()
    ((_ initial qualifier ... expression combine)
     (let ((result initial))
       (do-ec qualifier ... (let ((item expression)) (set! result (combine item result))))
       result))))

(define-syntax fold3-ec
  (syntax-rules ()
    ((_ if-empty qualifier ... expression start combine)
     (let ((result (fold-ec '%nothing qualifier ... expression
                            (lambda (item result) (if (eq? result '%nothing) (start item) (combine item result))))))
       (if (eq? result '%nothing) if-empty result)))))

(define-syntax define-comprehension
  (syntax-rules ()
    ((_ name finish initial combine)
     (define-syntax name
       (syntax-rules ()
         ((_ part (... ...)) (finish (fold-ec initial part (... ...) combine))))))))

(define (%reverse-into-string chars) (list->string (reverse chars)))
(define (%reverse-into-vector items) (list->vector (reverse items)))
(define (%append-reversed lists) (concatenate (reverse lists)))
(define (%join-reversed texts) (string-concatenate (reverse texts)))

(define-comprehension list-ec reverse '() cons)
(define-comprehension append-ec %append-reversed '() cons)
(define-comprehension string-ec %reverse-into-string '() cons)
(define-comprehension string-append-ec %join-reversed '() cons)
(define-comprehension vector-ec %reverse-into-vector '() cons)
(define-comprehension sum-ec begin 0 +)
(define-comprehension product-ec begin 1 *)

(define-syntax vector-of-length-ec
  (syntax-rules ()
    ((_ size part ...)
     (let* ((length size) (items (vector-ec part ...)))
       (if (= length (vector-length items)) items (%refuse "the vector's length is not" length))))))

(define-syntax min-ec
  (syntax-rules ()
    ((_ part ...) (fold3-ec (%refuse "min-ec has no values") part ... min min))))

(define-syntax max-ec
  (syntax-rules ()
    ((_ part ...) (fold3-ec (%refuse "max-ec has no values") part ... max max))))

(define-syntax first-ec
  (syntax-rules ()
    ((_ default qualifier ... expression)
     (let ((result default))
       (call/cc (lambda (return) (do-ec qualifier ... (return expression)) result))))))

(define-syntax last-ec
  (syntax-rules ()
    ((_ default qualifier ... expression)
     (let ((result default))
       (do-ec qualifier ... (set! result expression))
       result))))

(define-syntax any?-ec
  (syntax-rules ()
    ((_ qualifier ... test) (first-ec #f qualifier ... (if test) #t))))

(define-syntax every?-ec
  (syntax-rules ()
    ((_ qualifier ... test) (first-ec #t qualifier ... (not test) #f))))

(provides (srfi 42) : :-dispatch-ref :-dispatch-set! :char-range :dispatched :do :generator-proc :integers :let :list
  :parallel :port :range :real-range :string :until :vector :while any?-ec append-ec dispatch-union do-ec every?-ec
  first-ec fold-ec fold3-ec last-ec list-ec make-initial-:-dispatch max-ec min-ec product-ec string-append-ec string-ec
  sum-ec vector-ec vector-of-length-ec)
