(use-modules (srfi srfi-41))

(define (line . results) (write results) (newline))

(define-syntax show
  (syntax-rules ()
    ((_ expression ...) (begin (call-with-values (lambda () expression) line) ...))))

(define-stream (sieve numbers)
  (stream-match numbers
    ((prime . rest) (stream-cons prime (sieve (stream-filter (lambda (n) (> (modulo n prime) 0)) rest))))))

(define fibonacci (stream-cons 0 (stream-cons 1 (stream-map + fibonacci (stream-cdr fibonacci)))))
(define noisy (stream (begin (display "first ") 1) (begin (display "second ") 2)))

(show (stream->list 8 (sieve (stream-from 2))) (stream-ref fibonacci 30)
      (stream-length noisy) (stream-ref noisy 1) (stream-ref noisy 1) (stream->list noisy)
      (stream? '()) (stream-null? stream-null) (stream-pair? noisy) (stream-pair? (cons 1 2)))

(show (stream->list (stream-append (stream 1) stream-null (list->stream '(2 3))))
      (stream->list (stream-concat (stream (stream 1 2) (stream) (stream 3))))
      (stream->list 5 (stream-constant 'a 'b)) (stream->list (stream-range 5 0 -2)) (stream->list (stream-range 3 0))
      (stream->list (stream-take-while even? (stream-drop-while odd? (stream 1 3 4 6 7 8))))
      (stream->list (stream-drop 2 (stream-take 4 (stream-iterate (lambda (n) (* 2 n)) 1))))
      (stream->list (stream-scan + 0 (stream 1 2 3))) (stream-fold cons '() (stream-reverse (stream 1 2)))
      (stream->list (stream-zip (stream 1 2 3) (stream 'a 'b)))
      (stream->list (stream-unfold - (lambda (n) (< n 3)) 1+ 0))
      (stream->list (port->stream (open-input-string "ab")))
      (stream->list (stream-of (list x y) (x in (stream-range 0 4)) (odd? x) (y is (* x x))))
      (stream-match (stream 1 2) (() 'none) ((a) 'one) ((a b) (> a b) 'falling) ((_ b) b)))

(call-with-values
  (lambda ()
    (stream-unfolds (lambda (n) (cond ((> n 5) (values n '() '()))
                                      ((odd? n) (values (+ n 1) (list n) #f))
                                      (else (values (+ n 1) #f (list n)))))
                    0))
  (lambda (odds evens) (stream-for-each line odds evens)))
