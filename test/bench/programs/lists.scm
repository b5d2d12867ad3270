;; Short lists, through the built-in map, append, apply, assq and for-each.
(define (insertions item items)
  (if (null? items)
      (list (list item))
      (cons (cons item items)
            (map (lambda (rest) (cons (car items) rest))
                 (insertions item (cdr items))))))

(define (permutations items)
  (if (null? items)
      '(())
      (apply append
             (map (lambda (order) (insertions (car items) order))
                  (permutations (cdr items))))))

(define weights '((a . 1) (b . 2) (c . 3) (d . 5) (e . 8) (f . 13) (g . 21)))

(define (score order)
  (apply + (map (lambda (name place) (* place (cdr (assq name weights))))
                (reverse order)
                '(1 2 3 4 5 6 7))))

(define total 0)
(do ((round 0 (+ round 1))) ((= round 60))
  (for-each (lambda (order) (set! total (+ total (score order))))
            (permutations (map car weights))))
(write total)
(newline)
