(use-modules (ice-9 match) (srfi srfi-9))

(define (show . items) (write items) (newline))

(define-record-type <point> (make-point x y) point? (x point-x) (y point-y set-point-y!))

(define (describe value)
  (match value
    (() 'empty)
    (#f 'false)
    ("text" 'text)
    (#:key 'keyword)
    ((or 1 2 #\a) 'small)
    ((? symbol? name) (list 'symbol name))
    (($ <point> 0 y) (list 'on-axis y))
    (($ <point> x) (list 'point x))
    (#(a b) (list 'two a b))
    (#(a rest ...) (list 'vector a rest))
    (('quote datum) (list 'quoted datum))
    (('let ((names values) ...) body ..1) (list names values body))
    (`(add ,a ,(and b (not 0))) (+ a b))
    ((a a) (list 'twice a))
    ((first middle ... 'end) (list first middle))
    ((a . (? number? b)) (list 'dotted a b))
    ((= (lambda (x) (and (list? x) (length x))) 3) 'three)
    (_ 'other)))

(for-each (lambda (value) (show (describe value)))
          (list '() #f "text" #:key 2 #\a 'name (make-point 0 5) (make-point 3 4) #(1 2) #(1 2 3) ''x
                '(let ((a 1) (b 2)) c d) '(let ()) '(add 1 2) '(add 1 0) '((k) (k)) '(1 2 3 end) '(1 . 2) 4.5))

(show (match '(1 2) ((a b) (=> next) (if (< a b) (next) 'descending)) (_ 'ascending)))
(show (match '(3 4) ((a (? (lambda (b) (> b a)))) 'rising) (_ 'falling)))
(show (match '(b 2) ((or ('a n) ('b n)) n)))
(show (match '(a (b) (c (d e) (f g))) ((path *** 'g) path)))
(show (match '((1 2) (3) ()) (((n ...) ...) n)))
(show (let ((pair (cons 1 2))) (match pair (((get! get) . (set! set)) (set 3) (list (get) pair)))))

;; A pattern's names hide nothing that the match itself needs.
(show (let ((x '(1 (2)))) (match x ((x (car)) (list x car)))))
(show (let ((x '(1 2))) (match x ((x 3) 'no) (_ x))))

(show (map (match-lambda ((key . value) value) (other other)) '((a . 1) 2)))
(show ((match-lambda* ((a) a) ((a b) (+ a b))) 1 2))
(show (let ((a 10)) (match-let (((a b) '(1 2)) (c a)) (list a b c))))
(show (match-let walk (((first . rest) '(1 2 3)) (sum 0)) (if (null? rest) (+ first sum) (walk rest (+ first sum)))))
(show (match-let* (((a b) '(1 2)) ((a . c) (list b a))) (list a b c)))
(show (catch 'match-error (lambda () (match 1 (() 'empty))) (lambda (key . details) key)))
