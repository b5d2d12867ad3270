(declare (standard-bindings) (block))

(define (show . items) (write items) (newline))

(define-type point id: 5d1f6a0e-point unprintable: x (y init: 0))
(define p (make-point 1))
(point-y-set! p 2)
(show (point? p) (point? 1) (point-x p) (point-y p) (point-x (point-x-set p 9)) (point-x (point-copy p)))

(define-type shape extender: define-shape constructor: #f (name read-only:) (visible? init: #t))
(define-shape circle constructor: new-circle predicate: round? (radius radius-of set-radius!))
(define c (new-circle 'c 2))
(set-radius! c 3)
(show (shape? c) (round? c) (round? p) (shape-name c) (shape-visible? c) (radius-of c))

(define-structure pixel prefix: gl- red)
(show (gl-pixel-red (gl-make-pixel 255)))

(define-macro (swap! a b)
  (let ((old (gensym))) `(let ((,old ,a)) (set! ,a ,b) (set! ,b ,old))))
(show (let ((a 1) (b 2)) (swap! a b) (list a b)))

(define (window title #!optional (kind 'plain) #!key (width 80) height) (list title kind width height))
(show (window "a") (window "b" 'fancy height: 2) (keyword? 'a:) (symbol? 'a:) (keyword->string a:) 'a:)
(show (##car '(1)) (##fx+ 1 2) (##let ((a 1)) a) (fx< 1 2) (touch (future 1)) .5 100. (void) (* 0 1.5))
(cond-expand (gambit (println "gambit")) (else (println "other")))
