#lang lazy
;; Describes every way to place the queens, and asks for the first. Laziness turns that into backtracking.

(define size 6)

(define (safe? column distance placed)
  (or (null? placed)
      (and (not (= column (car placed)))
           (not (= distance (abs (- column (car placed)))))
           (safe? column (+ distance 1) (cdr placed)))))

;; Each of the boards, with one more queen in each safe column from this one on.
(define (extend column boards)        ; demand: L S
  (cond ((null? boards) '())
        ((> column size) (extend 1 (cdr boards)))
        ((safe? column 1 (car boards)) (cons (cons column (car boards)) (extend (+ column 1) boards)))
        (else (extend (+ column 1) boards))))

(define (boards rows)                 ; demand: S
  (if (= rows 0) (list '()) (extend 1 (boards (- rows 1)))))

(displayln (!! (car (boards size))))  ; prints: (5 3 1 6 4 2)
