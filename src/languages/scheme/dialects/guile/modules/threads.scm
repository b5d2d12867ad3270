;;; Threads, futures and atomic boxes. A run has one thread. To an analysis, another's body may be called at any time.
(shelf guile-threads (uses guile))

(provides (ice-9 threads))
(provides (ice-9 futures))
(provides (ice-9 atomic))

(define (call-with-new-thread thunk #:optional handler) (%foreign 'call-with-new-thread thunk handler))

(define-syntax begin-thread
  (syntax-rules ()
    ((_ body ...) (call-with-new-thread (lambda () body ...)))))

(define-syntax make-thread
  (syntax-rules ()
    ((_ procedure argument ...) (call-with-new-thread (lambda () (procedure argument ...))))))

(define (current-processor-count) (+ 1 0))
(define total-processor-count current-processor-count)
(define (yield) #t)

;;; What may run in parallel runs in order.

(define par-map map)
(define par-for-each for-each)
(define (n-par-map count f . lists) (apply map f lists))
(define (n-par-for-each count f . lists) (apply for-each f lists))

(define-syntax parallel
  (syntax-rules ()
    ((_ expression ...) (values expression ...))))

(define-syntax letpar (%from common let))

(define-record-type <future> (%future result) future? (result touch))
(define (make-future thunk) (%future (thunk)))

(define-syntax future
  (syntax-rules ()
    ((_ expression) (make-future (lambda () expression)))))

;;; Mutexes

(define-record-type <mutex> (%mutex level) mutex? (level mutex-level %set-mutex-level!))

(define (make-mutex #:optional kind) (%mutex 0))
(define (make-recursive-mutex) (%mutex 0))
(define (mutex-locked? mutex) (> (mutex-level mutex) 0))
(define (try-mutex mutex) (and (not (mutex-locked? mutex)) (lock-mutex mutex)))
(define (unlock-mutex mutex) (%set-mutex-level! mutex (- (mutex-level mutex) 1)) #t)

(define (lock-mutex mutex #:optional timeout)
  (%set-mutex-level! mutex (+ (mutex-level mutex) 1))
  (not (and timeout (%either))))

(define-syntax with-mutex
  (syntax-rules ()
    ((_ mutex body ...)
     (let ((held mutex))
       (dynamic-wind (lambda () (lock-mutex held)) (lambda () body ...) (lambda () (unlock-mutex held)))))))

(define-syntax monitor
  (syntax-rules ()
    ((_ body ...) (let () body ...))))

;;; Atomic boxes

(define-record-type <atomic-box> (make-atomic-box value) atomic-box? (value atomic-box-ref atomic-box-set!))

(define (atomic-box-swap! box value)
  (let ((old (atomic-box-ref box)))
    (atomic-box-set! box value)
    old))

(define (atomic-box-compare-and-swap! box expected value)
  (let ((old (atomic-box-ref box)))
    (when (eq? old expected) (atomic-box-set! box value))
    old))
