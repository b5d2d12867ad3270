;;; Folds and unfolds: those of SRFI 1, and `fold-left` as R6RS and MIT Scheme have it.

(define (%on-row-then-result f)
  (lambda (row result) (%apply f (append row (list result)))))

(define fold
  (case-lambda
    ((f result a) (%if-pair fold (a) (fold f (f (car a) result) (cdr a)) result))
    ((f result a b) (%if-pair fold (a b) (fold f (f (car a) (car b) result) (cdr a) (cdr b)) result))
    ((f result a b c . more) (fold (%on-row-then-result f) result (%rows 'fold (cons* a b c more))))))

(define fold-left
  (case-lambda
    ((f result a) (%if-pair fold-left (a) (fold-left f (f result (car a)) (cdr a)) result))
    ((f result a b) (%if-pair fold-left (a b) (fold-left f (f result (car a) (car b)) (cdr a) (cdr b)) result))
    ((f initial a b c . more)
     (fold-left (lambda (result row) (%apply f (cons result row))) initial (%rows 'fold-left (cons* a b c more))))))

(define fold-right
  (case-lambda
    ((f initial a) (%if-pair fold-right (a) (f (car a) (fold-right f initial (cdr a))) initial))
    ((f initial a b) (%if-pair fold-right (a b) (f (car a) (car b) (fold-right f initial (cdr a) (cdr b))) initial))
    ((f initial a b c . more) (fold-right (%on-row-then-result f) initial (%rows 'fold-right (cons* a b c more))))))

(define foldl fold)
(define foldr fold-right)

(define pair-fold
  (case-lambda
    ((f initial a) (fold f initial (%pairs a)))
    ((f initial a b . more) (fold (%on-row-then-result f) initial (%pair-rows 'pair-fold (cons* a b more))))))

(define pair-fold-right
  (case-lambda
    ((f initial a) (fold-right f initial (%pairs a)))
    ((f initial a b . more)
     (fold-right (%on-row-then-result f) initial (%pair-rows 'pair-fold-right (cons* a b more))))))

(define (reduce f if-empty items)
  (%if-pair reduce (items) (fold f (car items) (cdr items)) if-empty))

(define (reduce-left f if-empty items)
  (%if-pair reduce-left (items) (fold-left f (car items) (cdr items)) if-empty))

(define (reduce-right f if-empty items)
  (%if-pair reduce-right (items)
    (let loop ((item (car items)) (rest (cdr items)))
      (%if-pair reduce-right (rest) (f item (loop (car rest) (cdr rest))) item))
    if-empty))

(define unfold
  (case-lambda
    ((stop? item next seed) (unfold stop? item next seed (lambda (seed) '())))
    ((stop? item next seed tail)
     (if (stop? seed) (tail seed) (cons (item seed) (unfold stop? item next (next seed) tail))))))

(define unfold-right
  (case-lambda
    ((stop? item next seed) (unfold-right stop? item next seed '()))
    ((stop? item next seed tail)
     (if (stop? seed)
         tail
         (let ((longer (cons (item seed) tail)))
           (unfold-right stop? item next (next seed) longer))))))
