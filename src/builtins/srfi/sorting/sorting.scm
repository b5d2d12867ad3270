;;; SRFI 132's sorting library. Every sort is stable, and each linear-update variant on lists is the pure one.
(shelf srfi-132 (uses srfi))

(define (list-sorted? before? items) (%chain? (lambda (a b) (not (before? b a))) items))
(define list-stable-sort list-sort)
(define (list-sort! less? items) (%reusing (items) (list-sort less? items)))
(define list-stable-sort! list-sort!)
(define (list-merge before? a b) (merge a b before?))
(define (list-merge! less? a b) (%reusing (a b) (list-merge less? a b)))

(define (list-delete-neighbor-dups same? items)
  (%if-pair list-delete-neighbor-dups (items)
    (let ((first (car items)))
      (cons first (list-delete-neighbor-dups same? (drop-while (lambda (item) (same? first item)) (cdr items)))))
    '()))

(define (list-delete-neighbor-dups! same? items) (%reusing (items) (list-delete-neighbor-dups same? items)))

(define-syntax define-on-range
  (syntax-rules ()
    ((_ (name parameter ...) (items start end) body ...)
     (define (name parameter ... #:optional (start 0) (end (vector-length items))) body ...))))

(define-on-range (vector-sorted? before? items) (items start end) (list-sorted? before? (vector->list items start end)))

(define-on-range (vector-stable-sort before? items) (items start end)
  (list->vector (list-sort before? (vector->list items start end))))

(define-on-range (vector-stable-sort! before? items) (items start end)
  (vector-copy! items start (vector-stable-sort before? items start end)))

(define vector-sort vector-stable-sort)
(define vector-sort! vector-stable-sort!)

(define (vector-merge before? a b #:optional (start 0) (end (vector-length a)) (b-start 0) (b-end (vector-length b)))
  (list->vector (merge (vector->list a start end) (vector->list b b-start b-end) before?)))

(define (vector-merge! before? target a b
                       #:optional (at 0) (start 0) (end (vector-length a)) (b-start 0) (b-end (vector-length b)))
  (vector-copy! target at (vector-merge before? a b start end b-start b-end)))

(define-on-range (vector-delete-neighbor-dups same? items) (items start end)
  (list->vector (list-delete-neighbor-dups same? (vector->list items start end))))

(define-on-range (vector-delete-neighbor-dups! same? items) (items start end)
  (let ((kept (vector-delete-neighbor-dups same? items start end)))
    (vector-copy! items start kept)
    (+ start (vector-length kept))))

(define (%mean a b) (/ (+ a b) 2))

(define (vector-find-median! before? items if-empty #:optional (mean %mean))
  (let* ((count (vector-length items)) (middle (quotient count 2)))
    (vector-sort! before? items)
    (cond ((= count 0) if-empty)
          ((odd? count) (vector-ref items middle))
          (else (mean (vector-ref items (- middle 1)) (vector-ref items middle))))))

(define (vector-find-median before? items if-empty #:optional (mean %mean))
  (vector-find-median! before? (vector-copy items) if-empty mean))

(define-on-range (vector-select! before? items rank) (items start end)
  (vector-ref (vector-sort before? items start end) rank))

(define-on-range (vector-separate! before? items count) (items start end) (vector-sort! before? items start end))

(provides (srfi 132) list-delete-neighbor-dups list-delete-neighbor-dups! list-merge list-merge! list-sort list-sort!
  list-sorted? list-stable-sort list-stable-sort! vector-delete-neighbor-dups vector-delete-neighbor-dups!
  vector-find-median vector-find-median! vector-merge vector-merge! vector-select! vector-separate! vector-sort
  vector-sort! vector-sorted? vector-stable-sort vector-stable-sort!)

(provides (scheme sort) list-delete-neighbor-dups list-delete-neighbor-dups! list-merge list-merge! list-sort list-sort!
  list-sorted? list-stable-sort list-stable-sort! vector-delete-neighbor-dups vector-delete-neighbor-dups!
  vector-find-median vector-find-median! vector-merge vector-merge! vector-select! vector-separate! vector-sort
  vector-sort! vector-sorted? vector-stable-sort vector-stable-sort!)
