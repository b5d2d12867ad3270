;;; SRFI 133's vector library.
(shelf srfi-133 (uses srfi))

; Defines a procedure whose last arguments are vectors. In its body `first` is the first of them, `length` that of the
; shortest, and (call f index argument …) calls f on the arguments and then on the vectors' items at that index.
(define-syntax define-over-vectors
  (syntax-rules ()
    ((_ (name parameter ...) (first length call) body)
     (define name
       (case-lambda
         ((parameter ... first) (%over (first) length call body))
         ((parameter ... first b) (%over (first b) length call body))
         ((parameter ... first b c) (%over (first b c) length call body))
         ((parameter ... first b c d . more)
          (let* ((all (cons* first b c d more)) (length (%shortest all)))
            (let-syntax ((call (syntax-rules () ((_ f index . given) (%apply-at all f index . given)))))
              body))))))))

(define-syntax %over
  (syntax-rules ()
    ((_ (items ...) length call body)
     (let ((length (min (vector-length items) ...)))
       (let-syntax ((call (syntax-rules ()
                            ((_ f index given (... ...)) (f given (... ...) (vector-ref items index) ...)))))
         body)))))

(define-syntax %apply-at
  (syntax-rules ()
    ((_ all f index given ...) (apply f given ... (%items-at all index)))))

(define (%shortest vectors) (%apply min (%map vector-length vectors)))
(define (%items-at vectors index) (%map (lambda (items) (vector-ref items index)) vectors))

(define-syntax %fold-upwards
  (syntax-rules ()
    ((_ (index length) (result initial) next)
     (let loop ((index 0) (result initial))
       (if (< index length) (loop (+ index 1) next) result)))))

(define-syntax %fold-downwards
  (syntax-rules ()
    ((_ (index length) (result initial) next)
     (let loop ((index (- length 1)) (result initial))
       (if (>= index 0) (loop (- index 1) next) result)))))

;;; Making vectors

