(use-modules (srfi srfi-42))

(define (line . results) (write results) (newline))

(define-syntax show
  (syntax-rules ()
    ((_ expression ...) (begin (call-with-values (lambda () expression) line) ...))))

(define-syntax :backwards
  (syntax-rules ()
    ((_ next variable items) (:list next variable (reverse items)))))

(show (list-ec (: i 4) (: j i) (cons i j)) (list-ec (: c (index i) "ab" "c") (list c i))
      (list-ec (:range i 10 0 -3) i) (list-ec (:real-range x 0 1 0.25) x) (string-ec (: c #\a #\e) c)
      (vector-ec (:vector x '#(1 2) '#(3)) (* x x)) (append-ec (:list x '((1) (2 3))) x)
      (list-ec (:port datum (open-input-string "a (b)")) datum) (list-ec (:backwards x '(1 2 3)) x)
      (list-ec (:do ((n 1)) (< n 20) ((* n 3))) n) (string-append-ec (: n 3) (number->string n)))

(show (list-ec (:parallel (:integers i) (:list x '(a b c))) (cons i x))
      (list-ec (:while (:list x '(1 2 7 3)) (< x 5)) x) (list-ec (:until (:integers i) (> i 2)) i)
      (list-ec (: i 10) (if (odd? i)) (not (= i 5)) (:let square (* i i)) square)
      (list-ec (nested (: i 2) (: j 2)) (or (= i 0) (= j 0)) (list i j)))

(show (sum-ec (: i 5) i) (product-ec (: i 1 6) i) (min-ec (: x '(3 1 2)) x) (max-ec (: x '#(3 1 2)) x)
      (any?-ec (:integers i) (> i 3)) (every?-ec (: i 3) (< i 2)) (first-ec 'none (: i 0) i) (last-ec 'none (: i 3) i)
      (fold-ec '() (: i 3) i cons) (fold3-ec 'none (: i 1 4) i - *) (vector-of-length-ec 2 (: i 2) i))

(:-dispatch-set! (dispatch-union (:-dispatch-ref)
                                 (lambda (arguments)
                                   (and (pair? arguments)
                                        (symbol? (car arguments))
                                        (:generator-proc (:string (symbol->string (car arguments))))))))

(do-ec (: c 'abc) (begin (display c)) (newline))
