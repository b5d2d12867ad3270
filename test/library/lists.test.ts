import { describe } from "vitest";
import { evaluates, fails } from "./evaluate.js";

describe("mapping", () => {
  evaluates([
    ["(map + '(1 2 3) '(10 20))", "(11 22)"],
    ["(map list '(1 2) '(3 4) '(5 6))", "((1 3 5) (2 4 6))"],
    ["(map + '(1 2) '(1 2) '(1 2) (circular-list 1))", "(4 7)"],
    ["(with-output-to-string (lambda () (map display '(1 2 3))))", '"123"'],
    [`(with-output-to-string (lambda () (for-each printf '("~a~a~a") '(1 2) '(3) '(4))))`, '"134"'],
    [
      `(define again #f) (define results '())
       (let ((result (map (lambda (n) (if (= n 2) (call/cc (lambda (k) (set! again k) n)) n)) '(1 2 3))))
       (set! results (cons result results))
       (if (null? (cdr results)) (again 9) results))`,
      "((1 9 3) (1 2 3))",
    ],
    ["(length (map add1 (iota 100000)))", "100000"],
    ["(vector-map + #(1 2) #(1 2 3) #(1 2))", "#(3 6)"],
    ['(string-map char-upcase "abc")', '"ABC"'],
    ["(append-map (lambda (a b) (list a b)) '(1 2) '(x y))", "(1 x 2 y)"],
    ["(filter-map (lambda (n) (and (odd? n) (* n n))) '(1 2 3))", "(1 9)"],
    ["(count < '(1 5 2) '(2 3 4) '(3 4 5))", "2"],
    ["(zip '(1 2) '(a b) '(x y))", "((1 a x) (2 b y))"],
    ["(with-output-to-string (lambda () (pair-for-each write '(1 2))))", '"(1 2)(2)"'],
    ["(apply + 1 2 3 4 5 '(6))", "21"],
    ["(apply + 1 2 3 4 '(5))", "15"],
  ]);
  fails([
    ["(map car 5)", /map.*a list/],
    ["(for-each void '(1 . 2))", /for-each.*a list/],
  ]);
});

describe("folds", () => {
  evaluates([
    ["(fold cons* '() '(a b) '(1 2))", "(b 2 a 1)"],
    ["(fold cons* '() '(a) '(b) '(c))", "(a b c)"],
    ["(fold-left list '() '(1 2))", "((() 1) 2)"],
    ["(fold-left list 0 '(1) '(2) '(3))", "(0 1 2 3)"],
    ["(fold-right cons* '() '(a b) '(1 2))", "(a 1 b 2)"],
    ["(list (reduce - 0 '(1 2 3 4)) (reduce-left - 0 '(1 2 3 4)) (reduce-right - 0 '(1 2 3 4)))", "(2 -8 -2)"],
    ["(reduce + 'none '())", "none"],
    ["(pair-fold (lambda (pair tail) (set-cdr! pair tail) pair) '() (list 1 2 3))", "(3 2 1)"],
    ["(pair-fold-right cons '() '(a b))", "((a b) (b))"],
    ["(unfold zero? square sub1 3)", "(9 4 1)"],
    ["(unfold-right zero? square sub1 3)", "(1 4 9)"],
  ]);
});

describe("predicates and selectors", () => {
  evaluates([
    ["(map circular-list? (list '() '(1 2) '(1 . 2) (circular-list 1 2 3)))", "(#f #f #f #t)"],
    ["(map dotted-list? (list '() 5 '(1 . 2) (circular-list 1)))", "(#f #t #t #f)"],
    ["(map length+ (list '(1 2) (circular-list 1)))", "(2 #f)"],
    ["(list (list= eq?) (list= = '(1 2) '(1 2) '(1 2)) (list= = '(1 2) '(1)))", "(#t #t #f)"],
    ["(map (lambda (pick) (pick (iota 10 1))) (list first fourth fifth eighth tenth))", "(1 4 5 8 10)"],
    ["(list (take '(1 2 . x) 2) (take-right '(1 2 . x) 1) (drop-right '(1 2 3) 1))", "((1 2) (2 . x) (1 2))"],
    ["(receive parts (split-at '(1 2 3) 1) parts)", "((1) (2 3))"],
    ["(receive parts (unzip3 '((1 a x) (2 b y))) parts)", "((1 2) (a b) (x y))"],
    ["(concatenate '((1) () (2 3) 4))", "(1 2 3 . 4)"],
    ["(append-reverse '(2 1) '(3))", "(1 2 3)"],
    ["(list-tabulate 3 -)", "(0 -1 -2)"],
  ]);
});

describe("searching", () => {
  evaluates([
    ["(list (member 2.0 '(1 2 3) =) (assoc 2.0 '((1 . a) (2 . b)) =))", "((2 3) (2 . b))"],
    ["(list (find even? '(1 2 4)) (find-tail even? '(1 2 4)) (find even? '()))", "(2 (2 4) #f)"],
    ["(list (any + '(1) '(2)) (any odd? '()) (every + '(1 2) '(3 4) '(5 6)) (every odd? '()))", "(3 #f 12 #t)"],
    ["(list (list-index even? '(1 2)) (list-index > '(1 2) '(3 4)))", "(1 #f)"],
    ["(receive parts (break even? '(1 2 3)) parts)", "((1) (2 3))"],
    ["(receive parts (partition even? '(1 2 3 4)) parts)", "((2 4) (1 3))"],
    ["(list (remove even? '(1 2 3)) (remove 2 '(1 2 3)) (delete 2 '(1 2 3) <))", "((1 3) (1 3) (1 2))"],
    ["(delete-duplicates '(a b a c b))", "(a b c)"],
    ["(alist-delete 'a '((a . 1) (b . 2)))", "((b . 2))"],
  ]);
});

describe("lists as sets", () => {
  evaluates([
    ["(list (lset<= eq? '(a) '(a b) '(b c a)) (lset= eq? '(a b) '(b a a)) (lset= eq? '(a) '(a b)))", "(#t #t #f)"],
    ["(lset-adjoin eq? '(a b) 'a 'c)", "(c a b)"],
    ["(lset-union eq? '(a b) '(b c d))", "(d c a b)"],
    ["(lset-intersection eq? '(a b c) '(c a) '(a c d))", "(a c)"],
    ["(lset-difference eq? '(a b c) '(a) '(c))", "(b)"],
    ["(sort (lset-xor = '(1 2 3) '(3 4)) <)", "(1 2 4)"],
    ["(receive parts (lset-diff+intersection eq? '(a b c) '(b)) parts)", "((a c) (b))"],
  ]);
});

describe("sorting", () => {
  evaluates([
    ["(list (sort '(3 1 2) <) (sort > #(3 1 2)) (list-sort < '()))", "((1 2 3) #(3 2 1) ())"],
    [
      "(sort '((1 . a) (0 . b) (1 . c) (0 . d) (1 . e)) (lambda (a b) (< (car a) (car b))))",
      "((0 . b) (0 . d) (1 . a) (1 . c) (1 . e))",
    ],
    ["(let ((a (list 3 1 2)) (b (vector 2 1))) (sort! a <) (sort! b <) (list a b))", "((1 2 3) #(1 2))"],
    ["(list (sorted? '(1 1 2) <) (sorted? #(2 1) <))", "(#t #f)"],
  ]);
  fails([["(sort 5 <)", /sort.*a list/]]);
});
