;;; Lists, vectors, streams and cells.
(shelf mit)

(define (delv item items) (delete item items eqv?))
(define (delq! item items) (%reusing (items) (delq item items)))
(define (delv! item items) (%reusing (items) (delv item items)))
(define (del-assq! key entries) (%reusing (entries) (del-assq key entries)))
(define (del-assv! key entries) (%reusing (entries) (del-assv key entries)))
(define (del-assoc! key entries) (%reusing (entries) (del-assoc key entries)))
(define (except-last-pair! items) (%reusing (items) (except-last-pair items)))
(define (list-search-positive items wanted?) (find wanted? items))
(define (list-transform-positive items wanted?) (filter wanted? items))
(define (list-transform-negative items unwanted?) (filter-not unwanted? items))
(define keep-matching-items list-transform-positive)
(define delete-matching-items list-transform-negative)
(define (for-all? items holds?) (every holds? items))
(define (exists? items holds?) (any holds? items))
(define (list-of-type? object holds?) (and (list? object) (every holds? object) #t))
(define (alist? object) (list-of-type? object pair?))
(define (non-empty-list? object) (and (pair? object) (list? object)))
(define (null-list? items . caller) (%if-pair null-list? (items) #f #t))
(define (get-keyword-value items key . default) (%property key items (lambda () (%first-or default #!default))))

(define (list-of-unique-symbols? object)
  (and (list-of-type? object symbol?) (= (length object) (length (delete-duplicates object eq?)))))

(define %break (%from common break))
(define (break stop? #:optional (items '())) (%break stop? items))

(define-syntax %keyed-sort
  (syntax-rules ()
    ((_ sort)
     (case-lambda
       ((sequence less?) (sort sequence less?))
       ((sequence less? key) (sort sequence (lambda (a b) (less? (key a) (key b)))))))))

(define sort (%keyed-sort %sort))
(define sort! (%keyed-sort %sort!))
(define merge-sort sort)
(define merge-sort! sort!)
(define quick-sort sort)

(define %make-vector (%from common make-vector))
(define make-vector (case-lambda ((size) (%make-vector size #f)) ((size fill) (%make-vector size fill))))

(define (vector-grow vector size . fill)
  (let ((grown (make-vector size (%first-or fill #f))))
    (vector-copy! grown 0 vector)
    grown))

(define (vector-first vector) (vector-ref vector 0))
(define (vector-second vector) (vector-ref vector 1))
(define (subvector->list vector start end) (vector->list vector start end))

(define (stream . items) (list->stream items))
(define head stream-car)
(define tail stream-cdr)
(define (stream-length items) (if (pair? items) (+ 1 (stream-length (stream-cdr items))) 0))
(define (stream-last-pair items) (if (pair? (stream-cdr items)) (stream-last-pair (stream-cdr items)) items))
(define (stream-accumulate f initial items) (reduce-left f initial (stream->list items)))
(define stream-reduce stream-accumulate)
(define %stream-head (%from common stream-head))
(define %stream-for-each (%from common stream-for-each))

; Some releases give a list, and others a stream.
(define (stream-head items count) (if (%either) (%stream-head items count) (stream->list items count)))

(define stream-for-each
  (case-lambda
    ((f items) (%stream-for-each f items))
    ((f a b . more) (%stream-for-each (lambda (row) (%apply f row)) (apply stream-map list a b more)))))

(define (promise-forced? promise) (%settled? (%promise-state (%promise-in-charge promise))))

(define-record-type <cell> (make-cell contents) cell? (contents cell-contents set-cell-contents!))

; Nothing is ever reclaimed.
(define-record-type <weak-pair> (weak-cons head tail) weak-pair?
  (head weak-car weak-set-car!)
  (tail weak-cdr weak-set-cdr!))

(define (weak-pair/car? pair) (weak-car pair) (not (%either)))
