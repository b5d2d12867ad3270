(define (show . items) (write items) (newline))

(define-structure point x y)
(define p (make-point 1 2))
(set-point-x! p 3)
(show (point? p) (point? 1) (point-x p) (point-y p))

(define-structure (account (constructor open-account (owner #!optional balance)) (conc-name account/) copier)
  (owner #f read-only #t)
  (balance 100)
  (history '()))
(define a (open-account 'ann))
(define b (copy-account a))
(set-account/balance! b 5)
(show (account/balance a) (account/balance b) (account/owner b) (account/history a))
(show (account/balance (open-account 'bob 7)))

(define-structure (options keyword-constructor (predicate is-options?) (conc-name #f)) (width 80) height)
(show (width (make-options 'height 2)) (height (make-options 'height 2)) (is-options? (make-options)))

(define-structure (edge (type list) (initial-offset 1)) from to)
(show (make-edge 1 2) (edge-to (make-edge 1 2)))

(define-structure (node (type vector) (named 'node)) label)
(define n (make-node 'a))
(set-node-label! n 'b)
(show (node? n) (node? (vector 1 2)) (node-label n) (vector-ref n 0))
