;;; Sequences and streams.
(shelf racket)

; A walk is (), or a pair of an element and the rest: a walk, or a thunk that gives one. So a list is its own walk.
(define-syntax %walk-on
  (syntax-rules ()
    ((_ walk) (let ((rest (cdr walk))) (if (procedure? rest) (rest) rest)))))

(define-record-type <sequence> (%sequence start) %sequence? (start %sequence-start))

; Its promise gives (), or a pair of a promise of the first element and the rest.
(define-record-type <stream> (%stream promise) %stream? (promise %stream-promise))

(define-syntax %indexed
  (syntax-rules ()
    ((_ (index start stop step) element)
     (let loop ((index start))
       (if (if (< step 0) (> index stop) (< index stop)) (cons element (lambda () (loop (+ index step)))) '())))))

(define (%walk items)
  (cond ((or (pair? items) (null? items)) items)
        ((%sequence? items) ((%sequence-start items)))
        ((exact-integer? items) (%blurred items (%indexed (index 0 items 1) index)))
        ((vector? items) (%indexed (index 0 (vector-length items) 1) (vector-ref items index)))
        ((string? items) (%blurred items (string->list items)))
        ((bytevector? items) (%blurred items (bytes->list items)))
        ((hash? items) (%blurred items (hash-map items values)))
        ((%set? items) (%blurred items (hash-keys (%set-table items))))
        ((%stream? items) (%blurred items (%walk-stream items)))
        ((mpair? items) (cons (mcar items) (lambda () (%walk (mcdr items)))))
        ((input-port? items) (%declared 'in-input-port-bytes 'unknown))
        (else (%wrong-type 'for "a sequence" items))))

(define (%walk-until stop? produce)
  (let ((element (produce)))
    (if (stop? element) '() (cons element (lambda () (%walk-until stop? produce))))))

(define (sequence? value)
  (or (list? value) (%sequence? value) (exact-nonnegative-integer? value) (vector? value) (string? value)
      (bytevector? value) (hash? value) (%set? value) (%stream? value) (mpair? value) (input-port? value)))

(define-syntax %walking
  (syntax-rules ()
    ((_ walk) (%sequence (lambda () walk)))))

(define in-range
  (case-lambda
    ((stop) (in-range 0 stop 1))
    ((start stop) (in-range start stop 1))
    ((start stop step) (%walking (%indexed (index start stop step) index)))))

(define (in-inclusive-range start stop [step 1]) (%walking (inclusive-range start stop step)))
(define (in-naturals [start 0]) (%walking (let loop ((n start)) (cons n (lambda () (loop (+ n 1)))))))
(define (in-list items) (%if-pair in-list (items) (%walking items) (%walking '())))
(define (in-mlist items) (%walking (%walk items)))
(define (in-stream items) (%walking (%walk items)))
(define (in-value value) (%walking (list value)))

(define (in-vector items [start 0] [stop #f] [step 1])
  (let ((end (or stop (vector-length items))))
    (%walking (%indexed (index start end step) (vector-ref items index)))))

(define (in-string text [start 0] [stop #f] [step 1])
  (let ((end (or stop (string-length text))))
    (%walking (%indexed (index start end step) (string-ref text index)))))

(define (in-bytes bytes [start 0] [stop #f] [step 1])
  (let ((end (or stop (bytevector-length bytes))))
    (%walking (%indexed (index start end step) (bytevector-u8-ref bytes index)))))

(define (in-hash table . on-change) (in-list (hash-map table values)))
(define (in-hash-keys table . on-change) (in-list (hash-keys table)))
(define (in-hash-values table . on-change) (in-list (hash-values table)))
(define (in-hash-pairs table . on-change) (in-list (hash->list table)))

(define-syntax %reading
  (syntax-rules ()
    ((_ read)
     (%walking (let loop () (let ((element read)) (if (eof-object? element) '() (cons element loop))))))))

(define (in-lines [port (current-input-port)] [mode 'any]) (%reading (read-line port)))
(define (in-port [read read] [port (current-input-port)]) (%reading (read port)))
(define (in-input-port-chars port) (%reading (read-char port)))

(define in-producer
  (case-lambda
    ((produce) (%walking (%walk-until (lambda (element) #f) produce)))
    ((produce stop . arguments)
     (%walking (%walk-until (if (procedure? stop) stop (lambda (element) (eq? element stop)))
                            (lambda () (apply produce arguments)))))))

(define (in-indexed items)
  (%walking (let loop ((walk (%walk items)) (index 0))
              (if (pair? walk) (cons (values (car walk) index) (lambda () (loop (%walk-on walk) (+ index 1)))) '()))))

(define (%walk-all all finish)
  (let loop ((walk '()) (all all))
    (cond ((pair? walk) (cons (car walk) (lambda () (loop (%walk-on walk) all))))
          ((pair? all) (loop (%walk (car all)) (cdr all)))
          (else (finish)))))

(define (in-sequences . all) (%walking (%walk-all all list)))
(define (in-cycle . all) (%walking (let again () (%walk-all all again))))
(define (sequence->list items) (for/list ((item items)) item))
(define (sequence-length items) (for/sum ((item items)) 1))

(define-syntax stream-cons
  (syntax-rules (#:eager)
    ((_ #:eager first rest) (let ((value first)) (stream-cons value rest)))
    ((_ first #:eager rest) (let ((value rest)) (stream-cons first value)))
    ((_ #:eager first #:eager rest) (let ((value first)) (stream-cons value #:eager rest)))
    ((_ first rest) (%stream (delay (cons (delay first) (stream-lazy rest)))))))

(define-syntax stream-lazy
  (syntax-rules ()
    ((_ items) (%stream (delay (%stream-pair items))))))

(define-syntax stream*
  (syntax-rules ()
    ((_ rest) (stream-lazy rest))
    ((_ first more ...) (stream-cons first (stream* more ...)))))

(define-syntax stream
  (syntax-rules ()
    ((_ element ...) (stream* element ... '()))))

(define empty-stream (stream))
(define (stream? value) (or (%stream? value) (%sequence? value) (list? value)))

(define (%stream-pair items)
  (if (%stream? items)
      (force (%stream-promise items))
      (let loop ((walk (%walk items)))
        (if (pair? walk) (cons (delay (car walk)) (%stream (delay (loop (%walk-on walk))))) '()))))

(define-syntax %stream-case
  (syntax-rules ()
    ((_ items (first rest) more done)
     (let ((pair (%stream-pair items)))
       (if (pair? pair) (let ((first (lambda () (force (car pair)))) (rest (cdr pair))) more) done)))))

(define (%walk-stream items) (%stream-case items (first rest) (cons (first) (lambda () (%walk-stream rest))) '()))
(define (stream-empty? items) (null? (%stream-pair items)))
(define (stream-first items) (%stream-case items (first rest) (first) (%refuse 'stream-first "the stream is empty")))
(define (stream-rest items) (%stream-case items (first rest) rest (%refuse 'stream-rest "the stream is empty")))
(define (stream-tail items count) (if (> count 0) (stream-tail (stream-rest items) (- count 1)) items))
(define (stream-ref items index) (stream-first (stream-tail items index)))
(define (stream->list items) (sequence->list items))
(define (stream-length items) (sequence-length items))
(define (sequence->stream items) (stream-lazy items))
(define (stream-for-each f items) (for ((item items)) (f item)))
(define (stream-fold f initial items) (for/fold ((result initial)) ((item items)) (f result item)))
(define (stream-append . all) (stream-lazy (%walking (%walk-all all list))))

(define (stream-take items count)
  (if (> count 0) (stream-cons (stream-first items) (stream-take (stream-rest items) (- count 1))) (stream)))

(define (stream-map f items)
  (stream-lazy (%stream-case items (first rest) (stream-cons (f (first)) (stream-map f rest)) '())))

(define (stream-filter keep? items)
  (stream-lazy
    (let loop ((items items))
      (%stream-case items (first rest)
        (if (keep? (first)) (stream-cons (first) (stream-filter keep? rest)) (loop rest))
        '()))))
