;;; Application, continuations, `dynamic-wind`, `exit` and `eval`.

(define apply
  (case-lambda
    ((procedure) (procedure))
    ((procedure arguments) (%apply procedure arguments))
    ((procedure a arguments) (%apply procedure (cons a arguments)))
    ((procedure a b arguments) (%apply procedure (cons a (cons b arguments))))
    ((procedure a b c arguments) (%apply procedure (cons a (cons b (cons c arguments)))))
    ((procedure a b c d e . more) (%apply procedure (cons* a b c d (%apply cons* (cons e more)))))))

; The winders mark is the innermost of these, or () outside every dynamic-wind.
(define-record-type <winder>
  (%winder outer depth enter leave)
  %winder?
  (outer %winder-outer)
  (depth %winder-depth)
  (enter %winder-enter)
  (leave %winder-leave))

(define-syntax %depth
  (syntax-rules ()
    ((_ winder) (if (null? winder) 0 (%winder-depth winder)))))

; A jump runs the before and after thunks under the marks of the call to dynamic-wind, not under its own.
(define dynamic-wind
  (case-lambda
    ((before thunk after)
     (let ((outer (%mark winders)) (catchers (%mark handlers)) (enabled (%mark permissions)))
       (define (outside action)
         (%with-mark winders outer
           (%with-mark handlers catchers
             ; An analysis takes the action apart for each mark of permissions, so none is made that changes nothing.
             (if (and (null? enabled) (null? (%mark permissions)))
                 (action)
                 (%with-mark permissions enabled (action))))))
       (before)
       (let* ((winder (%winder outer (+ (%depth outer) 1) (lambda () (outside before)) (lambda () (outside after))))
              (result (%with-mark winders winder (thunk))))
         (after)
         result)))
    ; Chez takes first whether to hold back interrupts.
    ((critical? before thunk after) (dynamic-wind before thunk after))))

; The tests for () spare an analysis the call, in a program that never winds.
(define-syntax %wind-to
  (syntax-rules ()
    ((_ target)
     (let ((here (%mark winders)))
       (unless (and (null? here) (null? target)) (%travel here target))))))

(define (%travel from to)
  (unless (eq? from to)
    (if (> (%depth from) (%depth to))
        (unless (null? from)
          ((%winder-leave from))
          (%travel (%winder-outer from) to))
        (unless (null? to)
          (%travel from (%winder-outer to))
          ((%winder-enter to))))))

; Reports know a continuation by the name %continuation.
(define call-with-current-continuation
  (case-lambda
    ((receiver)
     (%capture
       (lambda (resume)
         (let ((target (%mark winders)))
           (let ((%continuation
                   (case-lambda
                     ((value) (%wind-to target) (resume value))
                     ((a b) (%wind-to target) (resume (%two-values a b)))
                     ((a b c) (%wind-to target) (resume (%three-values a b c)))
                     (all (%wind-to target) (resume (%listed-values all))))))
             (receiver %continuation))))))
    ; Gambit passes more arguments on to the receiver.
    ((receiver next . more)
     (call-with-current-continuation (lambda (k) (%apply receiver (cons* k next more)))))))

(define call/cc call-with-current-continuation)
(define call/ec call-with-current-continuation)
(define call/1cc call-with-current-continuation)
(define call-with-escape-continuation call-with-current-continuation)

(define-syntax let/cc
  (syntax-rules ()
    ((_ name body ...) (call-with-current-continuation (lambda (name) body ...)))))

(define-syntax let/ec
  (syntax-rules ()
    ((_ name body ...) (let/cc name body ...))))

(define exit
  (case-lambda
    (() (%wind-to '()) (%exit 0))
    ((status) (%wind-to '()) (%exit status))
    ((status next . more) (exit status))))

; There is one environment: the program's top level.
(define eval
  (case-lambda
    ((datum) (%eval datum))
    ((datum environment) (%eval datum))))

; The expander reads a literal path at the top level in place. Any other is known only to a run.
(define (load path . environment)
  (let ((port (open-input-file path)))
    (let loop ((last (void)))
      (let ((datum (read port)))
        (if (eof-object? datum) (begin (close-port port) (%unspecified last)) (loop (%eval datum)))))))

(define (environment . import-sets) 'top-level)
(define interaction-environment (case-lambda (() 'top-level) ((environment) (void))))
(define (current-module) 'top-level)
(define primitive-eval eval)
(define (scheme-report-environment . version) 'top-level)
(define (null-environment . version) 'top-level)
(define system-global-environment 'top-level)
(define user-initial-environment 'top-level)
