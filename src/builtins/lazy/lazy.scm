;;; What lazy Scheme defines differently, after Racket's `#lang lazy`.
;;;
;;; A primitive that looks below the top of a list forces all of it, so each one that must leave items or tails alone is
;;; written out here. `map`, `filter`, the folds and the rest of the library are lazy as they stand, and call these.
(shelf lazy)

(define (! value) value)
(define (!! value) (%deep value))

(define (!list items)
  (let loop ((rest items))
    (if (pair? rest) (loop (cdr rest)) items)))

(define (!!list items)
  (for-each ! items)
  items)

; A list is tested where it is taken apart: a test says nothing of a thunk that is passed on.
(define-syntax %map
  (syntax-rules ()
    ((_ f items ...)
     (let loop ((items items) ...)
       (%if-pair map (items ...) (cons (f (car items) ...) (loop (cdr items) ...)) '())))))

(define (list? object)
  (and (not (circular-list? object))
       (let loop ((rest object))
         (if (pair? rest) (loop (cdr rest)) (null? rest)))))

(define (length items)
  (%if-pair length (items) (+ 1 (length (cdr items))) 0))

(define append
  (case-lambda
    ((a b) (%if-pair append (a) (cons (car a) (append (cdr a) b)) b))
    ((a b c) (append a (append b c)))
    (lists (concatenate lists))))

(define (reverse items)
  (let loop ((items items) (reversed '()))
    (%if-pair reverse (items) (loop (cdr items) (cons (car items) reversed)) reversed)))

(define (list-copy items)
  (if (pair? items) (cons (car items) (list-copy (cdr items))) items))

(define cons*
  (case-lambda
    ((tail) tail)
    ((a tail) (cons a tail))
    ((a b tail) (cons a (cons b tail)))
    ((a b c tail) (cons a (cons b (cons c tail))))
    ((a b c d tail) (cons a (cons b (cons c (cons d tail)))))
    ((a b . more) (reduce-right cons '() (cons a (cons b more))))))

(define (list-tail items count)
  (if (= count 0) items (list-tail (cdr items) (- count 1))))

(define (list-head items count)
  (cond ((= count 0) '())
        ((pair? items) (cons (car items) (list-head (cdr items) (- count 1))))
        (else (%wrong-type 'take "a longer list" items))))

(define (list-ref items index) (car (list-tail items index)))

(define (take a b)
  (if (number? a) (list-head b a) (list-head a b)))

(define (last-pair items)
  (let ((rest (cdr items)))
    (if (pair? rest) (last-pair rest) items)))

(define (last items) (car (last-pair items)))

(define (cycle . items)
  (letrec ((endless (append items endless)))
    endless))

(define circular-list cycle)
(define list* cons*)

(define %equal? (%primitive equal?))

; It stops at the first difference, so a list may be endless.
(define (equal? a b)
  (cond ((pair? a) (and (pair? b) (or (eq? a b) (and (equal? (car a) (car b)) (equal? (cdr a) (cdr b))))))
        ((pair? b) #f)
        (else (%equal? a b))))

(define (memq item items) (member item items eq?))
(define (memv item items) (member item items eqv?))
(define (%member item items) (member item items equal?))
(define (assq key entries) (assoc key entries eq?))
(define (assv key entries) (assoc key entries eqv?))
(define (%assoc key entries) (assoc key entries equal?))

; Every expression is delayed already.
(define-syntax delay
  (syntax-rules ()
    ((_ expression) expression)))

(define-syntax delay-force
  (syntax-rules ()
    ((_ expression) expression)))

(define (force value) value)
(define (make-promise value) value)
(define (eager value) value)
(define stream-pair? pair?)

; Without assignment and continuations, these only have to order their effects.
(define (dynamic-wind before thunk after)
  (before)
  (let ((result (thunk)))
    (! result)
    (after)
    result))

(define (call-with-port port procedure)
  (dynamic-wind void (lambda () (procedure port)) (lambda () (close-port port))))

(define (current-input-port) (%current-input-port))
(define (current-output-port) (%current-output-port))
(define (current-error-port) (%current-error-port))

(define (caar pair) (car (car pair)))
(define (cdar pair) (cdr (car pair)))
(define (cadr pair) (car (cdr pair)))
(define (cddr pair) (cdr (cdr pair)))
(define (caaar pair) (car (car (car pair))))
(define (cdaar pair) (cdr (car (car pair))))
(define (cadar pair) (car (cdr (car pair))))
(define (cddar pair) (cdr (cdr (car pair))))
(define (caadr pair) (car (car (cdr pair))))
(define (cdadr pair) (cdr (car (cdr pair))))
(define (caddr pair) (car (cdr (cdr pair))))
(define (cdddr pair) (cdr (cdr (cdr pair))))
(define (caaaar pair) (car (car (car (car pair)))))
(define (cdaaar pair) (cdr (car (car (car pair)))))
(define (cadaar pair) (car (cdr (car (car pair)))))
(define (cddaar pair) (cdr (cdr (car (car pair)))))
(define (caadar pair) (car (car (cdr (car pair)))))
(define (cdadar pair) (cdr (car (cdr (car pair)))))
(define (caddar pair) (car (cdr (cdr (car pair)))))
(define (cdddar pair) (cdr (cdr (cdr (car pair)))))
(define (caaadr pair) (car (car (car (cdr pair)))))
(define (cdaadr pair) (cdr (car (car (cdr pair)))))
(define (cadadr pair) (car (cdr (car (cdr pair)))))
(define (cddadr pair) (cdr (cdr (car (cdr pair)))))
(define (caaddr pair) (car (car (cdr (cdr pair)))))
(define (cdaddr pair) (cdr (car (cdr (cdr pair)))))
(define (cadddr pair) (car (cdr (cdr (cdr pair)))))
(define (cddddr pair) (cdr (cdr (cdr (cdr pair)))))
