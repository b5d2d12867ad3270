;;; Queues, streams, and tables from association lists.
(shelf guile-collections (uses guile))

(provides (srfi srfi-1) (rename %list-index list-index))
(provides (ice-9 copy-tree))
(provides (ice-9 hash-table))
(provides (ice-9 q))
(provides (ice-9 streams))

(define %list-index (%from common list-index))

(define-syntax define-table-maker
  (syntax-rules ()
    ((_ (name leading ...) create-handle!)
     (define (name leading ... entries)
       (let ((table (make-hash-table)))
         (for-each (lambda (entry) (create-handle! leading ... table (car entry) (cdr entry))) entries)
         table)))))

(define-table-maker (alist->hash-table) hash-create-handle!)
(define-table-maker (alist->hashq-table) hashq-create-handle!)
(define-table-maker (alist->hashv-table) hashv-create-handle!)
(define-table-maker (alist->hashx-table hasher find) hashx-create-handle!)

;;; A queue is a pair of a list and its last pair, or #f.

(define (make-q) (cons '() #f))
(define (q? object) (and (pair? object) (list? (car object)) (eq? (cdr object) (%final-pair (car object)))))
(define (q-empty? queue) (null? (car queue)))
(define (q-length queue) (length (car queue)))
(define (q-empty-check queue) (%with-front (items queue) (void)))
(define (q-front queue) (%with-front (items queue) (car items)))
(define (q-rear queue) (%with-front (items queue) (last items)))
(define (%final-pair items) (and (pair? items) (last-pair items)))
(define (sync-q! queue) (set-cdr! queue (%final-pair (car queue))) queue)
(define (q-remove! queue item) (set-car! queue (delq! item (car queue))) (sync-q! queue))

; An analysis cannot tell that a queue has been filled, so that an empty one is no finding.
(define-syntax %with-front
  (syntax-rules ()
    ((_ (items queue) body ...)
     (let ((items (car queue)))
       (cond ((pair? items) body ...)
             ((pair? (%mark handlers)) (throw 'q-empty queue))
             (else (%refuse "the queue is empty")))))))

(define (q-push! queue item)
  (set-car! queue (cons item (car queue)))
  (unless (cdr queue) (set-cdr! queue (car queue)))
  queue)

(define (enq! queue item)
  (let ((rear (cdr queue)) (added (list item)))
    (if (pair? rear) (set-cdr! rear added) (set-car! queue added))
    (set-cdr! queue added)
    queue))

(define (q-pop! queue)
  (%with-front (items queue)
    (set-car! queue (cdr items))
    (when (null? (cdr items)) (set-cdr! queue #f))
    (car items)))

(define deq! q-pop!)

;;; A stream is a promise of the empty list, or of a pair of an item and a stream.

(define (make-stream produce state)
  (delay (let ((made (produce state)))
           (if (pair? made) (cons (car made) (make-stream produce (cdr made))) '()))))

(define (%stream-pair stream)
  (let ((forced (force stream)))
    (if (pair? forced) forced (%refuse "the stream is empty"))))

(define (stream-car stream) (car (%stream-pair stream)))
(define (stream-cdr stream) (cdr (%stream-pair stream)))
(define (stream-null? stream) (null? (force stream)))
(define (list->stream items) (make-stream values items))
(define (vector->stream items) (list->stream (vector->list items)))
(define (stream->reversed-list stream) (stream-fold cons '() stream))
(define (stream->vector stream) (list->vector (stream->list stream)))

(define (port->stream port read)
  (make-stream (lambda (port) (let ((item (read port))) (if (eof-object? item) '() (cons item port)))) port))

(define (stream->list stream #:optional count)
  (if (or (eqv? count 0) (stream-null? stream))
      '()
      (cons (stream-car stream) (stream->list (stream-cdr stream) (and count (- count 1))))))

(define (stream-fold f initial stream . more)
  (if (or (stream-null? stream) (any stream-null? more))
      initial
      (apply stream-fold f
             (if (null? more)
                 (f (stream-car stream) initial)
                 (apply f (stream-car stream) (append (map stream-car more) (list initial))))
             (stream-cdr stream)
             (map stream-cdr more))))

(define (stream-for-each f stream . more)
  (unless (or (stream-null? stream) (any stream-null? more))
    (apply f (stream-car stream) (map stream-car more))
    (apply stream-for-each f (stream-cdr stream) (map stream-cdr more))))

(define (stream-map f stream . more)
  (delay (if (or (stream-null? stream) (any stream-null? more))
             '()
             (cons (apply f (stream-car stream) (map stream-car more))
                   (apply stream-map f (stream-cdr stream) (map stream-cdr more))))))
