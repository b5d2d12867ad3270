#lang racket
(struct point (x y) #:transparent)
(struct secret (code))
(define (f) 1)
(list 1 'a "s" #\a 1.5 '() #t)
(list 1 (point 1 'a) (secret 2))
(cons 1 (point 1 2))
(list* 1 2 (point 1 2))
(vector 1 'a)
(box (point 1 2))
(hash 1 (point 1 2))
(make-hash '((b . 1) (a . 2)))
(mcons 1 '())
(set 1)
(list f car (void) eof '#:key #"ab\n\0")
''a
'(1 'b `c ,d)
'|a b|
#\space
"line\n\"quoted\""
(values 1 2)
(values)
(void)
1e21
(begin (define z 5) z 6)
(write (list (point 1 "a") (mcons 1 (mcons 2 '())) (box "a") (hash "a" 1)))
(displayln (list (point 1 "a") #\c))
(printf "~a ~s ~v ~x~~~n" "a" "b" 'c 255)
(~a "a" 1 'b #:separator ", ")
(~a 42 #:min-width 6 #:align 'right #:pad-string "0")
(~a "abcdef" #:max-width 4 #:limit-marker "..")
(~s "a" 'b)
(~r 3.14159 #:precision 2)
(~r 2 #:precision '(= 2))
(real->decimal-string 2/3 3)
(with-output-to-string (lambda () (print '(a "b"))))
(write-string "ab")
#hash((a . 1))
#rx"a+"
