;;; The lists of racket/base and racket/list, where they are not SRFI 1's, and mutable pairs.
(shelf racket)

(define (member item items [same? equal?]) (find-tail (lambda (other) (same? item other)) items))
(define (assoc key entries [same? equal?]) (find (lambda (entry) (same? key (car entry))) entries))
(define (assf wanted? entries) (find (lambda (entry) (wanted? (car entry))) entries))
(define (memf wanted? items) (find-tail wanted? items))

(define (remf unwanted? items)
  (%if-pair remove (items)
    (if (unwanted? (car items)) (cdr items) (cons (car items) (remf unwanted? (cdr items))))
    '()))

(define (remf* unwanted? items) (filter-not unwanted? items))
(define (remove item items [same? equal?]) (remf (lambda (other) (same? item other)) items))
(define (remq item items) (remove item items eq?))
(define (remv item items) (remove item items eqv?))
(define (remove* unwanted items [same? equal?]) (filter-not (lambda (item) (member item unwanted same?)) items))
(define (remq* unwanted items) (remove* unwanted items eq?))
(define (remv* unwanted items) (remove* unwanted items eqv?))

(define (%by-key less? key) (if key (lambda (a b) (less? (key a) (key b))) less?))
(define (sort items less? #:key [key #f] #:cache-keys? [cache? #f]) (list-sort (%by-key less? key) items))

(define range
  (case-lambda
    ((stop) (range 0 stop 1))
    ((start stop) (range start stop 1))
    ((start stop step)
     (if (if (< step 0) (> start stop) (< start stop)) (cons start (range (+ start step) stop step)) '()))))

(define (inclusive-range start stop [step 1])
  (if (if (< step 0) (>= start stop) (<= start stop)) (cons start (inclusive-range (+ start step) stop step)) '()))

(define append*
  (case-lambda
    ((lists) (concatenate lists))
    ((first second . more) (concatenate (apply list* first second more)))))

(define (list-update items index update)
  (if (pair? items)
      (if (> index 0)
          (cons (car items) (list-update (cdr items) (- index 1) update))
          (cons (update (car items)) (cdr items)))
      (if (null? items) (%refuse 'list-update "the index is too large") (%wrong-type 'list-update "a list" items))))

(define (list-set items index value) (list-update items index (lambda (old) value)))
(define (index-where items wanted?) (list-index wanted? items))
(define (index-of items item [same? equal?]) (list-index (lambda (other) (same? other item)) items))
(define (indexes-where items wanted?) (for/list ((item (in-list items)) (i (in-naturals)) #:when (wanted? item)) i))
(define (indexes-of items item [same? equal?]) (indexes-where items (lambda (other) (same? other item))))
(define (takef items keep?)
  (if (and (pair? items) (keep? (car items))) (cons (car items) (takef (cdr items) keep?)) '()))
(define (dropf items drop?) (if (and (pair? items) (drop? (car items))) (dropf (cdr items) drop?) items))
(define (splitf-at items keep?) (let ((start (takef items keep?))) (values start (list-tail items (length start)))))
(define (takef-right items keep?) (reverse (takef (reverse items) keep?)))
(define (dropf-right items drop?) (reverse (dropf (reverse items) drop?)))
(define (split-at-right items count) (values (drop-right items count) (take-right items count)))

(define (list-prefix? start items [same? equal?])
  (%if-pair list-prefix? (start items)
    (and (same? (car start) (car items)) (list-prefix? (cdr start) (cdr items) same?))
    (null? start)))

(define (add-between items between #:before-first [opening '()] #:before-last [last-between between]
                     #:after-last [closing '()] #:splice? [splice? #f])
  (append opening
          (let loop ((items items))
            (%if-pair add-between (items)
              (let ((rest (cdr items)))
                (if (pair? rest)
                    (let ((separator (if (null? (cdr rest)) last-between between)))
                      (cons (car items) (if splice? (append separator (loop rest)) (cons separator (loop rest)))))
                    items))
              '()))
          closing))

(define (remove-duplicates items [same? equal?] #:key [key #f])
  (if (and (eq? same? equal?) (not key))
      (let ((seen (make-hash)))
        (filter (lambda (item) (and (not (%find-node seen item)) (%put! seen item #t))) items))
      (delete-duplicates items (%by-key same? key))))

(define (check-duplicates items [same? equal?] #:key [key #f] #:default [failure #f])
  (let loop ((items items) (seen '()))
    (%if-pair check-duplicates (items)
      (if (member (car items) seen (%by-key same? key)) (car items) (loop (cdr items) (cons (car items) seen)))
      (%default failure))))

(define (%best who better? measure items)
  (if (pair? items)
      (let loop ((best (car items)) (score (measure (car items))) (items (cdr items)))
        (%if-pair argmin (items)
          (let ((new (measure (car items))))
            (if (better? new score) (loop (car items) new (cdr items)) (loop best score (cdr items))))
          best))
      (%wrong-type who "a list that is not empty" items)))

(define (argmin measure items) (%best 'argmin < measure items))
(define (argmax measure items) (%best 'argmax > measure items))

(define (group-by key items [same? equal?])
  (%if-pair group-by (items)
    (let ((leader (key (car items))))
      (let-values (((alike others) (partition (lambda (item) (same? leader (key item))) (cdr items))))
        (cons (cons (car items) alike) (group-by key others same?))))
    '()))

(define (cartesian-product . lists)
  (foldr (lambda (items tails) (for*/list ((item (in-list items)) (tail (in-list tails))) (cons item tail)))
         (list '())
         lists))

(define (combinations items [size #f])
  (let ((all (foldl (lambda (item earlier) (append earlier (map (lambda (some) (append some (list item))) earlier)))
                    (list '())
                    items)))
    (if size (filter (lambda (some) (= (length some) size)) all) all)))

(define (permutations items)
  (if (null? items)
      (list '())
      (for*/list ((index (in-range (length items)))
                  (rest (in-list (permutations (append (take items index) (drop items (+ index 1)))))))
        (cons (list-ref items index) rest))))

(define (in-combinations items [size #f]) (in-list (combinations items size)))
(define (in-permutations items) (in-list (permutations items)))
(define (shuffle items) (map cdr (list-sort (%by-key < car) (map (lambda (item) (cons (random) item)) items))))

(define-record-type <mpair> (mcons first rest) mpair? (first %mcar %set-mcar!) (rest %mcdr %set-mcdr!))

; The pairs of r5rs, sicp and r7rs modules are mutable pairs in Racket, and plain pairs here.
(define-syntax-rule (%mutable-pair who pair own plain)
  (cond ((mpair? pair) own) ((pair? pair) plain) (else (%wrong-type 'who "a mutable pair" pair))))

(define (mcar pair) (%mutable-pair mcar pair (%mcar pair) (car pair)))
(define (mcdr pair) (%mutable-pair mcdr pair (%mcdr pair) (cdr pair)))
(define (set-mcar! pair value) (%mutable-pair set-mcar! pair (%set-mcar! pair value) (set-car! pair value)))
(define (set-mcdr! pair value) (%mutable-pair set-mcdr! pair (%set-mcdr! pair value) (set-cdr! pair value)))
(define (list->mlist items) (foldr mcons '() items))
(define (mlist . items) (list->mlist items))
(define (mlist->list items) (if (null? items) '() (cons (mcar items) (mlist->list (mcdr items)))))
