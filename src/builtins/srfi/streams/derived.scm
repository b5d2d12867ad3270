;;; SRFI 41's procedures on streams, written as sources.scm says.
(shelf srfi-41)

(define (%check-stream object) (%checked object))
(define (%check-count count) (unless (and (>= count 0) (integer? count)) (%refuse "this is no count:" count)))

; Checks the streams now, and calls the procedure on them when the result is forced.
(define-syntax %later
  (syntax-rules ()
    ((_ (procedure argument ...) stream ...)
     (let ((stream (%checked stream)) ...) (%lazily (procedure argument ... stream ...))))))

(define (%concat items streams)
  (%if-items (items)
    (%cons-first items (%concat (%rest items) streams))
    (%if-items (streams) (%concat (%first streams) (%rest streams)) stream-null)))

(define (stream-concat streams) (%later (%concat stream-null) streams))

(define (%append items streams)
  (%if-items (items)
    (%cons-first items (%append (%rest items) streams))
    (if (pair? streams)
        (if (null? (cdr streams)) (car streams) (%append (car streams) (cdr streams)))
        stream-null)))

(define (stream-append . streams)
  (for-each %check-stream streams)
  (%lazily (%append stream-null streams)))

(define (%take count items)
  (if (> count 0)
      (%if-items (items) (%cons-first items (%take (- count 1) (%rest items))) stream-null)
      stream-null))

(define (%drop count items) (if (> count 0) (%if-items (items) (%drop (- count 1) (%rest items)) items) items))
(define (stream-take count items) (%check-count count) (%later (%take count) items))
(define (stream-drop count items) (%check-count count) (if (> count 0) (%later (%drop count) items) (%checked items)))

; Defines a step by what it gives for an item that passes a test, and for one that does not.
(define-syntax define-sieve
  (syntax-rules ()
    ((_ (name holds? items) passing failing)
     (define (name holds? items) (%if-items (items) (if (holds? (%first items)) passing failing) stream-null)))))

(define-sieve (%filter keep? items) (%cons-first items (%filter keep? (%rest items))) (%filter keep? (%rest items)))
(define-sieve (%take-while keep? items) (%cons-first items (%take-while keep? (%rest items))) stream-null)
(define-sieve (%drop-while drop? items) (%drop-while drop? (%rest items)) items)

(define (stream-filter keep? items) (%check-procedure keep?) (%later (%filter keep?) items))
(define (stream-take-while keep? items) (%check-procedure keep?) (%later (%take-while keep?) items))
(define (stream-drop-while drop? items) (%check-procedure drop?) (%later (%drop-while drop?) items))

(define (%reverse reversed items) (%if-items (items) (%reverse (%pair (%head items) reversed) (%rest items)) reversed))
(define (stream-reverse items) (%later (%reverse stream-null) items))

(define (%scan f result items)
  (%if-items (items) (stream-scan f (f result (%first items)) (%rest items)) stream-null))

(define (stream-scan f initial items)
  (%check-procedure f)
  (%pair (%make-head (%known initial)) (%later (%scan f initial) items)))

(define-syntax define-mapping
  (syntax-rules ()
    ((_ name on-firsts (items ...) ...)
     (define name
       (case-lambda
         ((f items ...)
          (%if-items (items ...) (stream-cons (on-firsts f items ...) (name f (%rest items) ...)) stream-null))
         ...)))))

(define %on-firsts
  (case-lambda
    ((f a) (f (%first a)))
    ((f a b) (f (%first a) (%first b)))
    ((f a b c) (f (%first a) (%first b) (%first c)))))

(define-mapping %map-streams %on-firsts (a) (a b) (a b c))

(define stream-map
  (case-lambda
    ((f a) (%check-procedure f) (%later (%map-streams f) a))
    ((f a b) (%check-procedure f) (%later (%map-streams f) a b))
    ((f a b c) (%check-procedure f) (%later (%map-streams f) a b c))
    ((f a b c d . more) (%check-procedure f) (stream-map (%on-row f) (apply stream-zip a b c d more)))))

(define (%zip streams)
  (if (every stream-pair? streams)
      (stream-cons (%map stream-car streams) (%zip (%map stream-cdr streams)))
      stream-null))

(define stream-zip
  (case-lambda
    ((a b) (stream-map list a b))
    ((a b c) (stream-map list a b c))
    ((a . more) (for-each %check-stream (cons a more)) (%lazily (%zip (cons a more))))))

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
    ((f a b c . more) (%check-procedure f) (stream-for-each (%on-row f) (apply stream-zip a b c more)))))

(define (stream-length source)
  (let loop ((length 0) (items source))
    (%if-items (items) (loop (+ length 1) (%rest items)) length)))

(define (stream-ref items index)
  (%check-count index)
  (stream-car (%drop index items)))

(define stream->list
  (case-lambda
    ((items) (%if-items (items) (cons (%first items) (stream->list (%rest items))) '()))
    ((count items) (stream->list (if count (stream-take count items) items)))))
