#lang lazy
;; The numbers with no prime factor above 5. The list is defined in terms of itself, and each cell is computed once.

(define (merge xs ys)               ; demand: S S
  (cond ((< (car xs) (car ys)) (cons (car xs) (merge (cdr xs) ys)))
        ((> (car xs) (car ys)) (cons (car ys) (merge xs (cdr ys))))
        (else (cons (car xs) (merge (cdr xs) (cdr ys))))))

(define (scale factor numbers)
  (map (lambda (n) (* factor n)) numbers))

(define hamming
  (cons 1 (merge (scale 2 hamming) (merge (scale 3 hamming) (scale 5 hamming)))))

(displayln (!! (take 15 hamming)))  ; prints: (1 2 3 4 5 6 8 9 10 12 15 16 18 20 24)
