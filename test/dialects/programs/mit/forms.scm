(declare (usual-integrations))

(load "parts/squares")

(define (show . items) (write items) (newline))

(define-integrable (double n) (* 2 n))
(define depth 0)
(define (deeper) (fluid-let ((depth (+ depth 1))) depth))
(show (sum-of-squares 3 4) (double 2) (deeper) depth ((named-lambda (half n) (/ n 2)) 1) 'Mixed)

(define later)
(set! later 1)
(set! later)
(set! later 2)
(show later (let ((a) (b 1)) (set! a 2) (+ a b)) (let* ((c) (d 3)) (set! c d) c))
(show (let loop ((n 2)) (if (= n 0) 'done (loop (- n 1)))))

(define (greet name #!optional port) (write-string name port) (newline port))
(greet "operands from the right:")
(list (display 1) (display 2))
(let ((a (display 3)) (b (display 4))) (newline))

(define-record-type (point) make-point point? (x point-x) (y point-y set-point-y!))
(show (point? (make-point 1 2)) (point-y (make-point 1 2)))

(define (make-counter)
  (let ((count 0))
    (define (next!) (set! count (+ count 1)) count)
    (define (add! n) (set! count (+ count n)) count)
    (bundle counter? next! add!)))
(define counter? (make-bundle-predicate 'counter))
(define counter (make-counter))
(counter 'next!)
(show (counter 'add! 5) (counter? counter) (counter? car) (bundle? counter))

(define hook (make-apply-hook + 'plus))
(define entity (make-entity (lambda (self n) (* n (entity-extra self))) 3))
(show (hook 1 2) (apply-hook-extra hook) (apply-hook? car) (entity 2))

(define-syntax swap!
  (sc-macro-transformer
    (lambda (form environment)
      (let ((a (close-syntax (cadr form) environment)) (b (close-syntax (caddr form) environment)))
        `(let ((value ,a)) (set! ,a ,b) (set! ,b value))))))
(show (let ((value 1) (other 2)) (swap! value other) (list value other)))

(assert (pair? '(1)) "never shown")
(show (guarantee pair? '(1) 'forms) (condition/report-string (ignore-errors (lambda () (error "No:" 'a "b")))))
(show (access-condition (ignore-errors (lambda () (error "No:" 1 2))) 'irritants))
(show .5 -1.25 100. 1e21 (number->string .25) (/ 1. 0) (* 0 1.5))
