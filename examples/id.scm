;; The simplest place where an analysis loses track. Both lambdas pass through x. By default x has one
;; address, so either may come out of each call of id. Every setting below keeps them apart in its own way.
; absint: default
; absint: -k 1
; absint: --store per-state
; absint: --gc

(define (id x) x)
(define f (id (lambda (a) a)))  ; label: first
(define g (id (lambda (b) b)))  ; label: second

(f 1)                           ; calls: first; calls[default]: first second
(g 2)                           ; calls: first second; calls[-k 1]: second; calls[--gc]: second
