#!r6rs
(import (rnrs) (prefix (shapes base) base:))

(define (show . items) (for-each (lambda (item) (write item) (display " ")) items) (newline))
(define-syntax refused? (syntax-rules () ((_ expression) (guard (c ((assertion-violation? c) #t)) expression #f))))

(define-record-type point (fields x (mutable y)))
(define p (make-point 1 2))
(point-y-set! p 5)
(show (point? p) (point? 5) (point-x p) (point-y p) (refused? (point-x 5)))

(define-record-type (pixel new-pixel is-pixel?)
  (parent point)
  (fields (mutable colour colour-of recolour!))
  (sealed #t)
  (nongenerative pixel-uid))
(define q (new-pixel 3 4 'red))
(recolour! q 'blue)
(show (point? q) (is-pixel? p) (point-x q) (colour-of q) (refused? (colour-of p)))

; Protocols, with a parent from another library.
(define-record-type circle
  (parent base:shape)
  (fields radius)
  (protocol (lambda (inherit) (lambda (radius) ((inherit "circle") radius)))))
(define-record-type ring
  (parent circle)
  (fields hole)
  (protocol (lambda (inherit) (lambda (outer inner) ((inherit outer) (min outer inner))))))
(define r (make-ring 3 8))
(show (base:shape-name r) (circle-radius r) (ring-hole r) (ring? (make-circle 1)))

; Inspection.
(define pixel-type (record-rtd q))
(show (eq? pixel-type (record-type-descriptor pixel)) (record-type-name (record-type-parent pixel-type))
      (record-type-uid pixel-type) (record-type-sealed? pixel-type) (record-type-field-names (record-rtd p))
      (record-field-mutable? (record-rtd p) 0) ((record-accessor (record-rtd p) 1) q) (record? p) (record? "p"))
(define-record-type secret (opaque #t))
(show (record? (make-secret)) (refused? (record-mutator (record-rtd p) 0)))

; The procedural layer extends a syntactic type, and is extended by one.
(define solid (make-record-type-descriptor 'solid (record-type-descriptor circle) #f #f #f '#((mutable depth))))
(define solid-maker
  (make-record-constructor-descriptor solid (record-constructor-descriptor circle)
                                      (lambda (inherit) (lambda (size) ((inherit size) (* 2 size))))))
(define s ((record-constructor solid-maker) 4))
((record-mutator solid 0) s (+ ((record-accessor solid 0) s) 1))
(show (circle? s) (circle-radius s) ((record-accessor solid 0) s) ((record-predicate solid) r) (eq? (record-rtd s) solid))

(define-record-type can
  (parent-rtd solid solid-maker)
  (fields label)
  (protocol (lambda (inherit) (lambda (label) ((inherit 1) label)))))
(define c (make-can "beans"))
(show (can? c) (can? s) (base:shape-name c) (can-label c) ((record-accessor solid 0) c) (refused? (can-label s)))

(define (local-type)
  (define-record-type cell (fields (mutable value)))
  (let ((cell (make-cell 1)))
    (cell-value-set! cell 2)
    (cell-value cell)))
(show (local-type))
