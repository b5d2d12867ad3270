;;; Prompts, fluids, loops and optional arguments.
(use-modules (ice-9 control) (ice-9 optargs) (ice-9 threads) (ice-9 atomic) (system base pmatch))
(define (show . values) (for-each (lambda (value) (write value) (display " ")) values) (newline))

(show (+ 1 (reset (* 2 (shift k (k (k 5)))))))
(show (reset (list 1 (shift k (append (k 2) (k 3))) (shift k (k 4)))))
(show (% (+ 1 (abort 'a 'b)) (lambda (k a b) (list a b (k 1)))))

(define tag (make-prompt-tag))
(define (collect thunk)
  (call-with-prompt tag
    (lambda () (thunk) '())
    (lambda (resume item) (cons item (collect (lambda () (resume #f)))))))
(show (collect (lambda ()
                 (dynamic-wind (lambda () (display "<"))
                               (lambda () (% (for-each (lambda (n) (abort-to-prompt tag n)) '(1 2 3))))
                               (lambda () (display ">"))))))
(show (let/ec leave (for-each (lambda (n) (when (even? n) (leave n))) '(1 2 3))))

(define depth (make-fluid 0))
(show (with-fluids ((depth 1)) (list (fluid-ref depth) (with-fluid* depth 2 (lambda () (fluid-ref depth)))))
      (fluid-ref depth)
      (fluid-bound? (make-unbound-fluid)))
(define level (fluid->parameter depth))
(show (parameterize ((level 7)) (fluid-ref depth)))

(define n 0)
(show (while #t
        (set! n (+ n 1))
        (when (odd? n) (continue))
        (display n)
        (when (> n 5) (break 'done)))
      (while #f 1))

(define* (greet who #:optional (times 1) #:key (mark "!") #:rest all) (list who times mark all))
(show (greet 'a) (greet 'a 2 #:mark "?"))
(define (options . given) (let-keywords given #t ((a 1) (b 2)) (list a b)))
(define (pair . given) (let-optional given ((a 1) b) (list a b given)))
(show (options #:b 3 #:c 4) (pair 5) (pair 5 6 7))
(define-inlinable (twice x) (* 2 x))
(defmacro swap-call (f a b) `(,f ,b ,a))
(show (map twice '(1 2)) (swap-call - 1 3) ((λ (x) x) 1))
(show (pmatch '(add 1 2) ((add ,a ,b) (guard (= a b)) 'same) ((add ,a . _) a) (else #f)))

(define box (make-atomic-box 1))
(show (with-mutex (make-mutex) (atomic-box-compare-and-swap! box 1 2)) (atomic-box-ref box) (par-map 1+ '(1 2)))

(define hook (make-hook 1))
(add-hook! hook (lambda (x) (show 'first x)))
(add-hook! hook (lambda (x) (show 'last x)) #t)
(run-hook hook 1)

(define either
  (case-lambda* "Takes its arguments in two ways."
    ((#:optional (a 1)) (list a))
    ((a b #:key (c 3)) (list a b c))))
(show (either) (either 5) (either 1 2) (either 1 2 #:c 4))
