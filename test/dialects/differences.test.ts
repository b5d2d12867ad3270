/** Programs that some systems run and others refuse. An analysis must find no fault with what a system runs. */
import { describe, expect, test } from "vitest";
import { analyse, run } from "../../src/index.js";
import { evaluates } from "../library/evaluate.js";
import { expectSound } from "../support/soundness.js";

function claims(text, dialect) {
  const { findings } = analyse(text, { dialect });
  return findings
    .filter(({ severity, rule }) => severity === "error" || rule === "dead-branch")
    .map(({ rule }) => rule);
}

describe("a program runs in the dialects that it is for, and neither their analyses nor the generic one object", () => {
  test.each([
    ["(car (assert (memq 'a '(a))))", ["chez"], "a"],
    ["(if (> (/ 1. 0) 1) 'big 'small)", ["chez", "mit"], "big"],
    ["(symbol? (if (eq? (vector) (vector)) 'shared 'distinct))", ["chez"], "#t"],
    ["(vector-ref (vector 'ok) (* 0 1.5))", ["chez", "mit"], "ok"],
    [
      `(define h (make-hash-table))
       (define (memo k) (or (hash-ref h k) (hash-set! h k (* k k))))
       (+ 1 (memo 3))`,
      ["guile"],
      "10",
    ],
    ["(define (two) (values 1 2)) (+ 1 (two))", ["guile", "chicken"], "2"],
    [
      `(define (many) (values '(a) 2 3 4))
       (define first (many))
       (let ((again (many))) (list (car first) (cdr again) (not (values #f 1))))`,
      ["guile", "chicken"],
      "(a () #t)",
    ],
  ])("%s", (text, dialects, expected) => {
    for (const dialect of dialects) {
      expect(run(text, { dialect }).value).toBe(expected);
      expectSound(text, { dialect });
    }
    for (const dialect of [...dialects, "generic"]) expect(claims(text, dialect)).toEqual([]);
  });
});

test("only MIT Scheme evaluates operands from right to left", () => {
  const text = `(define stack '())
                (define (push! x) (set! stack (cons x stack)) x)
                (define (second a b) a)
                (second (car stack) (push! 'ok))`;
  expect(run(text, { dialect: "mit" }).value).toBe("ok");
  expect(claims(text, "mit")).toEqual([]);
  expect(run(text).failure?.message).toMatch(/car expects a pair/);
});

describe("the generic analysis covers", () => {
  test.each([
    "(vector-ref (vector 'ok) (sin 0))",
    "(vector-ref (vector 'no 'ok) (expt 1.5 0))",
    "(vector-ref (vector 'ok) (/ 0 1.5))",
    "(vector-ref (vector 'no 'no 'ok) (expt 4 1/2))",
    "(if (eq? '(a b) '(a b)) 'coalesced 'apart)",
    "(if (eq? 1.5 1.5) 'same 'boxed)",
    "(+ 1 (list-set! (list 0) 0 2))",
    "(define h (make-hash-table)) (hash-set! h 'k 1) (cdr (hash-remove! h 'k))",
    '(if (close-port (open-input-string "")) 1 2)',
    '(define (f) (+ 1 (load (string-append "a" ".scm")))) (f)',
  ])("%s", (text) => expect(claims(text, "generic")).toEqual([]));
});

describe("what no system runs is still an error", () => {
  test.each([
    ["(/ 1 0)", "generic", "division-by-zero"],
    ["(vector-ref (vector 'a) (* 3 1.5))", "generic", "wrong-type"],
    ["(+ 1 (values 'a 2))", "generic", "wrong-type"],
    ["(+ 1 (values 1 2))", "chez", "wrong-type"],
    ["(if (eq? '(a) '(b)) 1 2)", "generic", "dead-branch"],
  ])("%s under %s", (text, dialect, rule) => expect(claims(text, dialect)).toContain(rule));
});

describe("a generic run keeps multiple values whole", () => {
  evaluates([["(let ((both (values 1 2))) (call-with-values (lambda () both) list))", "(1 2)"]]);
});

describe("the common built-ins take what any system takes", () => {
  evaluates([
    ["(list (eq?) (eq? 'a 'a 'a) (equal? '(1) '(1) '(2)) (<) (string=?))", "(#t #t #f #t #t)"],
    [`(list (string-join '("a" "b") "/" 'prefix) (string-join '("a" "b") ";" 'suffix))`, '("/a/b" "a;b;")'],
    [`(string-join '("a" "b" "c") ", " #:before-last " and " #:after-last ".")`, '"a, b and c."'],
    [`(string-join '("a" "b") #:before-first "> ")`, '"> a b"'],
    ['(list (string-contains "abab" "ab" 1) (string-contains "abab" "xb" 0 3 1 2))', "(2 1)"],
    ['(list (string-prefix? "xab" "abc" 1) (string-index "abab" #\\b 2 3) (string-upcase "abc" 1 2))', '(#t #f "aBc")'],
    [
      `(let* ((port (open-input-string "a\\nb\\nc")) (a (read-line port 'concat)) (b (read-line port 'split)))
         (list a b (read-string port)))`,
      '("a\\n" ("b" . #\\newline) "c")',
    ],
    ["(call-with-output-string (lambda (port) (pretty-print '(a) #:port port #:width 9)))", '"(a)\\n"'],
    [
      "(list (sort '((2) (1)) < car) (sort '((2) (1)) < #:key car) (reverse! (list 2 1) '(3)))",
      "(((1) (2)) ((1) (2)) (1 2 3))",
    ],
    ["(with-exception-handler (lambda (e) (list e)) (lambda () (raise 'up)) #:unwind? #t)", "(up)"],
    ["(list (call/cc (lambda (k n) (k n)) 1) (dynamic-wind #t void (lambda () 2) void))", "(1 2)"],
    ["(let ((h (make-equal-hash-table))) (hash-table-set! h 1 2 3 4) (hash-table-delete! h 1 3 5))", "2"],
    ["(list (list->vector '(a b c) 1) (list->string '(#\\a #\\b) 0 1))", '(#(b c) "a")'],
    ["(list (vector-copy #(1 2) 1 3 'z) (remove 2 '(1 2 2) =) (<= 5 (random 5 7) 6))", "(#(2 z) (1 2) #t)"],
    [
      `(with-output-to-file "f" (lambda () (write 'a)))
       (with-output-to-file "f" (lambda () (write 'b)) #:exists 'append)
       (call-with-input-file "f" read #:mode 'text)`,
      "ab",
    ],
  ]);
});
