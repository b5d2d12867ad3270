(use-modules (srfi srfi-27))

(define (line . results) (write results) (newline))

(define-syntax show
  (syntax-rules ()
    ((_ expression ...) (begin (call-with-values (lambda () expression) line) ...))))

(define (draws count draw) (map (lambda (index) (draw)) (iota count)))
(define (all? holds? items) (or (null? items) (and (holds? (car items)) (all? holds? (cdr items)))))

(define (seeded i j)
  (let ((source (make-random-source)))
    (random-source-pseudo-randomize! source i j)
    (let ((draw (random-source-make-integers source)))
      (draws 5 (lambda () (draw 1000000))))))

(show (random-integer 1) (random-source? default-random-source) (random-source? 5)
      (all? (lambda (n) (<= 0 n 5)) (draws 50 (lambda () (random-integer 6))))
      (all? (lambda (x) (< 0 x 1)) (draws 50 random-real))
      (> (apply max (draws 20 (lambda () (random-integer (expt 10 40))))) (expt 10 38))
      (equal? (seeded 1 2) (seeded 1 2)) (equal? (seeded 1 2) (seeded 2 1)))

(let* ((source (make-random-source))
       (draw (random-source-make-reals source))
       (state (random-source-state-ref source))
       (first (draws 3 draw)))
  (random-source-state-set! source state)
  (show (equal? first (draws 3 draw))))
