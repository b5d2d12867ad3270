;;; SRFI 141's integer divisions. Each chooses a quotient, and the remainder follows from it.
(shelf srfi-141)

(define (ceiling-quotient n d) (- (floor-quotient (- n) d)))
(define (euclidean-quotient n d) (if (> d 0) (floor-quotient n d) (ceiling-quotient n d)))
(define (balanced-quotient n d) (euclidean-quotient (+ n (floor-quotient (abs d) 2)) d))

; A half goes to the even neighbour.
(define (round-quotient n d)
  (let ((below (floor-quotient n d)) (twice (abs (* 2 (floor-remainder n d)))))
    (if (or (> twice (abs d)) (and (= twice (abs d)) (odd? below))) (+ below 1) below)))

(define (ceiling-remainder n d) (- n (* d (ceiling-quotient n d))))
(define (euclidean-remainder n d) (- n (* d (euclidean-quotient n d))))
(define (balanced-remainder n d) (- n (* d (balanced-quotient n d))))
(define (round-remainder n d) (- n (* d (round-quotient n d))))

(define (ceiling/ n d) (values (ceiling-quotient n d) (ceiling-remainder n d)))
(define (euclidean/ n d) (values (euclidean-quotient n d) (euclidean-remainder n d)))
(define (balanced/ n d) (values (balanced-quotient n d) (balanced-remainder n d)))
(define (round/ n d) (values (round-quotient n d) (round-remainder n d)))

(provides (srfi 141) balanced-quotient balanced-remainder balanced/ ceiling-quotient ceiling-remainder ceiling/
  euclidean-quotient euclidean-remainder euclidean/ floor-quotient floor-remainder floor/ round-quotient round-remainder
  round/ truncate-quotient truncate-remainder truncate/)

(provides (scheme division) balanced-quotient balanced-remainder balanced/ ceiling-quotient ceiling-remainder ceiling/
  euclidean-quotient euclidean-remainder euclidean/ floor-quotient floor-remainder floor/ round-quotient round-remainder
  round/ truncate-quotient truncate-remainder truncate/)
