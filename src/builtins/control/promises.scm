;;; Promises, and the streams of SICP and MIT Scheme.

; A promise's state is the thunk of a delay, a <chained> thunk of a delay-force, a <settled> value, or the promise that
; took over its work. Each has a type of its own, so that an analysis never takes a thunk for the value.
(define-record-type <promise> (%promise state) promise? (state %promise-state %set-promise-state!))
(define-record-type <chained> (%chained thunk) %chained? (thunk %chained-thunk))
(define-record-type <settled> (%settled value) %settled? (value %settled-value))

(define-syntax delay
  (syntax-rules ()
    ((_ expression) (%promise (lambda () expression)))))

(define-syntax delay-force
  (syntax-rules ()
    ((_ expression) (%promise (%chained (lambda () expression))))))

(define-syntax lazy
  (syntax-rules ()
    ((_ expression) (delay-force expression))))

(define (make-promise value)
  (if (promise? value) value (%promise (%settled value))))

(define (eager value) (%promise (%settled value)))

; A thunk may force its own promise; then the first value to arrive stays. A chain runs in constant space, because the
; outer promise takes over the state of the inner one.
(define (force object)
  (if (promise? object)
      (let ((state (%promise-state object)))
        (cond ((%settled? state) (%settled-value state))
              ((procedure? state)
               (let ((value (state)))
                 (when (eq? state (%promise-state object)) (%set-promise-state! object (%settled value)))
                 (force object)))
              ((%chained? state)
               (let ((inner (%promise-in-charge (make-promise ((%chained-thunk state))))))
                 (when (and (eq? state (%promise-state object)) (not (eq? inner object)))
                   (%set-promise-state! object (%promise-state inner))
                   (%set-promise-state! inner object))
                 (force object)))
              (else (force state))))
      object))

(define (%promise-in-charge promise)
  (let ((state (%promise-state promise)))
    (if (promise? state) (%promise-in-charge state) promise)))

(define-syntax cons-stream
  (syntax-rules ()
    ((_ head tail) (cons head (delay tail)))))

(define the-empty-stream '())
(define stream-nil '())
(define stream-null? null?)
(define empty-stream? null?)
(define (stream-pair? object) (if (pair? object) (promise? (cdr object)) #f))
(define (stream-car stream) (car stream))
(define (stream-cdr stream) (force (cdr stream)))
(define stream-first stream-car)
(define stream-rest stream-cdr)

(define (stream-tail stream count)
  (if (> count 0) (stream-tail (stream-cdr stream) (- count 1)) stream))

(define (stream-ref stream index) (car (stream-tail stream index)))

(define (stream-head stream count)
  (if (> count 0)
      (let ((rest (if (> count 1) (stream-head (stream-cdr stream) (- count 1)) '())))
        (cons-stream (car stream) rest))
      '()))

(define (list->stream items)
  (%if-pair list->stream (items) (cons-stream (car items) (list->stream (cdr items))) '()))

(define stream->list
  (case-lambda
    ((stream) (if (null? stream) '() (cons (car stream) (stream->list (stream-cdr stream)))))
    ((stream count)
     (cond ((null? stream) '())
           ((> count 0) (cons (car stream) (if (> count 1) (stream->list (stream-cdr stream) (- count 1)) '())))
           (else '())))))

(define stream-map
  (case-lambda
    ((f a) (if (null? a) '() (cons-stream (f (car a)) (stream-map f (force (cdr a))))))
    ((f a b)
     (cond ((null? a) '())
           ((null? b) '())
           (else (cons-stream (f (car a) (car b)) (stream-map f (force (cdr a)) (force (cdr b)))))))
    ((f a b c . more)
     (let loop ((streams (cons* a b c more)))
       (if (any null? streams)
           '()
           (cons-stream (%apply f (%cars streams)) (loop (map force (%cdrs streams)))))))))

(define (stream-filter keep? stream)
  (cond ((null? stream) '())
        ((keep? (car stream)) (cons-stream (car stream) (stream-filter keep? (stream-cdr stream))))
        (else (stream-filter keep? (stream-cdr stream)))))

(define (stream-append . streams)
  (let loop ((stream '()) (streams streams))
    (cond ((pair? stream) (cons-stream (car stream) (loop (force (cdr stream)) streams)))
          ((pair? streams) (loop (car streams) (cdr streams)))
          (else '()))))

(define stream-for-each
  (case-lambda
    ((f stream)
     (unless (null? stream)
       (f (car stream))
       (stream-for-each f (stream-cdr stream))))
    ((f a b . more) (stream-for-each (lambda (row) (%apply f row)) (%apply stream-map (cons* list a b more))))))
