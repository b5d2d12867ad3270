#lang racket
(struct leaf (value))
(struct node (left right))
(define (total tree)
  (match tree
    [(leaf v) v]
    [(node l r) (+ (total l) (total r))]))
(total (node (leaf 1) (node (leaf 2) (leaf 3))))

(define (describe v)
  (match v
    ['() 'empty]
    [(or 1 2) 'small]
    [(? number? n) #:when (> n 100) 'large]
    [(and (? number?) (not 0) (app - m)) m]
    ["s" 'string]
    [(regexp #rx"^(a+)b" (list _ as)) as]
    [(list x x) 'twins]
    [(list 'tail a ... b c) (list a b c)]
    [(list (list k v) ..2) (list k v)]
    [`(if ,test ,@arms) (list test arms)]
    [`(let ([,names ,values] ...) . ,body) (list names values body)]
    [(vector a b) (+ a b)]
    [(vector 'many rest ...) rest]
    [(list-rest 'rest a more) more]
    [(box b) b]
    [(hash-table ('key v)) v]
    [(struct* node ([right (leaf r)])) r]
    [(cons a b) (=> skip) (if (symbol? a) (skip) b)]
    [_ 'other]))
(map describe
     (list '() 2 500 7 0 "s" "aab" '(3 3) '(tail 1 2 3 4) '((a 1) (b 2)) '(if a b c) '(let ([a 1] [b 2]) c) #(1 2)
           #(many 1 2) '(rest 1 2 3) (box 9) (hash 'key 8) (node 1 (leaf 6)) '(1 . 2) '(a . 2)))

(match-define (list a (cons b c)) '(1 (2 . 3)))
(list a b c)
(match* (1 '(2)) [(x (list y)) (+ x y)])
(match-let ([(list p q) '(1 2)] [r 3]) (+ p q r))
(match-let* ([(list p) '(1)] [(== 2) (+ p 1)]) p)
((match-lambda [(cons a _) a]) '(5))
(define/match (factorial n) [(0) 1] [(n) (* n (factorial (- n 1)))])
(factorial 5)
(define-match-expander pair (syntax-rules () [(_ a b) (cons a b)]))
(match '(1 . 2) [(pair a b) (+ a b)])
(with-handlers ([exn:misc:match? exn-message]) (match 'x [1 2]))
(match '(1 a "s" 2) [(list-no-order (? string? s) (? number? n) others ...) (list s n others)])
