import { describe } from "vitest";
import { evaluates, fails } from "./evaluate.js";

describe("hash tables", () => {
  evaluates([
    [
      `(define t (make-hash-table)) (for-each (lambda (n) (hash-table-set! t (list n) n)) (iota 500))
       (hash-table-delete! t '(7))
       (list (hash-table-size t) (hash-table-ref t '(499)) (hash-table-exists? t '(7)) (apply + (hash-table-values t)))`,
      "(499 499 #f 124743)",
    ],
    [
      "(define t (make-hash-table eq?)) (hash-table-set! t (list 1) 'a) (hash-table-ref/default t (list 1) 'none)",
      "none",
    ],
    ['(define t (make-hash-table string-ci=?)) (hash-table-set! t "Key" 1) (hash-table-ref t "KEY")', "1"],
    [
      `(define t (make-hash-table = (lambda (n bound) (modulo (exact n) bound))))
       (hash-table-set! t 2 'two) (hash-table-ref t 2.0)`,
      "two",
    ],
    [
      `(define t (alist->hash-table '((a . 1) (a . 2)))) (define copy (hash-table-copy t))
       (hash-table-update! t 'a inc) (hash-table-update!/default t 'b inc 5)
       (list (hash-table-fold t (lambda (key n sum) (+ n sum)) 0) (hash-table->alist copy))`,
      "(8 ((a . 1)))",
    ],
    ['(define t (make-hashtable string-length string=?)) (hashtable-set! t "a" 1) (hashtable-keys t)', '#("a")'],
  ]);
  fails([["(hash-table-ref (make-equal-hash-table) 'k)", /no such key: k/]]);
});

describe("ports", () => {
  evaluates([
    ['(format "~a ~s~%" "a" "b")', '"a \\"b\\"\\n"'],
    ['(format #f "~b ~x ~~ ~q ~a ~" 5 255)', '"101 ff ~ ~q ~a ~"'],
    [
      `(with-output-to-string (lambda () (format #t "~a" 1) (printf "~s" 'b) (print 2 3) (pp "c")))`,
      '"1b23\\n\\"c\\"\\n"',
    ],
    [`(with-output-to-file "kept" (lambda () (write '(1 2)))) (call-with-input-file "kept" read)`, "(1 2)"],
    [`(format #f "~4d|~4a|~4@a|~,2f|~6,1f|~3,'0b" 1 'a 'b 3.14159 1/4 2)`, '"   1|a   |   b|3.14|   0.3|010"'],
    ['(list (format #f "~a~s" "a" "b") (->string "c") (object->string "d"))', '("a\\"b\\"" "c" "\\"d\\"")'],
    ['(with-input-from-string "a b" read)', "a"],
    ['(input-port-open? (call-with-port (open-input-string "") values))', "#f"],
  ]);
});

describe("strings and vectors", () => {
  evaluates([
    [`(list (string-join '("a" "b") ", ") (string-join '()) (symbol-append 'a 'b))`, '("a, b" "" ab)'],
    ['(list (string-index "a b" #\\space) (string-index "ab" char-numeric?))', "(1 #f)"],
    ['(list (string-search-forward "an" "banana" 2) (string-search-backward "an" "banana" 6))', "(3 5)"],
    [
      '(list (string-search-all "an" "banana") (string-prefix? "ba" "b") (string-suffix? "na" "banana"))',
      "((1 3) #f #t)",
    ],
    ['(list (string-pad "abc" 2) (string-pad-left "a" 3 #\\0) (string-pad-right "a" 2))', '("bc" "00a" "a ")'],
    ['(list (string-trim-both " a b ") (string-trim-right "xax" #\\x) (string-count "aba" #\\a))', '("a b" "xa" 2)'],
    ["(let ((v (vector 1 2 3))) (vector-swap! v 0 2) (list v (vector-index even? v)))", "(#(3 2 1) 1)"],
    [
      '(list (string-split "a,,b" #\\,) (string-split " a\\tb ") (string-split "a::b" "::"))',
      '(("a" "" "b") ("a" "b") ("a" "b"))',
    ],
    ['(list (char->digit #\\F 16) (char->digit #\\8 8) (digit->char 7) (conc "a" 1))', '(15 #f #\\7 "a1")'],
    ["(vector-grow (build-vector 2 inc) 3)", "#(1 2 0)"],
    ["(map (lambda (key) (vector-binary-search #(1 3 5) key -)) '(1 4 5))", "(1 #f 5)"],
  ]);
});

