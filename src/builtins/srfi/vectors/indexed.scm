;;; SRFI 43's vector library, where it differs from SRFI 133's. Most of its procedures pass the index on.
(shelf srfi-43 (uses srfi srfi-133))

(define-over-vectors (vector-fold f initial) (first length call)
  (%fold-upwards (index length) (result initial) (call f index index result)))

(define-over-vectors (vector-fold-right f initial) (first length call)
  (%fold-downwards (index length) (result initial) (call f index index result)))

(define-over-vectors (vector-map f) (first length call)
  (reverse-list->vector (%fold-upwards (index length) (items '()) (cons (call f index index) items))))

(define-over-vectors (vector-map! f) (first length call)
  (%upwards (index 0 length) (vector-set! first index (call f index index))))

(define-over-vectors (vector-for-each f) (first length call)
  (%upwards (index 0 length) (call f index index)))

(define-over-vectors (vector-count counts?) (first length call)
  (%fold-upwards (index length) (count 0) (if (call counts? index index) (+ count 1) count)))

(define %copy (%from common vector-copy))
(define %list->vector (%from common list->vector))

; The end may lie past the vector's own. The default filler is its first item, which adds nothing to an analysis.
(define vector-copy
  (case-lambda
    ((items) (%copy items))
    ((items start) (%copy items start))
    ((items start end)
     (if (> end (vector-length items)) (vector-copy items start end (vector-ref items 0)) (%copy items start end)))
    ((items start end fill)
     (let ((within (min end (vector-length items))))
       (vector-append (%copy items start within) (make-vector (- end within) fill))))))

(define (list->vector items #:optional (start 0) (end (length items))) (%copy (%list->vector items) start end))

(define (reverse-list->vector items #:optional (start 0) (end (length items)))
  (vector-reverse-copy (%list->vector items) start end))

(provides (srfi 43) list->vector make-vector reverse-list->vector reverse-vector->list vector vector->list vector-any
  vector-append vector-binary-search vector-concatenate vector-copy vector-copy! vector-count vector-empty? vector-every
  vector-fill! vector-fold vector-fold-right vector-for-each vector-index vector-index-right vector-length vector-map
  vector-map! vector-ref vector-reverse! vector-reverse-copy vector-reverse-copy! vector-set! vector-skip
  vector-skip-right vector-swap! vector-unfold vector-unfold-right vector= vector?)
