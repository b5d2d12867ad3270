;;; Classes and methods.
(use-modules (oop goops))
(define (show . values) (for-each (lambda (value) (write value) (display " ")) values) (newline))

(define-class <shape> ()
  (name #:init-keyword #:name #:init-value "shape" #:getter name)
  (count #:allocation #:class #:init-value 0)
  note)
(define-class <square> (<shape>) (side #:init-keyword #:side #:accessor side))
(define-class <tagged> () (tags #:init-form (list) #:accessor tags))
(define-class <tile> (<tagged> <square>)
  (area #:allocation #:virtual
        #:getter area
        #:slot-ref (lambda (tile) (* (side tile) (side tile)))
        #:slot-set! (lambda (tile value) (set! (side tile) (sqrt value)))))

(define-method (initialize (shape <shape>) arguments)
  (next-method)
  (slot-set! shape 'count (+ (slot-ref shape 'count) 1)))

(define-generic describe)
(define-method (describe thing) '(thing))
(define-method (describe (shape <shape>)) (cons (name shape) (next-method)))
(define-method (describe (square <square>)) (cons (side square) (next-method)))
(define-method (describe (text <string>)) (string-length text))
(define-method (describe (n <integer>) . more) (cons (+ n 1) more))

(define tile (make <tile> #:side 3 #:name "tile"))
(show (describe tile) (describe (make <shape>)) (describe "abc") (describe 1 2) (describe 'a))
(set! (tags tile) '(blue))
(slot-set! tile 'area 16)
(show (tags tile) (side tile) (area tile) (slot-ref tile 'count) (slot-bound? tile 'note) (slot-exists? tile 'x))
(show (map class-name (class-precedence-list <tile>)) (is-a? tile <shape>) (is-a? 1.5 <integer>))
(show (class-name (class-of ""))
      (sort (map (compose symbol->string slot-definition-name) (class-slots <square>)) string<?))
(show (catch 'goops-error (lambda () (side 5)) (lambda (key . details) key)))

(define-method (+ (a <square>) (b <square>)) (make <square> #:side (+ (side a) (side b))))
(show (side (+ tile tile)) (+ 1 2))
