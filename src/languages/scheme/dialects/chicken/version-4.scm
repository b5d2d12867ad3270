;;; CHICKEN 4's modules. The table gives them the names that CHICKEN 5 kept, and those listed here are the others.
(shelf chicken)

(provides (chicken) (except syntax syntax-error expand) er-macro-transformer ir-macro-transformer use-for-syntax
  require-extension-for-syntax file-exists? delete-file directory-exists? current-directory system getenv select)
(provides (data-structures) any? none? always? never? binary-search shuffle left-section right-section make-queue queue?
  queue-empty? queue-length queue-first queue-add! queue-remove! queue->list list->queue)
(provides (extras) random randomize read-file)
(provides (ports))
(provides (files) file-copy file-move)
(provides (posix) setenv unsetenv directory? sleep)
(provides (utils) read-all system* qs)
(provides (irregex))
(provides (lolevel))
(provides (tcp))
(provides (foreign) foreign-lambda foreign-safe-lambda foreign-lambda* foreign-safe-lambda* foreign-primitive
  foreign-value foreign-code foreign-declare foreign-type-size define-foreign-type define-foreign-variable
  define-external define-location let-location location)

(define-syntax use-for-syntax import-for-syntax)
(define-syntax require-extension-for-syntax import-for-syntax)

(define-syntax select
  (syntax-rules (else)
    ((_ key ((value ...) body ...) ... (else otherwise ...))
     (let ((chosen key)) (cond ((or (eqv? chosen value) ...) body ...) ... (else otherwise ...))))
    ((_ key clause ...) (select key clause ... (else (void))))))

(define (any? object) #t)
(define (none? object) #f)
(define (always? . objects) #t)
(define (never? . objects) #f)
(define (left-section f . first) (lambda more (%apply f (append first more))))
(define (right-section f . last) (lambda more (%apply f (append more last))))
(define (binary-search sequence compare) (%foreign 'binary-search sequence compare))

(define (shuffle items random)
  (map cdr (sort (map (lambda (item) (cons (random 10000) item)) items) (lambda (a b) (< (car a) (car b))))))

(define-record-type <queue> (list->queue items) queue? (items queue->list %set-queue-items!))
(define (make-queue) (list->queue '()))
(define (queue-empty? queue) (null? (queue->list queue)))
(define (queue-length queue) (length (queue->list queue)))
(define (queue-add! queue item) (%set-queue-items! queue (append (queue->list queue) (list item))))

(define (queue-first queue)
  (let ((items (queue->list queue))) (if (pair? items) (car items) (error 'queue-first "queue is empty" queue))))

(define (queue-remove! queue)
  (let ((item (queue-first queue)))
    (%set-queue-items! queue (list-tail (queue->list queue) 1))
    item))

(define random pseudo-random-integer)
(define (randomize . seed) (void))

(define (%reading source read-from)
  (if (string? source) (call-with-input-file source read-from) (read-from source)))

(define (read-file #:optional (source (%current-input-port)) (reader read) (most #f))
  (%reading source (lambda (port) (read-list port reader most))))

(define (read-all #:optional (source (%current-input-port))) (%reading source %read-rest))
(define getenv get-environment-variable)
(define (setenv name value) (%declared 'setenv 'unknown))
(define (unsetenv name) (%declared 'unsetenv 'unknown))
(define (directory? path) (%declared 'directory? 'true 'false))
(define (file-copy from to . options) (%declared 'file-copy 'integer))
(define (file-move from to . options) (%declared 'file-move 'integer))
(define (system* command . arguments) (%declared 'system* 'unknown))
(define (sleep seconds) (%declared 'sleep 'unknown))
