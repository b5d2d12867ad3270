;;; Vector procedures that are not in R7RS, but that most implementations have.

(define subvector
  (case-lambda
    ((vector start) (vector-copy vector start))
    ((vector start end) (vector-copy vector start end))))

(define (vector-head vector end) (vector-copy vector 0 end))
(define (vector-tail vector start) (vector-copy vector start))
(define (build-vector count item) (list->vector (list-tabulate count item)))
(define make-initialized-vector build-vector)

(define (vector-swap! vector i j)
  (let ((old (vector-ref vector i)))
    (vector-set! vector i (vector-ref vector j))
    (vector-set! vector j old)))

(define vector-index
  (case-lambda
    ((wanted? vector) (list-index wanted? (vector->list vector)))
    ((wanted? a b . more) (%apply list-index (cons wanted? (%vector-lists (cons* a b more)))))))

(define (vector-grow vector size . fill)
  (let ((grown (make-vector size (if (pair? fill) (car fill) 0))))
    (vector-copy! grown 0 vector)
    grown))

; The comparison gives a negative number, zero or a positive number, as the key is before, at or after an item.
(define (vector-binary-search vector key compare)
  (let loop ((low 0) (high (vector-length vector)))
    (and (< low high)
         (let* ((middle (quotient (+ low high) 2))
                (order (compare key (vector-ref vector middle))))
           (cond ((negative? order) (loop low middle))
                 ((positive? order) (loop (+ middle 1) high))
                 (else (vector-ref vector middle)))))))
