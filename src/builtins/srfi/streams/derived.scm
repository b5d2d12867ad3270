;;; SRFI 41's procedures on streams. Each checks its arguments at once, although its work is postponed.
(shelf srfi-41)

(define (%check-stream object) (%checked object))
(define (%check-count count) (unless (and (>= count 0) (integer? count)) (%refuse "this is no count:" count)))

(define-syntax %check
  (syntax-rules ()
    ((_ passes? expected object ...) (begin (unless (passes? object) (%wrong-type 'stream expected object)) ...))))

(define-syntax %check-procedure
  (syntax-rules ()
    ((_ object ...) (%check procedure? "a procedure" object ...))))

;;; Making streams

(define (list->stream items)
  (stream-let loop ((items (append items '())))
    (if (pair? items) (%pair (%known (car items)) (loop (cdr items))) stream-null)))

(define (port->stream #:optional (port (current-input-port)))
  (%check input-port? "an input port" port)
  (stream-let loop ()
    (let ((char (read-char port)))
      (if (eof-object? char) stream-null (%pair (%known char) (loop))))))

(define (stream-constant . items)
  (stream-let loop ((rest items))
    (cond ((pair? rest) (%pair (%known (car rest)) (loop (cdr rest))))
          ((pair? items) (loop items))
          (else stream-null))))

(define (stream-from first #:optional (step 1))
  (%check number? "a number" first step)
  (let loop ((number first)) (stream-cons number (loop (+ number step)))))

(define (stream-range first past #:optional (step (if (< first past) 1 -1)))
  (%check number? "a number" first past step)
  (stream-let loop ((number first))
    (if (if (> step 0) (< number past) (> number past)) (stream-cons number (loop (+ number step))) stream-null)))

(define (stream-iterate f first)
  (%check-procedure f)
  (let loop ((item first)) (stream-cons item (loop (f item)))))

(define (stream-unfold item more? next seed)
  (%check-procedure item more? next)
  (stream-let loop ((seed seed))
    (if (more? seed) (stream-cons (item seed) (loop (next seed))) stream-null)))

; What one step of stream-unfolds gives. The first two outcomes have fields too, which an analysis keeps apart.
(define-record-type <row> (%row seed first second all) %row? (seed %seed) (first %one) (second %two) (all %all))

(define-syntax %column
  (syntax-rules ()
    ((_ all outcome-of)
     (stream-let loop ((rows all))
       (%if-items (rows)
         (let ((outcome (outcome-of (%first rows))) (later (%lazily (loop (%rest rows)))))
           (if (null? outcome)
               stream-null
               (let emit ((items outcome))
                 (if (pair? items) (%pair (%known (car items)) (emit (cdr items))) later))))
         stream-null)))))

(define (stream-unfolds step seed)
  (define (row-at seed)
    (%receive (step seed)
              (case-lambda
                ((seed a) (%row seed a #f (list a)))
                ((seed a b) (%row seed a b (list a b)))
                ((seed . all) (%row seed #f #f all)))))
  (let* ((top (row-at seed))
         (rows (let loop ((row top)) (%pair (%known row) (%lazily (loop (row-at (%seed row))))))))
    (define (column index) (%column rows (lambda (row) (list-ref (%all row) index))))
    (%apply (case-lambda
              ((a) (%column rows %one))
              ((a b) (values (%column rows %one) (%column rows %two)))
              (all (%apply values (list-tabulate (length all) column))))
            (%all top))))

;;; Streams from streams

(define (stream-concat source)
  (stream-let outer ((streams (%checked source)))
    (%if-items (streams)
      (stream-let inner ((items (%first streams)))
        (%if-items (items) (stream-cons (%first items) (inner (%rest items))) (outer (%rest streams))))
      stream-null)))

(define (stream-append . streams)
  (for-each %check-stream streams)
  (stream-let loop ((items stream-null) (streams streams))
    (%if-items (items)
      (stream-cons (%first items) (loop (%rest items) streams))
      (if (pair? streams)
          (if (null? (cdr streams)) (car streams) (loop (car streams) (cdr streams)))
          stream-null))))

(define (stream-take count items)
  (%check-count count)
  (stream-let loop ((count count) (items (%checked items)))
    (if (> count 0)
        (%if-items (items) (stream-cons (%first items) (loop (- count 1) (%rest items))) stream-null)
        stream-null)))

(define (stream-drop count items)
  (%check-count count)
  (let loop ((count count) (items (%checked items)))
    (if (> count 0) (%lazily (%if-items (items) (loop (- count 1) (%rest items)) items)) items)))

; Defines a procedure of a predicate and a stream, by what it gives for an item that passes, and one that does not.
(define-syntax define-sieve
  (syntax-rules ()
    ((_ name (loop items) passing failing)
     (define (name holds? source)
       (%check-procedure holds?)
       (stream-let loop ((items (%checked source)))
         (%if-items (items) (if (holds? (%first items)) passing failing) stream-null))))))

(define-sieve stream-filter (loop items) (%pair (%head items) (loop (%rest items))) (loop (%rest items)))
(define-sieve stream-take-while (loop items) (%pair (%head items) (loop (%rest items))) stream-null)
(define-sieve stream-drop-while (loop items) (loop (%rest items)) items)

(define (stream-reverse source)
  (stream-let loop ((items (%checked source)) (reversed stream-null))
    (%if-items (items) (loop (%rest items) (%pair (lambda () (%first items)) reversed)) reversed)))

(define (stream-scan f initial source)
  (%check-procedure f)
  (let loop ((result initial) (items (%checked source)))
    (stream-cons result (%if-items (items) (loop (f result (%first items)) (%rest items)) stream-null))))

(define-syntax %map-streams
  (syntax-rules ()
    ((_ f items ...)
     (begin (%check-procedure f)
            (stream-let loop ((items (%checked items)) ...)
              (%if-items (items ...) (stream-cons (f (%first items) ...) (loop (%rest items) ...)) stream-null))))))

(define stream-map
  (case-lambda
    ((f a) (%map-streams f a))
    ((f a b) (%map-streams f a b))
    ((f a b c) (%map-streams f a b c))
    ((f a b c d . more) (%check-procedure f) (stream-map (%on-row f) (%zip (cons* a b c d more))))))

(define (%zip streams)
  (for-each %check-stream streams)
  (stream-let loop ((streams streams))
    (if (every stream-pair? streams)
        (stream-cons (%map stream-car streams) (loop (%map stream-cdr streams)))
        stream-null)))

(define stream-zip
  (case-lambda
    ((a b) (%map-streams list a b))
    ((a b c) (%map-streams list a b c))
    ((a . more) (%zip (cons a more)))))

;;; Consuming streams

(define (stream-fold f initial source)
  (%check-procedure f)
  (let loop ((result initial) (items source))
    (%if-items (items) (loop (f result (%first items)) (%rest items)) result)))

(define-syntax %walk-streams
  (syntax-rules ()
    ((_ f items ...)
     (begin (%check-procedure f)
            (let loop ((items (%checked items)) ...)
              (%if-items (items ...) (begin (f (%first items) ...) (loop (%rest items) ...)) (void)))))))

(define stream-for-each
  (case-lambda
    ((f a) (%walk-streams f a))
    ((f a b) (%walk-streams f a b))
    ((f a b c . more) (%check-procedure f) (stream-for-each (%on-row f) (%zip (cons* a b c more))))))

(define (stream-length source)
  (let loop ((length 0) (items source))
    (%if-items (items) (loop (+ length 1) (%rest items)) length)))

(define (stream-ref items index) (stream-car (stream-drop index items)))

(define stream->list
  (case-lambda
    ((items) (%if-items (items) (cons (%first items) (stream->list (%rest items))) '()))
    ((count items) (stream->list (if count (stream-take count items) items)))))
