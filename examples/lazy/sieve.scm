#lang lazy
;; All the primes, as one endless list. Only as much of it is made as is looked at.

(define (from n) (cons n (from (+ n 1))))

(define (without-multiples n numbers)
  (if (= (remainder (car numbers) n) 0)
      (without-multiples n (cdr numbers))
      (cons (car numbers) (without-multiples n (cdr numbers)))))

(define (sieve numbers)
  (cons (car numbers) (sieve (without-multiples (car numbers) (cdr numbers)))))

(displayln (!! (take 10 (sieve (from 2)))))  ; prints: (2 3 5 7 11 13 17 19 23 29)
