import { describe } from "vitest";
import { evaluates, fails } from "./evaluate.js";

describe("the lazy overlay", () => {
  evaluates(
    [
      ["(define from1 (cons 1 (map add1 from1))) (!! (take 3 (filter even? from1)))", "(2 4 6)"],
      ["(define fibs (cons* 0 1 (map + fibs (cdr fibs)))) (list-ref fibs 30)", "832040"],
      ["(!! (take (map + (cycle 1 2) (cycle 1) (cycle 1) (cycle 1)) 3))", "(4 5 4)"],
      ["(!! (take 3 (foldr cons '() (cycle 1 2))))", "(1 2 1)"],
      [`(foldl (lambda (item result) item) (error "unused") '(1 2))`, "2"],
      ['(length (reverse (append (list (error "unused")) (list 1))))', "2"],
      [`(car (append '(1) (error "unused")))`, "1"],
      ['(caddr (list (error "unused") (error "unused") 3))', "3"],
      ['(last (list (error "unused") 2))', "2"],
      [`(car (memq 'b (cons* 'a 'b (error "unused"))))`, "b"],
      ['(cdr (assoc "b" (list (cons "a" (error "unused")) (cons "b" 2))))', "2"],
      ['(!! (list (list? (list (error "unused"))) (list? (cycle 1)) (list? (cons 1 2))))', "(#t #f #f)"],
      [`(apply (lambda (a b c) c) (error "unused") (map - (list 'unused 3)))`, "-3"],
      ['(call-with-values (lambda () (values (error "unused") 2)) (lambda (a b) b))', "2"],
      ["(define ones (cons-stream 1 ones)) (force (delay (stream-ref ones 5)))", "1"],
      ["(define from1 (cons 1 (map add1 from1))) (or (equal? from1 '()) (equal? from1 (cdr from1)))", "#f"],
      [`(equal? (list (list (+ 1 1)) (vector (+ 1 2)) "a") '((2) #(3) "a"))`, "#t"],
      ["(!! (sort (list 3 1 2) <))", "(1 2 3)"],
      ['(format "~a-~a" (+ 1 2) (list (+ 3 4)))', '"3-(7)"'],
    ],
    "lazy",
  );
  fails(
    [
      ['(car (!list (cons 1 (error "the spine"))))', /the spine/],
      ['(car (!! (list 1 (error "an item"))))', /an item/],
      ["(!! (take 2 '(1)))", /take.*longer list/],
    ],
    "lazy",
  );
});
