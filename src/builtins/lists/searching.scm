;;; Searching, filtering and deleting in lists and association lists.

(define member
  (case-lambda
    ((item items) (%member item items))
    ((item items same?) (find-tail (lambda (other) (same? item other)) items))))

(define assoc
  (case-lambda
    ((key entries) (%assoc key entries))
    ((key entries same?) (find (lambda (entry) (same? key (car entry))) entries))))

(define (find wanted? items)
  (%if-pair find (items) (if (wanted? (car items)) (car items) (find wanted? (cdr items))) #f))

(define (find-tail wanted? items)
  (%if-pair find-tail (items) (if (wanted? (car items)) items (find-tail wanted? (cdr items))) #f))

; The call on the last items is a tail call.
(define-syntax %quantify
  (syntax-rules ()
    ((_ who connect if-empty holds? items ...)
     (%if-pair who (items ...)
       (let loop ((items items) ...)
         (if (and (pair? (cdr items)) ...)
             (connect (holds? (car items) ...)
                      (let ((items (cdr items)) ...) (%if-pair who (items ...) (loop items ...) if-empty)))
             (holds? (car items) ...)))
       if-empty))))

(define any
  (case-lambda
    ((holds? a) (%quantify any or #f holds? a))
    ((holds? a b) (%quantify any or #f holds? a b))
    ((holds? a b c . more) (any (%on-row holds?) (%rows 'any (cons* a b c more))))))

(define every
  (case-lambda
    ((holds? a) (%quantify every and #t holds? a))
    ((holds? a b) (%quantify every and #t holds? a b))
    ((holds? a b c . more) (every (%on-row holds?) (%rows 'every (cons* a b c more))))))

(define-syntax %list-index
  (syntax-rules ()
    ((_ wanted? items ...)
     (let loop ((index 0) (items items) ...)
       (%if-pair list-index (items ...) (if (wanted? (car items) ...) index (loop (+ index 1) (cdr items) ...)) #f)))))

(define list-index
  (case-lambda
    ((wanted? a) (%list-index wanted? a))
    ((wanted? a b) (%list-index wanted? a b))
    ((wanted? a b c . more) (list-index (%on-row wanted?) (%rows 'list-index (cons* a b c more))))))

(define (take-while keep? items)
  (%if-pair take-while (items) (if (keep? (car items)) (cons (car items) (take-while keep? (cdr items))) '()) '()))

(define (drop-while drop? items)
  (%if-pair drop-while (items) (if (drop? (car items)) (drop-while drop? (cdr items)) items) '()))

(define (span keep? items)
  (let ((prefix (take-while keep? items)))
    (%two-values prefix (list-tail items (length prefix)))))

(define (break stop? items) (span (lambda (item) (not (stop? item))) items))

(define (filter keep? items)
  (%if-pair filter (items)
    (if (keep? (car items)) (cons (car items) (filter keep? (cdr items))) (filter keep? (cdr items)))
    '()))

(define (filter-not drop? items)
  (%if-pair remove (items)
    (if (drop? (car items)) (filter-not drop? (cdr items)) (cons (car items) (filter-not drop? (cdr items))))
    '()))

; SRFI 1 passes a predicate; R6RS passes the item itself.
; Racket's, which may be given a comparison, removes only the first.
(define remove
  (case-lambda
    ((unwanted items) (if (procedure? unwanted) (filter-not unwanted items) (delete unwanted items)))
    ((unwanted items same?)
     (%if-pair remove (items)
       (if (same? unwanted (car items)) (cdr items) (cons (car items) (remove unwanted (cdr items) same?)))
       '()))))

(define (partition keep? items)
  (let loop ((items items) (kept '()) (dropped '()))
    (%if-pair partition (items)
      (if (keep? (car items))
          (loop (cdr items) (cons (car items) kept) dropped)
          (loop (cdr items) kept (cons (car items) dropped)))
      (%two-values (reverse kept) (reverse dropped)))))

(define delete
  (case-lambda
    ((item items) (delete item items equal?))
    ((item items same?) (filter-not (lambda (other) (same? item other)) items))))

(define delete-duplicates
  (case-lambda
    ((items) (delete-duplicates items equal?))
    ((items same?)
     (%if-pair delete-duplicates (items)
       (cons (car items) (delete-duplicates (delete (car items) (cdr items) same?) same?))
       '()))))

(define (alist-cons key value entries) (cons (cons key value) entries))

(define (alist-copy entries)
  (map (lambda (entry) (if (pair? entry) (cons (car entry) (cdr entry)) entry)) entries))

(define alist-delete
  (case-lambda
    ((key entries) (alist-delete key entries equal?))
    ((key entries same?) (filter-not (lambda (entry) (same? key (car entry))) entries))))

(define (take-while! keep? items) (%reusing (items) (take-while keep? items)))
(define (span! keep? items) (%reusing (items) (span keep? items)))
(define (break! stop? items) (%reusing (items) (break stop? items)))
(define (filter! keep? items) (%reusing (items) (filter keep? items)))
(define remove!
  (case-lambda
    ((unwanted items) (%reusing (items) (remove unwanted items)))
    ((unwanted items same?) (%reusing (items) (remove unwanted items same?)))))
(define (partition! keep? items) (%reusing (items) (partition keep? items)))
(define delete!
  (case-lambda
    ((item items) (%reusing (items) (delete item items)))
    ((item items same?) (%reusing (items) (delete item items same?)))))
(define delete-duplicates!
  (case-lambda
    ((items) (%reusing (items) (delete-duplicates items)))
    ((items same?) (%reusing (items) (delete-duplicates items same?)))))
(define alist-delete!
  (case-lambda
    ((key entries) (%reusing (entries) (alist-delete key entries)))
    ((key entries same?) (%reusing (entries) (alist-delete key entries same?)))))
