import { describe, expect, test } from "vitest";
import { analyse, run } from "../../src/index.js";
import { isLazyModule } from "../../src/languages/scheme/dialects/racket/laziness.js";
import { expectSound } from "../support/soundness.js";

type Files = Readonly<Record<string, string>>;

const optionsFor = (files: Files) => ({ file: "main.rkt", readFile: (path: string) => files[path] });

function outputOf(text: string, files: Files = {}): string {
  const { failure, output } = run(text, optionsFor(files));
  expect(failure).toBeUndefined();
  return output;
}

/** Each finding, as its line, severity and rule. No code may be opaque. */
function findingsOf(text: string, files: Files = {}): string[] {
  const { findings, opaque } = analyse(text, optionsFor(files));
  expect(opaque ?? []).toEqual([]);
  return findings.map(({ at, severity, rule }) => `${at.line} ${severity} ${rule}`);
}

const GRAMMAR = `
  (define tokens '((space (whitespace) skip) (numeral (digit (arbno digit)) number)))
  (define grammar '((term (numeral) constant) (term ("(" (separated-list term "+") ")") sum)))
  (sllgen:make-define-datatypes tokens grammar)
  (define (value-of t) (cases term t (constant (n) n) (sum (terms) (apply + (map value-of terms)))))
  (display (value-of ((sllgen:make-string-parser tokens grammar) "(1 + (20 + 3))")))`;

describe("a correct program runs, and has not even a note", () => {
  test.each([
    [
      "printing",
      "racket (struct p (x) #:transparent) (list 'a (p 1)) (void) '(1 \"s\")",
      "(list 'a (p 1))\n'(1 \"s\")\n",
    ],
    [
      "keywords",
      'racket (define (f #:n n #:s [s "a"]) (+ n (string-length s))) (f #:n 1) (f #:s "bc" #:n 2)',
      "2\n4\n",
    ],
    ["a parent", "racket (struct a (x)) (struct b a (y)) (define v (b 1 2)) (+ (a-x v) (b-y v))", "3\n"],
    ["match", "racket (define (f v) (match v [(list a b ...) a] [(vector n) n])) (+ (f '(1 x)) (f #(2)))", "3\n"],
    ["loops", 'racket (for*/sum ([i 3] [c "ab"] #:when (char=? c #\\a)) i)', "3\n"],
    ["hashes", "racket (define h (make-hash)) (hash-set! h '(k) 1) (add1 (hash-ref h (list 'k)))", "2\n"],
    ["curry", "racket (define (f a b c) (+ a b c)) (add1 (((curry f 1) 2) 3))", "7\n"],
    ["a guard", "racket (define p (make-parameter 1 add1)) (parameterize ([p 5]) (p)) (p)", "6\n1\n"],
    ["main", 'racket/base (module+ main (display x)) (module+ test (display "no")) (define x 1)', "1"],
    ["sicp", "sicp (define p (cons 1 2)) (set-car! p (inc 1)) (display (list p nil)) 5", "((2 . 2) ())"],
    ["r5rs", "r5rs (define-syntax one (syntax-rules () ((_) 1))) (DISPLAY (one))", "1"],
    ["sllgen", `eopl ${GRAMMAR}`, "24"],
  ])("%s", (_, text, output) => {
    const program = `#lang ${text.replace(" ", "\n")}`;
    expect(outputOf(program)).toBe(output);
    expect(findingsOf(program)).toEqual([]);
    expectSound(program, optionsFor({}));
  });
});

describe("a mistake is found", () => {
  test("in a module form", () => {
    expect(findingsOf("(module demo racket/base (define (f) (car 5)) (f))")).toEqual(["1 error wrong-type"]);
  });

  test.each([
    ["a structure's arity", "racket (struct p (x y)) (p 1)", "wrong-arity"],
    ["a keyword that is misspelt", "racket (define (f #:size [size 1]) size) (f #:szie 2)", "wrong-type"],
    ["a keyword that is missing", "racket (define (f x #:size size) size) (f 2)", "wrong-arity"],
    ["an immutable hash", "racket (hash-set! (hash) 1 2)", "wrong-type"],
    ["a declared procedure's arity", "racket (thread)", "wrong-arity"],
    ["a datatype's field", "eopl (define-datatype t t? (a (n number?))) (a 'x)", "wrong-type"],
    ["a failure in a test case", 'racket (require rackunit) (test-case "t" (check-equal? (car 1) 1))', "wrong-type"],
  ])("%s", (_, text, rule) => {
    expect(findingsOf(`#lang ${text.replace(" ", "\n")}`)).toContain(`2 error ${rule}`);
  });
});

