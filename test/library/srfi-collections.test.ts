import { describe } from "vitest";
import { gives, refuses } from "./srfi.js";

describe("SRFI 133", () => {
  gives(
    [133],
    [
      ["(vector-fold (lambda (all a b) (cons (+ a b) all)) '() #(1 2) #(3 4 5))", "(6 4)"],
      ["(vector-unfold (lambda (i a b c) (values a b c a)) 4 'x 'y 'z)", "#(x y z x)"],
      [
        "(let ((v (make-vector 4 0))) (vector-unfold-right! (lambda (i n) (values n (+ n 1))) v 1 3 7) v)",
        "#(0 8 7 0)",
      ],
      ["(vector-append-subvectors #(a b) 1 2 #(c d) 0 1 #(e f) 0 2)", "#(b c e f)"],
      ["(list (vector-cumulate + 0 #(1 2 3)) (vector-index = #(1 2) #(0 2) #(1 2) #(3 2)))", "(#(1 3 6) 1)"],
      ["(call-with-values (lambda () (vector-partition even? #(1 2 4))) list)", "(#(2 4 1) 2)"],
    ],
  );
});

describe("SRFIs 128 and 162", () => {
  gives(
    [162],
    [
      ["(<? default-comparator '() '(1) '(1 2) '(2) #f #\\a \"a\" 'a 1 1+i #(9) #(1 1))", "#t"],
      ["(list (=? default-comparator 1 1.0) (= (default-hash '(1)) (default-hash '(1.0))))", "(#t #t)"],
      ["(<? (make-list-comparator real-comparator list? null? car cdr) '(1 2 3) '(2))", "#t"],
      ['(comparator-if<=> "b" "a" \'less \'same \'greater)', "greater"],
      [
        `(define-record-type point (point x) point? (x x))
         (comparator-register-default! (make-comparator point? #t (lambda (a b) (< (x a) (x b))) x))
         (x (comparator-max default-comparator (point 1) (point 3) (point 2)))`,
        "3",
      ],
    ],
  );
  refuses([128], [["(<? (make-comparator number? = #f #f) 1 2)", /has no ordering/]]);
});

describe("SRFI 125", () => {
  const table = "(define t (hash-table (make-comparator number? = < (lambda (n) (exact (abs n)))) 1 'a 2 'b))";
  gives(
    [128, 125],
    [
      [`${table} (list (hash-table-ref t 1.0) (hash-table-delete! t 1 5) (hash-table->alist t))`, "(a 1 ((2 . b)))"],
      [`${table} (hash-table-intern! t 3 (lambda () 'c)) (hash-table-count (lambda (k v) (odd? k)) t)`, "2"],
      [`${table} (hash-table-empty? (hash-table-xor! t (hash-table-copy t)))`, "#t"],
      [`${table} (hash-table=? (make-eq-comparator) t (hash-table-map list t))`, "#f"],
    ],
  );
});

describe("SRFIs 95 and 132", () => {
  gives([95], [['(list (sort \'((2) (1)) < car) (sort "cab" char<?))', '(((1) (2)) "abc")']]);
  gives(
    [132],
    [
      ["(let ((v (vector 4 3 2 1))) (vector-sort! < v 1) v)", "#(4 1 2 3)"],
      ["(list (vector-find-median < #(4 1 3 2) 0) (list-delete-neighbor-dups = '(1 1 2 1)))", "(5/2 (1 2 1))"],
    ],
  );
});

describe("SRFI 158", () => {
  gives(
    [158],
    [
      ["(generator->list (make-coroutine-generator (lambda (yield) (yield 1) (yield 2))))", "(1 2)"],
      ["(generator->list (gmerge < (generator 1 4) (generator 2) (generator 0 3)))", "(0 1 2 3 4)"],
      ["(generator->list (ggroup (gcons* 'a (make-iota-generator 2)) 2 #f))", "((a 0) (1 #f))"],
      ['(generator->list (gindex (string->generator "abcd") (generator 1 3)))', "(#\\b #\\d)"],
      ["(generator->list (gdelete-neighbor-dups (circular-generator 1 1 2)) 3)", "(1 2 1)"],
      ["(let ((add (string-accumulator))) (add #\\a) (add #\\b) (add (eof-object)))", '"ab"'],
    ],
  );
});

describe("SRFI 41", () => {
  gives([41], [["(stream-car (stream-filter (lambda (n) (> n 3000)) (stream-from 0)))", "3001"]]);
  refuses(
    [41],
    [
      ["(stream-car stream-null)", /is empty/],
      ["(stream-append (stream 1) '(2))", /a stream/],
      ["(stream-match (stream 1) (() 'none))", /no pattern matches/],
    ],
  );
});

describe("SRFI 35", () => {
  gives(
    [35],
    [
      ['(guard (c ((error? c) (condition-message c))) (error "plain" 1))', '"plain"'],
      [
        "(guard (c (#t (list (condition-has-type? c &serious) (string? (condition-ref c 'message))))) (car 5))",
        "(#t #t)",
      ],
    ],
  );
  refuses(
    [35],
    [
      ["(make-condition &message)", /needs a value for message/],
      ["(condition (&error (size 1)))", /has no field size/],
      ["(condition-message (condition (&error)))", /not of the type &message/],
    ],
  );
});
