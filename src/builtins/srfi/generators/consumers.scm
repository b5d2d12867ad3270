;;; SRFI 158's procedures that use up a generator, and its accumulators.
(shelf srfi-158)

(define generator-fold
  (case-lambda
    ((f result a) (%with-items ((x a)) (generator-fold f (f x result) a) result))
    ((f result a b) (%with-items ((x a) (y b)) (generator-fold f (f x y result) a b) result))
    ((f result a b c . more) (generator-fold (%on-row-then-result f) result (%zipped (cons* a b c more))))))

(define (generator->reverse-list source #:optional (count #f))
  (let loop ((left count) (items '()))
    (if (and left (<= left 0))
        items
        (%with-items ((item source)) (loop (and left (- left 1)) (cons item items)) items))))

(define (generator->list source #:optional (count #f)) (reverse (generator->reverse-list source count)))
(define (generator->vector source #:optional (count #f)) (list->vector (generator->list source count)))
(define (generator->string source #:optional (count #f)) (list->string (generator->list source count)))

(define (generator->vector! items at source)
  (let ((taken (generator->vector source (- (vector-length items) at))))
    (vector-copy! items at taken)
    (vector-length taken)))

; What f gives is wrapped, since it may be the end of a file.
(define (%results f sources)
  (apply gmap (case-lambda ((x) (list (f x))) ((x y) (list (f x y))) (row (list (%apply f row)))) sources))

(define (generator-for-each f . sources) (generator-fold (lambda (result ignored) ignored) (void) (%results f sources)))

(define (generator-map->list f . sources)
  (reverse (generator-fold (lambda (result items) (cons (car result) items)) '() (%results f sources))))

(define (generator-find wanted? source)
  (%with-items ((item source)) (if (wanted? item) item (generator-find wanted? source)) #f))

(define (generator-count counts? source)
  (generator-fold (lambda (item count) (if (counts? item) (+ count 1) count)) 0 source))

(define (generator-any holds? source)
  (%with-items ((item source)) (or (holds? item) (generator-any holds? source)) #f))

(define (generator-every holds? source)
  (let loop ((latest #t))
    (and latest (%with-items ((item source)) (loop (holds? item)) latest))))

; The end never reaches the mapper, but an analysis cannot tell.
(define (generator-unfold source unfold . arguments)
  (apply unfold
         eof-object?
         (lambda (item) (if (eof-object? item) (%refuse "the generator is exhausted") item))
         (lambda (item) (source))
         (source)
         arguments))

;;; Accumulators

(define (make-accumulator add state finish)
  (lambda (item) (if (eof-object? item) (finish state) (set! state (add item state)))))

(define (count-accumulator) (make-accumulator (lambda (item count) (+ count 1)) 0 values))
(define (sum-accumulator) (make-accumulator + 0 values))
(define (product-accumulator) (make-accumulator * 1 values))
(define (list-accumulator) (make-accumulator cons '() reverse))
(define (reverse-list-accumulator) (make-accumulator cons '() values))
(define (vector-accumulator) (make-accumulator cons '() (lambda (items) (list->vector (reverse items)))))
(define (reverse-vector-accumulator) (make-accumulator cons '() list->vector))
(define (string-accumulator) (make-accumulator cons '() (lambda (chars) (list->string (reverse chars)))))
(define (bytevector-accumulator) (make-accumulator cons '() (lambda (bytes) (%apply bytevector (reverse bytes)))))

(define (%filling sequence at store!)
  (make-accumulator (lambda (item index) (store! sequence index item) (+ index 1)) at (lambda (index) sequence)))

(define (vector-accumulator! items at) (%filling items at vector-set!))
(define (bytevector-accumulator! bytes at) (%filling bytes at bytevector-u8-set!))

(provides (srfi 158) bytevector->generator bytevector-accumulator bytevector-accumulator! circular-generator
  count-accumulator gappend gcombine gcons* gdelete gdelete-neighbor-dups gdrop gdrop-while generator generator->list
  generator->reverse-list generator->string generator->vector generator->vector! generator-any generator-count
  generator-every generator-find generator-fold generator-for-each generator-map->list generator-unfold gfilter gflatten
  ggroup gindex gmap gmerge gremove gselect gstate-filter gtake gtake-while list->generator list-accumulator
  make-accumulator make-coroutine-generator make-for-each-generator make-iota-generator make-range-generator
  make-unfold-generator product-accumulator reverse-list-accumulator reverse-vector->generator
  reverse-vector-accumulator string->generator string-accumulator sum-accumulator vector->generator vector-accumulator
  vector-accumulator!)

(provides (scheme generator) bytevector->generator bytevector-accumulator bytevector-accumulator! circular-generator
  count-accumulator gappend gcombine gcons* gdelete gdelete-neighbor-dups gdrop gdrop-while generator generator->list
  generator->reverse-list generator->string generator->vector generator->vector! generator-any generator-count
  generator-every generator-find generator-fold generator-for-each generator-map->list generator-unfold gfilter gflatten
  ggroup gindex gmap gmerge gremove gselect gstate-filter gtake gtake-while list->generator list-accumulator
  make-accumulator make-coroutine-generator make-for-each-generator make-iota-generator make-range-generator
  make-unfold-generator product-accumulator reverse-list-accumulator reverse-vector->generator
  reverse-vector-accumulator string->generator string-accumulator sum-accumulator vector->generator vector-accumulator
  vector-accumulator!)

(provides (srfi 121) bytevector->generator gappend gcombine gcons* gdelete gdelete-neighbor-dups gdrop gdrop-while
  generator generator->list generator->reverse-list generator->string generator->vector generator->vector! generator-any
  generator-count generator-every generator-find generator-fold generator-for-each generator-unfold gfilter gindex
  gremove gselect gtake gtake-while list->generator make-coroutine-generator make-for-each-generator make-iota-generator
  make-range-generator make-unfold-generator reverse-vector->generator string->generator vector->generator)
