import { describe, expect, test } from "vitest";
import { analyse, run } from "../../src/index.js";
import { programsOf } from "../support/dialect-programs.js";
import { expectSound } from "../support/soundness.js";

test("a program imports a library of its own", () => {
  const [{ text, options }] = programsOf("r7rs");
  expect(run(text, options).output).toBe("mine\n1\n(pop!)\n");
});

describe("(chibi)", () => {
  test.each([
    ["(let-optionals* '(1 2) (a (b 0) (c 3) . rest) (list a b c rest))", "(1 2 3 ())"],
    ["(protect (e (#t (list e))) (raise 1))", "(1)"],
    ["(let ((n 0)) (protect (e (#t n)) (exception-protect (raise 'x) (set! n 1))))", "1"],
    ['(string-concatenate (list "a" "b") ", ")', '"a, b"'],
    ['(string-cursor-ref "abc" (string-cursor-prev "abc" (string-cursor-end "abc")))', "#\\c"],
    ["(let ((ring (list 1 2))) (set-cdr! (cdr ring) ring) (list (length* '(1 2 . 3)) (length* ring)))", "(2 #f)"],
    ["(syntax-quote (a ...))", "(a ...)"],
    [
      `(define-syntax define-getter
         (er-macro-transformer
           (lambda (form rename compare)
             (let ((name (cadr form)))
               (list (rename 'define)
                     (list (datum->syntax name (symbol-append* 'get- (identifier->symbol name))))
                     (identifier? name))))))
       (define (symbol-append* a b) (string->symbol (string-append (symbol->string a) (symbol->string b))))
       (define-syntax local (syntax-rules () ((_) (let () (define-getter x) (get-x)))))
       (local)`,
      "#t",
    ],
    [
      `(define-syntax constantly
         (syntax-rules ()
           ((_ name) (let-syntax ((m (er-macro-transformer (lambda (form rename compare) (syntax-quote name))))) (m)))))
       (define-syntax hidden (syntax-rules () ((_) (let ((tmp 7)) (constantly tmp)))))
       (hidden)`,
      "7",
    ],
  ])("%s", (text, expected) => {
    expect(run(`(import (chibi)) ${text}`).value).toBe(expected);
    expectSound(`(import (chibi)) ${text}`);
  });

  test("what reaches into Chibi's machine has its arity, and does not run", () => {
    const text = "(import (chibi) (only (meta) find-module)) (find-module '(a))";
    expect(run(text).failure.message).toContain("find-module");
    expect(analyse(`${text} (slot-ref 1)`).findings.map(({ rule }) => rule)).toContain("wrong-arity");
  });
});

test.each([
  ["(let ((a 1)) ((opt-lambda (x (a 2) (b a) . rest) (list x a b rest)) 0))", "(0 2 1 ())"],
  ["((opt-lambda* ((a 2) (b a) . rest) (list a b rest)) 3)", "(3 3 ())"],
  ["(let-keywords* '(b: 2 z: 9 k: 3) ((a 1) (b a) (c k: 0) rest) (list a b c rest))", "(1 2 3 (z: 9))"],
  ["(guard (e (#t (error-object-irritants e))) (assert (= 1 2) 'why))", "((= 1 2) why)"],
  ["(list (sort '(3 1 2)) (sort '(3 1 2) >) (sorted? '(1) <))", "((1 2 3) (3 2 1) #t)"],
])("Chibi's libraries: %s", (text, expected) => {
  const program = `(import (scheme base) (srfi 95) (chibi optional) (chibi assert)) ${text}`;
  expect(run(program).value).toBe(expected);
  expectSound(program);
});

test("(chibi test) counts and prints failures", () => {
  const { output, value } = run(`(import (scheme base) (chibi test))
    (test-group "g"
      (test 1.0 1.000001) (test "sum" 3 (+ 1 1)) (test-assert (car '())) (test-not #f)
      (test-error (car '())) (test-values (values 1 2) (values 1 2)))
    (test-failure-count)`);
  expect([output, value]).toEqual([expect.stringMatching(/^FAIL: "sum"\nFAIL: \(car .*\n4 out of 6 tests/), "2"]);
});
