;;; `curry` and `curryr`.
(shelf racket)

; The first call only calls the procedure if it can take no more. A later one does as soon as it has enough. A few
; arguments are kept in variables, so that an analysis knows how many there are, and so when the call is due.
(define-syntax-rule (%currying self with-new join)
  (case-lambda
    ((f) (case-lambda ((a) (self f a)) ((a b) (self f a b)) (all (apply self f all))))
    ((f a)
     (if (%takes-more? f 1)
         (case-lambda
           ((b) (if (%is-due? f 2) (with-new (f) (a) (b)) (with-new (self f) (a) (b))))
           ((b c) (if (%is-due? f 3) (with-new (f) (a) (b c)) (with-new (self f) (a) (b c))))
           (more ((%awaiting f (list a) join) more)))
         (f a)))
    ((f a b)
     (if (%takes-more? f 2)
         (case-lambda
           ((c) (if (%is-due? f 3) (with-new (f) (a b) (c)) (with-new (self f) (a b) (c))))
           (more ((%awaiting f (list a b) join) more)))
         (f a b)))
    ((f . given)
     (if (%takes-more? f (length given)) (lambda more ((%awaiting f given join) more)) (apply f given)))))

(define-syntax-rule (%is-due? f count) (or (%takes? f count) (not (%takes-more? f count))))
(define-syntax-rule (%new-last (head ...) (old ...) (new ...)) (head ... old ... new ...))
(define-syntax-rule (%new-first (head ...) (old ...) (new ...)) (head ... new ... old ...))

(define curry (%currying curry %new-last append))
(define curryr (%currying curryr %new-first (lambda (old new) (append new old))))

(define (%awaiting f given join)
  (lambda (more)
    (let ((all (join given more)))
      (if (%is-due? f (length all)) (apply f all) (lambda more ((%awaiting f all join) more))))))
