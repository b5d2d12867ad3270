;;; Exceptions, threads and time. What a handler returns is the value of the raise.
(shelf gambit)

(define raise raise-continuable)
(define %abort-with (%from common raise))
(define (abort value) (%abort-with value))
(define (error message . irritants) (raise (%error-object 'gambit #f message irritants)))
(define (with-exception-catcher handler thunk) (guard (raised (else (handler raised))) (thunk)))

(define (%failure? object category) (and (error-object? object) (eq? (%error-category object) category)))
(define (error-exception? object) (%failure? object 'gambit))
(define error-exception-message error-object-message)
(define error-exception-parameters error-object-irritants)
(define (unbound-table-key-exception? object) (%failure? object 'missing-key))
(define no-such-file-or-directory-exception? file-error?)
(define datum-parsing-exception? read-error?)

; A primitive's failure does not say which of these it is, and each takes it.
(define (type-exception? object)
  (and (error-object? object)
       (not (or (error-exception? object) (unbound-table-key-exception? object) (file-error? object)))))

(define range-exception? type-exception?)
(define divide-by-zero-exception? type-exception?)
(define wrong-number-of-arguments-exception? type-exception?)
(define nonprocedure-operator-exception? type-exception?)

(define (display-exception raised . port)
  (println #:port (%first-or port (%current-output-port))
           (if (error-object? raised)
               (condition/report-string raised)
               (list "This object was raised: " (object->string raised)))))

(define %call/cc (%from common call-with-current-continuation))

(define call-with-current-continuation
  (case-lambda
    ((receiver) (%call/cc receiver))
    ((receiver a . more) (%call/cc (lambda (resume) (%apply receiver (cons* resume a more)))))))

(define call/cc call-with-current-continuation)

(define-record-type <time> (seconds->time seconds) time? (seconds time->seconds))
(define (current-time) (seconds->time (current-second)))
(define (real-time) (/ (current-jiffy) (inexact (jiffies-per-second))))
(define cpu-time real-time)

; Threads do not run. `make-thread` and whatever passes values between threads are unknown code; these call nothing.
(define (current-thread) (%declared 'current-thread 'unknown))
(define (thread? object) (%declared 'thread? 'true 'false))
(define (mutex? object) (%declared 'mutex? 'true 'false))
(define (make-mutex . name) (%declared 'make-mutex 'unknown))
(define (make-condition-variable . name) (%declared 'make-condition-variable 'unknown))

; How `gsi` calls a script's `main`. An analysis does not know how many arguments there are.
(define (#%call-entry main)
  (if (%either) (%foreign 'main main) (let ((words (command-line))) (%apply main (if (pair? words) (cdr words) '())))))
