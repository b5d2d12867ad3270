#lang lazy
;; Replaces every item by the least of them, in one pass: walk is given part of its own result.
;; That works because walk is lazy in its second parameter, as the analysis shows.

(define (walk items least)               ; demand: S L
  (if (null? (cdr items))
      (cons (list least) (car items))
      (let ((others (walk (cdr items) least)))
        (cons (cons least (car others))
              (min (car items) (cdr others))))))

(define (level items)
  (letrec ((both (walk items (cdr both))))
    (car both)))

(displayln (!! (level (list 5 3 8 4))))  ; prints: (3 3 3 3)
