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
    ["(vector-grow (build-vector 2 inc) 3)", "#(1 2 0)"],
    ["(map (lambda (key) (vector-binary-search #(1 3 5) key -)) '(1 4 5))", "(1 #f 5)"],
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
    ["((λ (n) (* n n)) 3)", "9"],
    ["(define (reverse items) 'mine) (receive parts (partition odd? '(1 2 3)) parts)", "((1 3) (2))"],
  ]);
});
