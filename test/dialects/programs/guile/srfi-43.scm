(use-modules (srfi srfi-43))

(define (line . results) (write results) (newline))

(define-syntax show
  (syntax-rules ()
    ((_ expression ...) (begin (call-with-values (lambda () expression) line) ...))))

(define (changed change! . arguments)
  (let ((items (vector 1 2 3 4 5)))
    (apply change! items arguments)
    items))

(show (vector-unfold (lambda (index) (* index index)) 4)
      (vector-unfold (lambda (index a b) (values a b (+ a b))) 6 0 1)
      (vector-unfold-right (lambda (index seed) (values (cons index seed) (+ seed 1))) 3 0)
      (vector-copy '#(a b c) 1 5 'z) (vector-reverse-copy '#(a b c d) 1) (vector-concatenate '(#(a) #() #(b c)))
      (vector-empty? '#()) (vector= eq?) (vector= = '#(1 2) '#(1 2) '#(1 2)) (vector= = '#(1) '#(1 2)))

(show (vector-fold (lambda (index sum item) (+ sum (* index item))) 0 '#(5 6 7))
      (vector-fold-right (lambda (index tail a b) (cons (list index a b) tail)) '() '#(a b) '#(c d))
      (vector-map cons '#(a b)) (vector-map + '#(1 2) '#(1 2) '#(1 2) '#(1 2 3))
      (vector-count (lambda (index item) (= index item)) '#(0 2 2))
      (vector-index even? '#(1 2 4)) (vector-index-right even? '#(1 2 4)) (vector-skip < '#(1 5) '#(2 3))
      (vector-skip-right even? '#(1 2 4)) (vector-any + '#(1 2) '#(3 4)) (vector-every + '#(1 2) '#(3 4))
      (vector-binary-search '#(1 3 5 7) 5 -) (vector-binary-search '#(1 3 5 7) 4 -))

(show (changed vector-swap! 0 4) (changed vector-reverse! 1 4) (changed vector-reverse-copy! 1 '#(a b c) 1)
      (changed (lambda (items) (vector-map! * items))) (reverse-vector->list '#(a b c) 1)
      (reverse-list->vector '(a b c)) (list->vector '(a b c) 1 2))

(vector-for-each line '#(a b))