describe("an analysis blames nothing on", () => {
  test.each([
    ["an unknown sequence", "(provide f) (define (f pairs) (for/list ([p pairs]) (car p)))"],
    ["a declared parameter", '(parameterize ([current-directory "/"]) 1)'],
    ["a structure that is a procedure", "(struct f (x) #:property prop:procedure (λ (self) 1)) ((f 1))"],
    ["what only a contract names", "(define (ok? x) #t) (define (f x) x) (provide (contract-out [f (-> ok? any)]))"],
  ])("%s", (_, text) => {
    expect(findingsOf(`#lang racket\n${text}`)).toEqual([]);
  });
});

test("what is read may be a hash", () => {
  expect(findingsOf("#lang racket\n(hash-copy (read))")).toEqual(["2 note wrong-type"]);
});

describe("modules", () => {
  const shapes =
    "#lang racket/base\n(provide (except-out (struct-out p) p-y) (rename-out [f g])) (struct p (x y)) (define (f) 1)";

  test("sub-forms of require and provide choose names", () => {
    const text = '#lang racket\n(require (prefix-in s: "lib/shapes.rkt")) (match (s:p 1 2) [(s:p x y) (+ x y (s:g))])';
    expect(outputOf(text, { "lib/shapes.rkt": shapes })).toBe("4\n");
    const hidden = '#lang racket\n(require "shapes.rkt") (p-y (p 1 2))';
    expect(findingsOf(hidden, { "shapes.rkt": shapes })).toContain("2 warning unbound-variable");
  });

  test("a file can be a language", () => {
    const language = `#lang racket/base
      (provide (except-out (all-from-out racket/base) #%module-begin) (rename-out [twice #%module-begin]))
      (define-syntax-rule (twice form ...) (#%module-begin form ... form ...))`;
    expect(outputOf('#lang s-exp "twice.rkt"\n(+ 1 2)', { "twice.rkt": language })).toBe("3\n3\n");
  });

  test.each([
    ["absint lacks", "#lang typed/racket\n(car 5)", {}],
    [
      "changes calls",
      '#lang s-exp "l.rkt"\n(5 car)',
      {
        "l.rkt": `#lang racket/base
          (provide (except-out (all-from-out racket/base) #%app) (rename-out [call #%app]))
          (define-syntax-rule (call a f) (f a))`,
      },
    ],
  ])("a module in a language that %s is opaque", (_, text, files) => {
    const { findings, opaque = [] } = analyse(text, optionsFor(files));
    expect(findings).toEqual([]);
    expect(opaque.map(({ at }) => at.line)).toContain(2);
  });

  test("a lazy module can require another", () => {
    const ones = "#lang lazy\n(provide ones k) (define ones (cons 1 ones)) (define (k a b) a)";
    expect(outputOf('#lang lazy\n(require "ones.rkt") (display (k (cadr ones) (car 5)))', { "ones.rkt": ones })).toBe(
      "1",
    );
  });

  test("a lazy module can use RackUnit, and default arguments", () => {
    const text = "#lang lazy\n(require rackunit) (define (f [x 1]) x) (check-equal? (f) 1) (display (f 2))";
    expect(outputOf(text)).toBe("2");
  });

  test("a module is lazy if its language is", () => {
    const files: Files = {
      "a/lazy.rkt": "#lang lazy",
      "a/passes.rkt": "#lang racket (require lazy) (provide (all-from-out lazy))",
      "a/loop.rkt": '#lang s-exp "loop.rkt"',
    };
    const lazy = ["lazy", "passes", "loop", "missing"].map((name) =>
      isLazyModule("a/main.rkt", `; a comment\n#lang s-exp "${name}.rkt"`, (file) => files[file]),
    );
    expect(lazy).toEqual([true, true, false, false]);
  });
});
