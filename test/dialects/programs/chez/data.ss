(define (show . items) (printf "~{~s~^ ~}\n" items))

(define-record point (x (immutable y)) ((sum (+ x y))))
(define-record spot point (colour))
(define p (make-point 1 2))
(set-point-x! p 10)
(show (point-x p) (point-sum p) (point? (make-spot 1 2 'red)) (spot-colour (make-spot 1 2 'red)))

(define-structure (pair3 a b) ((c (* a b))))
(show (make-pair3 2 3) (pair3? (make-pair3 1 1)) (pair3-c (make-pair3 2 4)))

(define (evaluate term)
  (record-case term
    (num (n) n)
    ((add plus) (a . more) (apply + (evaluate a) (map evaluate more)))
    (else 'unknown)))
(show (evaluate '(plus (num 1) (num 2) (num 3))) (evaluate '(what)))
(show (case "b" ("a" 1) (("b" "c") 2) (else 3)) (case 'x (x 'bare) (else 'other)))

(define depth (make-parameter 1 abs))
(define plain (let ((value 'off)) (case-lambda (() value) ((new) (set! value new)))))
(show (parameterize ((depth -5) (plain 'on)) (list (depth) (plain))) (depth) (plain))
(define dynamic 1)
(show (fluid-let ((dynamic 2)) ((lambda () dynamic))))

(putprop 'door 'colour 'green)
(show (getprop 'door 'colour) (getprop 'door 'size 'none) (property-list 'door))
(show (gensym? (gensym)) (gensym? 'g1) (eq? (gensym "a") (gensym "a")) (eq? (gensym "a" "u") (gensym "a" "u")))

(define counts (make-weak-eq-hashtable))
(let ((cell (hashtable-cell counts 'a 0))) (set-cdr! cell (add1 (cdr cell))))
(show (eq-hashtable-ref counts 'a #f) (hashtable-values counts) (eq-hashtable? counts))

(show (sort < '(3 1 2)) (merge < '(1 4) '(2 3)) (subst 'x 'y '(y (z y))) (enumerate '(a b)) (make-vector 2))
(show (fxsll 1 4) (fxsra -8 1) (fx+ 1 2 3) (logbit1 2 0) (expt-mod 3 100 7) (isqrt 17) (* 0 1.5) (unbox (box 1)))
(show (map (lambda (part) (part "/usr/lib/a.tar.gz")) (list path-first path-rest path-parent path-last path-root path-extension)))
(show (format "~5d|~a|~s|~b" 42 "a" "a" 5) (with-output-to-string (lambda () (pretty-print '(a b)))))

(define (words thunk) (with-output-to-string (lambda () (display-condition (guard (c (#t c)) (thunk))))))
(show (words (lambda () (errorf 'parse "bad token ~s" "x"))) (words (lambda () (error 'parse "bad" 1 2))))
(show (words (lambda () (raise 5))) (words (lambda () (warning 'old "going" 'soon))))
