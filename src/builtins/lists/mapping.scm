;;; `map`, `for-each` and their kin, and what every walk over lists shares.

; Takes the first branch if all the variables hold pairs, and the second at the end of the shortest list.
(define-syntax %if-pair
  (syntax-rules ()
    ((_ who () more done) more)
    ((_ who (items others ...) more done)
     (if (pair? items)
         (%if-pair who (others ...) more done)
         (if (null? items) done (%wrong-type 'who "a list" items))))))

; Any number of lists. A procedure's general clause walks the one list of their rows.
(define (%all-pairs? who lists)
  (if (pair? lists)
      (let ((items (car lists)))
        (cond ((pair? items) (%all-pairs? who (cdr lists)))
              ((null? items) #f)
              (else (%wrong-type who "a list" items))))
      #t))

(define-syntax %parts
  (syntax-rules ()
    ((_ part all)
     (let loop ((lists all))
       (if (pair? lists)
           (let ((items (car lists)))
             (if (pair? items) (cons (part items) (loop (cdr lists))) '()))
           '())))))

(define (%cars lists) (%parts car lists))
(define (%cdrs lists) (%parts cdr lists))

(define (%rows who lists)
  (if (%all-pairs? who lists) (cons (%cars lists) (%rows who (%cdrs lists))) '()))

(define (%on-row f) (lambda (row) (%apply f row)))

; The loop is entered only with pairs, so that an analysis sees a pair come from a pair. Nothing is mutated, so a
; continuation may re-enter it.
(define-syntax %map
  (syntax-rules ()
    ((_ f items ...)
     (%if-pair map (items ...)
       (let loop ((items items) ...)
         (cons (f (car items) ...)
               (let ((items (cdr items)) ...)
                 (%if-pair map (items ...) (loop items ...) '()))))
       '()))))

(define map
  (case-lambda
    ((f a) (%map f a))
    ((f a b) (%map f a b))
    ((f a b c) (%map f a b c))
    ((f a b c d . more) (map (%on-row f) (%rows 'map (cons* a b c d more))))))

(define-syntax %for-each
  (syntax-rules ()
    ((_ f items ...)
     (let loop ((items items) ...)
       (%if-pair for-each (items ...) (begin (f (car items) ...) (loop (cdr items) ...)) (void))))))

(define for-each
  (case-lambda
    ((f a) (%for-each f a))
    ((f a b) (%for-each f a b))
    ((f a b c) (%for-each f a b c))
    ((f a b c d . more) (for-each (%on-row f) (%rows 'for-each (cons* a b c d more))))))

(define map-in-order map)
(define map!
  (case-lambda
    ((f items) (%reusing (items) (map f items)))
    ((f items other . more) (%reusing (items) (apply map f items other more)))))

(define append-map
  (case-lambda
    ((f a) (concatenate (map f a)))
    ((f a b) (concatenate (map f a b)))
    ((f a b c . more) (concatenate (%apply map (cons* f a b c more))))))

(define append-map! append-map)

(define filter-map
  (case-lambda
    ((f a) (%true-items (map f a)))
    ((f a b) (%true-items (map f a b)))
    ((f a b c . more) (%true-items (%apply map (cons* f a b c more))))))

(define (%true-items items)
  (if (pair? items)
      (let ((item (car items)))
        (if item (cons item (%true-items (cdr items))) (%true-items (cdr items))))
      '()))

(define count
  (case-lambda
    ((counts? a) (length (filter-map counts? a)))
    ((counts? a b) (length (filter-map counts? a b)))
    ((counts? a b c . more) (length (%apply filter-map (cons* counts? a b c more))))))

(define zip
  (case-lambda
    ((a b) (map list a b))
    ((a . more) (%rows 'zip (cons a more)))))

; The pairs of a list, as a list: taken beforehand, so that the caller may change their cdrs.
(define (%pairs items)
  (if (pair? items) (cons items (%pairs (cdr items))) '()))

(define (%pair-rows who lists)
  (if (%all-pairs? who lists) (cons lists (%pair-rows who (%cdrs lists))) '()))

(define pair-for-each
  (case-lambda
    ((f a) (for-each f (%pairs a)))
    ((f a b . more) (for-each (%on-row f) (%pair-rows 'pair-for-each (cons* a b more))))))

(define (%vector-lists all)
  (if (pair? all) (cons (vector->list (car all)) (%vector-lists (cdr all))) '()))
(define vector-map
  (case-lambda
    ((f a) (list->vector (map f (vector->list a))))
    ((f a b) (list->vector (map f (vector->list a) (vector->list b))))
    ((f a b c . more)
     (list->vector (map (%on-row f) (%rows 'vector-map (%vector-lists (cons* a b c more))))))))
(define vector-for-each
  (case-lambda
    ((f a) (for-each f (vector->list a)))
    ((f a b) (for-each f (vector->list a) (vector->list b)))
    ((f a b c . more)
     (for-each (%on-row f) (%rows 'vector-for-each (%vector-lists (cons* a b c more)))))))

(define (%string-lists all)
  (if (pair? all) (cons (string->list (car all)) (%string-lists (cdr all))) '()))
(define string-map
  (case-lambda
    ((f a) (list->string (map f (string->list a))))
    ((f a b) (list->string (map f (string->list a) (string->list b))))
    ((f a b c . more)
     (list->string (map (%on-row f) (%rows 'string-map (%string-lists (cons* a b c more))))))))
(define string-for-each
  (case-lambda
    ((f a) (for-each f (string->list a)))
    ((f a b) (for-each f (string->list a) (string->list b)))
    ((f a b c . more)
     (for-each (%on-row f) (%rows 'string-for-each (%string-lists (cons* a b c more)))))))