describe("optional parameters", () => {
  evaluates([
    [
      "(define (f a #!optional b (c (+ a 1)) #!rest d) (list a b c d)) (list (f 1) (f 1 2 3 4))",
      "((1 #f 2 ()) (1 2 3 (4)))",
    ],
    ["(define (f #!optional b) (if (default-object? b) 'none b)) (list (f) (f #f) (f #!default))", "(none #f none)"],
    ["(define* (f #:optional (a 1) . more) (cons a more)) (list (f) (f 2 #:three))", "((1) (2 #:three))"],
    ["(define* (f a #:key b (c (+ a 1))) (list a b c)) (list (f 1) (f 1 #:c 3 #:b 2))", "((1 #f 2) (1 2 3))"],
    ["((lambda* (a #:rest b) b) 1 2)", "(2)"],
  ]);
  fails([["(define (f a #!optional b) a) (f 1 2 3)", /^f takes 1 or 2 arguments/]]);
});

describe("the habits of other systems", () => {
  evaluates([
    ["(declare (usual-integrations)) (define-integrable (f x) (* x 2)) (f 2)", "4"],
    ["(import scheme srfi-1 (srfi :8 receive)) (use srfi-69) (fold + 0 '(1 2))", "3"],
    ["(use-modules ((srfi srfi-1) #:select (fold (first . head)))) (head '(1))", "1"],
    ["(use-modules (ice-9 format) ((srfi srfi-1) #:prefix s:)) (s:first '(1))", "1"],
    [
      "(define-module (m) #:export (f) #:use-module ((srfi srfi-1) #:prefix s:)) (define-public f s:first) (f '(1))",
      "1",
    ],
    ["(define (f) (use (declare 1))) (define (use x) (list x)) (define (declare x) (- x)) (f)", "(-1)"],
    ["(define-syntax-rule (twice form ...) (begin form ... form ...)) (define n 1) (twice (set! n (* n 3))) n", "9"],
    [
      `(define-structure point x y) (define p (make-point 1 2)) (set-point-x! p 3) (point-y-set! p 4)
       (list (point? p) (point-x p) (point-y p))`,
      "(#t 3 4)",
    ],
    ["(define t (make-hash-table)) (hash-set! t 1 2) (list (hash-ref t 0) (hash-map->list + t))", "(#f (3))"],
    ["(list (assq-ref (acons 'a 1 '()) 'a) (assoc-ref '() 1) (round->exact 2.5) ((negate odd?) 1))", "(1 #f 2 #f)"],
    [`(guard (e (#t (condition/report-string e))) (error 'f "bad:" "a" 1))`, '"f: bad: \\"a\\" 1"'],
    ["(list (handle-exceptions e (list e) (raise 1)) (alist-ref 2.0 '((2 . a)) =) (alist-ref 1 '()))", "((1) a #f)"],
    ["(stream->list (stream-append (cons-stream 1 '()) '() (cons-stream 2 '())))", "(1 2)"],
    ["(list ((cut list 1 <> 3 <...>) 2 4) ((rec (f n) (if (= n 0) 1 (* n (f (- n 1))))) 3))", "((1 2 3 4) 6)"],
    [
      "(define n 1) (define early (cute + n <>)) (define late (cut + n <>)) (set! n 2) (list (early 0) (late 0))",
      "(1 2)",
    ],
  ]);
});

describe("define-macro", () => {
  evaluates([
    ["(define-macro (m x) (guard (e (#t ''caught)) (car x))) (list (m 1) (m (2)))", "(caught 2)"],
    ["(define-macro (plain) 1) (define-macro (m) (guard (e (#t 2)) (car 1))) (list (plain) (m))", "(1 2)"],
    ['(define-macro (m) (with-output-to-file "made" newline) 1) (list (m) (file-exists? "made"))', "(1 #f)"],
  ]);
});

describe("odds and ends", () => {
  evaluates([
    ["(list true false nil (1+ 1) (-1+ 1) (atom? '(1)))", "(#t #f () 2 0 #f)"],
    ["(list ((compose - inc *) 2 3) ((compose list floor/) 7 2))", "(-7 (3 1))"],
    ["(let ((b (box 1))) (set-box! b 2) (unbox b))", "2"],
    ["(list (and-let* ((x 1) ((odd? x)) x) (+ x 1)) (and-let* ((x #f)) 1) (and-let* ((x 3))))", "(2 #f 3)"],
    ["(time (flatten '(1 (2 (3)) () 4)))", "(1 2 3 4)"],
    ["(define (((add a) b) c) (+ a b c)) (procedure? ((add 1) 2))", "#t"],
    ["((λ (n) (* n n)) 3)", "9"],
    ["(define (reverse items) 'mine) (receive parts (partition odd? '(1 2 3)) parts)", "((1 3) (2))"],
  ]);
});
