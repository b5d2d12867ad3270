;;; SRFI 42's generators. Each is a macro whose first operand is the start of a form, which it ends with a loop:
;;; ((outer stage …) (loop binding …) first? (inner stage …) again? (step …)).
(shelf srfi-42)

(define-syntax %loop
  (syntax-rules ()
    ((_ (continue ...) part ...) (continue ... (part ...)))))

(define-syntax :do
  (syntax-rules ()
    ((_ next bindings first? steps) (%loop next () bindings first? () #t steps))
    ((_ next outer bindings first? inner again? steps) (%loop next (outer) bindings first? (inner) again? steps))))

; Gives a generator an optional index variable, and then these rules.
(define-syntax define-generator
  (syntax-rules ()
    ((_ name rule ...)
     (define-syntax name
       (syntax-rules (index)
         ((_ next variable (index position) operand (... ...))
          (:parallel next (name variable operand (... ...)) (:integers position)))
         rule ...)))))

(define-generator :integers
  ((_ next variable) (:do next ((variable 0)) #t ((+ variable 1)))))

(define-generator :let
  ((_ next variable expression) (%loop next ((let ((value expression)))) () #t ((let ((variable value)))) #f ())))

(define-generator :list
  ((_ next variable items ...)
   (%loop next () ((rest (append items ...))) (not (null? rest)) ((let ((variable (car rest))))) #t ((cdr rest)))))

(define-syntax %indexed
  (syntax-rules ()
    ((_ next variable sequence length-of ref)
     (%loop next ((let ((items sequence))) (let ((length (length-of items))))) ((position 0)) (< position length)
            ((let ((variable (ref items position))))) #t ((+ position 1))))))

(define-generator :string
  ((_ next variable text) (%indexed next variable text string-length string-ref))
  ((_ next variable text ...) (:string next variable (string-append text ...))))

(define-generator :vector
  ((_ next variable items) (%indexed next variable items vector-length vector-ref))
  ((_ next variable items ...) (:vector next variable (vector-append items ...))))

(define (%check-step step) (when (zero? step) (%refuse "the step of a range is zero")))

(define-generator :range
  ((_ next variable stop) (:range next variable 0 stop))
  ((_ next variable start stop)
   (%loop next ((let ((from start) (to stop)))) ((variable from)) (< variable to) () #t ((+ variable 1))))
  ((_ next variable start stop step)
   (%loop next ((let ((from start) (to stop) (by step)) (%check-step by))) ((variable from))
          (if (> by 0) (< variable to) (> variable to)) () #t ((+ variable by)))))

(define (%steps from to by) (if (zero? by) (%refuse "the step of a range is zero") (/ (- to from) by)))

(define-generator :real-range
  ((_ next variable stop) (:real-range next variable 0 stop 1))
  ((_ next variable start stop) (:real-range next variable start stop 1))
  ((_ next variable start stop step)
   (%loop next
          ((let ((from start) (to stop) (by step)))
           (let ((count (%steps from to by))))
           (let ((from (if (and (exact? to) (exact? by)) from (inexact from))))))
          ((position 0)) (< position count) ((let ((variable (+ from (* position by)))))) #t ((+ position 1)))))

(define-generator :char-range
  ((_ next variable first last)
   (%loop next ((let ((from (char->integer first)) (to (char->integer last))))) ((code from)) (<= code to)
          ((let ((variable (integer->char code))))) #t ((+ code 1)))))

(define-generator :port
  ((_ next variable source) (:port next variable source read))
  ((_ next variable source reader)
   (%loop next ((let ((port source) (get reader)))) ((variable (get port))) (not (eof-object? variable))
          () #t ((get port)))))

;;; Generators from generators

(define-syntax :parallel
  (syntax-rules ()
    ((_ next generator ...) (%in-parallel next (generator ...) (() () #t () #t ()) (() () #t () #t ())))))

; Joins the latest loop to those before it, and asks the next generator for its own.
(define-syntax %in-parallel
  (syntax-rules ()
    ((_ next generators
        ((outer ...) (binding ...) first? (inner ...) again? (step ...))
        ((outer* ...) (binding* ...) first?* (inner* ...) again?* (step* ...)))
     (%next-in-parallel next generators
       ((outer ... outer* ...) (binding ... binding* ...) (and first? first?*)
        (inner ... inner* ...) (and again? again?*) (step ... step* ...))))))

(define-syntax %next-in-parallel
  (syntax-rules ()
    ((_ (continue ...) () loop) (continue ... loop))
    ((_ next ((generator operand ...) later ...) loop) (generator (%in-parallel next (later ...) loop) operand ...))))

(define-syntax :while
  (syntax-rules ()
    ((_ next (generator operand ...) test) (generator (%while next test) operand ...))))

(define-syntax %while
  (syntax-rules ()
    ((_ next test (outer bindings first? (inner ...) again? steps))
     (%loop next outer bindings first? (inner ... (if test)) again? steps))))

(define-syntax :until
  (syntax-rules ()
    ((_ next (generator operand ...) test) (generator (%until next test) operand ...))))

(define-syntax %until
  (syntax-rules ()
    ((_ next test (outer bindings first? inner again? steps))
     (%loop next outer bindings first? inner (and again? (not test)) steps))))