; The items that f makes at `count` indices, the latest first. A vector made from them never held a filler.
(define-syntax %unfolding
  (syntax-rules ()
    ((_ f start count step seed ...)
     (let loop ((index start) (left count) (items '()) (seed seed) ...)
       (if (> left 0)
           (receive (item seed ...) (f index seed ...) (loop (+ index step) (- left 1) (cons item items) seed ...))
           items)))))

(define %unfold
  (case-lambda
    ((f start count step) (%unfolding f start count step))
    ((f start count step a) (%unfolding f start count step a))
    ((f start count step a b) (%unfolding f start count step a b))
    ((f start count step . seeds)
     (let ((on-list (lambda (index seeds) (receive (item . seeds) (apply f index seeds) (values item seeds)))))
       (%unfolding on-list start count step seeds)))))

(define (%length length) (if (< length 0) (%refuse "the length is negative:" length) length))

(define (vector-unfold f length . seeds) (reverse-list->vector (apply %unfold f 0 (%length length) 1 seeds)))
(define (vector-unfold-right f length . seeds) (list->vector (apply %unfold f (- length 1) (%length length) -1 seeds)))

(define (vector-unfold! f items start end . seeds)
  (vector-copy! items start (reverse-list->vector (apply %unfold f start (- end start) 1 seeds))))

(define (vector-unfold-right! f items start end . seeds)
  (vector-copy! items start (list->vector (apply %unfold f (- end 1) (- end start) -1 seeds))))

(define (reverse-list->vector items) (list->vector (reverse items)))

(define (reverse-vector->list items #:optional (start 0) (end (vector-length items)))
  (reverse (vector->list items start end)))

(define (vector-reverse-copy items #:optional (start 0) (end (vector-length items)))
  (list->vector (reverse-vector->list items start end)))

(define (vector-concatenate vectors) (%apply vector-append vectors))

(define vector-append-subvectors
  (case-lambda
    (() (vector))
    ((a start end) (vector-copy a start end))
    ((a start end b b-start b-end) (vector-append (vector-copy a start end) (vector-copy b b-start b-end)))
    ((a start end b b-start b-end . more)
     (vector-append (vector-append-subvectors a start end b b-start b-end) (%subvectors more)))))

; An analysis merges the vectors of a list with their indices, so a misplaced one is no finding.
(define (%subvectors parts)
  (if (null? parts)
      (vector)
      (let ((items (%part parts 0)) (start (%part parts 1)) (end (%part parts 2)))
        (if (and (vector? items) (exact-integer? start) (exact-integer? end))
            (vector-append (vector-copy items start end) (%subvectors (%after parts 3)))
            (%refuse "expected a vector and a range:" items start end)))))

;;; Walking them

(define (vector-empty? items) (= (vector-length items) 0))

(define (vector= same? . vectors)
  (%chain? (lambda (a b) (and (= (vector-length a) (vector-length b)) (vector-every same? a b) #t)) vectors))

(define-over-vectors (vector-fold f initial) (first length call)
  (%fold-upwards (index length) (result initial) (call f index result)))

(define-over-vectors (vector-fold-right f initial) (first length call)
  (%fold-downwards (index length) (result initial) (call f index result)))

(define-over-vectors (vector-map! f) (first length call)
  (%upwards (index 0 length) (vector-set! first index (call f index))))

(define-over-vectors (vector-count counts?) (first length call)
  (%fold-upwards (index length) (count 0) (if (call counts? index) (+ count 1) count)))

(define (vector-cumulate f initial items)
  (vector-unfold (lambda (index before) (let ((item (f before (vector-ref items index)))) (values item item)))
                 (vector-length items)
                 initial))

;;; Searching

(define-over-vectors (vector-index wanted?) (first length call) (%first-index (index 0 length) (call wanted? index)))
(define-over-vectors (vector-any holds?) (first length call) (%across or (index 0 length) (call holds? index)))
(define-over-vectors (vector-every holds?) (first length call) (%across and (index 0 length) (call holds? index)))

(define-over-vectors (vector-index-right wanted?) (first length call)
  (%last-index (index 0 length) (call wanted? index)))

(define-over-vectors (vector-skip skip?) (first length call)
  (%first-index (index 0 length) (not (call skip? index))))

(define-over-vectors (vector-skip-right skip?) (first length call)
  (%last-index (index 0 length) (not (call skip? index))))

(define (vector-binary-search items key compare #:optional (start 0) (end (vector-length items)))
  (and (< start end)
       (let* ((middle (quotient (+ start end) 2)) (order (compare (vector-ref items middle) key)))
         (cond ((positive? order) (vector-binary-search items key compare start middle))
               ((negative? order) (vector-binary-search items key compare (+ middle 1) end))
               (else middle)))))

(define (vector-partition keep? items)
  (receive (kept dropped) (partition keep? (vector->list items))
    (values (list->vector (append kept dropped)) (length kept))))

;;; Changing them

(define (vector-reverse! items #:optional (start 0) (end (vector-length items)))
  (vector-reverse-copy! items start items start end))

(define (vector-reverse-copy! target at items #:optional (start 0) (end (vector-length items)))
  (vector-copy! target at (vector-reverse-copy items start end)))

(provides (srfi 133) list->vector make-vector reverse-list->vector reverse-vector->list string->vector vector
  vector->list vector->string vector-any vector-append vector-append-subvectors vector-binary-search vector-concatenate
  vector-copy vector-copy! vector-count vector-cumulate vector-empty? vector-every vector-fill! vector-fold
  vector-fold-right vector-for-each vector-index vector-index-right vector-length vector-map vector-map!
  vector-partition vector-ref vector-reverse! vector-reverse-copy vector-reverse-copy! vector-set! vector-skip
  vector-skip-right vector-swap! vector-unfold vector-unfold! vector-unfold-right vector-unfold-right! vector= vector?)

(provides (scheme vector) list->vector make-vector reverse-list->vector reverse-vector->list string->vector vector
  vector->list vector->string vector-any vector-append vector-append-subvectors vector-binary-search vector-concatenate
  vector-copy vector-copy! vector-count vector-cumulate vector-empty? vector-every vector-fill! vector-fold
  vector-fold-right vector-for-each vector-index vector-index-right vector-length vector-map vector-map!
  vector-partition vector-ref vector-reverse! vector-reverse-copy vector-reverse-copy! vector-set! vector-skip
  vector-skip-right vector-swap! vector-unfold vector-unfold! vector-unfold-right vector-unfold-right! vector= vector?)
