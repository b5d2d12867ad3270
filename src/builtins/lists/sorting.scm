;;; A stable merge sort, under the names and argument orders of the common dialects.

(define (merge a b less?)
  (%if-pair merge (a b)
    (if (less? (car b) (car a))
        (cons (car b) (merge a (cdr b) less?))
        (cons (car a) (merge (cdr a) b less?)))
    (if (null? a) b a)))

(define (%merge-neighbours runs less?)
  (if (pair? runs)
      (let ((rest (cdr runs)))
        (if (pair? rest)
            (cons (merge (car runs) (car rest) less?) (%merge-neighbours (cdr rest) less?))
            runs))
      '()))

(define (list-sort less? items)
  (let loop ((runs (let singles ((items items))
                     (%if-pair sort (items) (cons (list (car items)) (singles (cdr items))) '()))))
    (if (pair? runs)
        (if (null? (cdr runs)) (car runs) (loop (%merge-neighbours runs less?)))
        '())))

(define (%sort sequence less?)
  (if (vector? sequence)
      (list->vector (list-sort less? (vector->list sequence)))
      (list-sort less? sequence)))

; A list is sorted in its own pairs, so that it does not matter whether the caller uses the result.
(define (%sort! sequence less?)
  (if (vector? sequence)
      (vector-copy! sequence 0 (list->vector (list-sort less? (vector->list sequence))))
      (let loop ((place sequence) (sorted (list-sort less? sequence)))
        (%if-pair sort! (place sorted) (begin (set-car! place (car sorted)) (loop (cdr place) (cdr sorted))) #f)))
  sequence)

; MIT Scheme takes a procedure for the key, and Racket takes it after a keyword.
(define (%by-key less? first more)
  (let ((key (if (procedure? first) first (%option '#:key (cons first more) #f))))
    (if (procedure? key) (lambda (a b) (less? (key a) (key b))) less?)))

(define sort
  (case-lambda
    ((a b) (if (procedure? a) (%sort b a) (%sort a b)))
    ((sequence less? option . more) (%sort sequence (%by-key less? option more)))))

(define sort!
  (case-lambda
    ((a b) (if (procedure? a) (%sort! b a) (%sort! a b)))
    ((sequence less? option . more) (%sort! sequence (%by-key less? option more)))))

(define vector-sort sort)
(define vector-sort! sort!)
(define merge-sort sort)
(define stable-sort sort)

(define (sorted? sequence less?)
  (%chain? (lambda (a b) (not (less? b a))) (if (vector? sequence) (vector->list sequence) sequence)))
