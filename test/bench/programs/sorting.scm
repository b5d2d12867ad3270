;; Builds and takes apart long lists, with the program's own recursion.
(define (scrambled count seed)
  (if (= count 0)
      '()
      (cons seed (scrambled (- count 1) (modulo (+ (* seed 75) 74) 65537)))))

(define (every-other items)
  (if (or (null? items) (null? (cdr items)))
      items
      (cons (car items) (every-other (cddr items)))))

(define (interleave xs ys)
  (cond ((null? xs) ys)
        ((null? ys) xs)
        ((< (car ys) (car xs)) (cons (car ys) (interleave xs (cdr ys))))
        (else (cons (car xs) (interleave (cdr xs) ys)))))

(define (merge-sort items)
  (if (or (null? items) (null? (cdr items)))
      items
      (interleave (merge-sort (every-other items))
                  (merge-sort (every-other (cdr items))))))

(do ((round 0 (+ round 1))
     (total 0 (+ total (list-ref (merge-sort (scrambled 5000 round)) 2500))))
    ((= round 40) (write total) (newline)))
