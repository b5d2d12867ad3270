import { describe, expect, test } from "vitest";
import { analyse, run } from "../../src/index.js";
import { scriptEntries } from "../../src/languages/scheme/dialects/guile/script.js";
import { expectSound } from "../support/soundness.js";

type Files = Readonly<Record<string, string>>;

const optionsFor = (files: Files) =>
  ({ dialect: "guile", file: "main.scm", readFile: (path: string) => files[path] }) as const;

function outputOf(text: string, files: Files = {}): string {
  const { failure, output } = run(text, optionsFor(files));
  expect(failure).toBeUndefined();
  return output;
}

/** Each error and warning, as its line and rule. No code may be opaque. */
function findingsOf(text: string, files: Files = {}): string[] {
  const { findings, opaque } = analyse(text, optionsFor(files));
  expect(opaque ?? []).toEqual([]);
  return findings.filter(({ severity }) => severity !== "note").map(({ at, rule }) => `${at.line} ${rule}`);
}

describe("a correct program has no findings, and runs", () => {
  test.each([
    ["catch", "(display (catch #t (lambda () (throw 'oops)) (lambda (k . a) (getpid))))", "1"],
    ["a docstring", '(define-syntax one (syntax-rules () "Gives one." ((_) 1))) (display (one))', "1"],
    ["export as a form", "(define-module (demo)) (export f) (define (f) 1)", ""],
    ["keywords", '(define* (greet who #:optional (n 1) #:key loud?) who) (display (greet "a" 2 #:loud? #t))', "a"],
    [
      "pretty-print",
      "(use-modules (ice-9 pretty-print)) (pretty-print '(a b) (current-output-port) #:width 40)",
      "(a b)\n",
    ],
    ["notations", "(write (list #\\lf #nil '#{a b}#))", "(#\\newline #nil #{a b}#)"],
    ["while", "(define l '()) (while (pair? l) (car l)) (write 'done)", "done"],
    [
      "match",
      "(use-modules (ice-9 match)) (define (f x) (match x ((first second) (+ first second)))) (display (f '(1 2)))",
      "3",
    ],
    [
      "syntax-case",
      "(define-syntax twice (lambda (s) (syntax-case s () ((_ e) #'(begin e e))))) (twice (display 1))",
      "11",
    ],
    [
      "the value of hash-set!",
      `(define h (make-hash-table))
       (define (memo k) (or (hash-ref h k) (hash-set! h k (* k k))))
       (write (+ 1 (memo 3)))`,
      "10",
    ],
    [
      "symbols, keywords and pairs",
      `(define (size x) (cond ((symbol? x) 0) ((keyword? x) (keyword->symbol x)) (else (car x))))
       (write (map size (list 'a #:b '(1))))`,
      "(0 b 1)",
    ],
    [
      "equal records",
      "(use-modules (srfi srfi-9)) (define-record-type p (p x) p? (x px)) (write (if (equal? (p 1) (p 1)) 1 2))",
      "1",
    ],
    ["a macro named by its module", "(write ((@ (ice-9 receive) receive) (a b) (values 1 2) b))", "2"],
    ["a definition named by its module", "((@ (guile) define) a 1) (write a)", "1"],
    ["a docstring in case-lambda", '(write ((case-lambda "Gives one." (() 1))))', "1"],
    ["a guard in cond", "(write (cond ((values 1 2) > => list) ((values 1 2) < => cons)))", "(1 . 2)"],
    ["a keyword given twice", "(write ((lambda* (#:key a) a) #:a 1 #:a 2))", "2"],
    [
      "a renamed ellipsis",
      "(use-modules ((guile) #:select ((... . etc)))) (define-syntax-rule (f a etc) (list a etc)) (write (f 1 2))",
      "(1 2)",
    ],
    ["a name that may be missing", "(write (if (defined? 'absent) absent 1))", "1"],
    [
      "methods, each of which gets only its own class",
      `(use-modules (oop goops))
       (define-method (size (x <string>)) (string-length x))
       (define-method (size (x <pair>)) (car x))
       (write (list (size "ab") (size '(1))))`,
      "(2 1)",
    ],
  ])("with %s", (_, text, output) => {
    expect([findingsOf(text), outputOf(text)]).toEqual([[], output]);
    expectSound(text, optionsFor({}));
  });
});

describe("entry points", () => {
  test("are a module's exports", () => {
    const text = '(define-module (demo) #:export (f))\n(define (f x) (car 5))\n(define (g) 1)\n(display "")';
    expect(findingsOf(text)).toEqual(["2 wrong-type", "3 dead-procedure"]);
  });

  test("are what a script's header names", () => {
    const text = '#!/usr/bin/guile \\\n-e main -s\n!#\n(display "")\n(define (main args) (display (car 5)))';
    expect(findingsOf(text)).toEqual(["5 wrong-type"]);
  });

  test.each(["", "(define-module (tool) #:export (main))"])("are called on the command line after %j", (header) => {
    const text = `#!/usr/bin/guile \\\n-e main -s\n!#\n${header}(define (main args) (write (list? args))) (write 1)`;
    expect([findingsOf(text), outputOf(text)]).toEqual([[], "1#t"]);
    expectSound(text, optionsFor({}));
  });

  test.each([
    ['#!/bin/sh\nexec guile -e start -s "$0" "$@"\n!#', ["start"]],
    ["#!/bin/sh\nexec guile -e '(@ (tool cli) go)' -s $0\n!#", ["go"]],
    ['#!/bin/sh\nexec guile -e "(tool)" -s $0\n!#', ["main"]],
    ["#!/usr/bin/guile \\\n-e (@\\ (tool)\\ go) -s\n!#", ["go"]],
    ["#!/usr/bin/guile -s\n!#\n; -e main", []],
  ])("of %j are %j", (text, entries) => expect(scriptEntries(text)).toEqual(entries));

  test("are the bodies of threads", () => {
    expect(findingsOf("(use-modules (ice-9 threads))\n(begin-thread (car 5))")).toEqual(["2 wrong-type"]);
  });

  test.each([
    "(use-modules (system base lalr))\n(lalr-parser (expect: 0) (n) (sum (sum n) : (list $1 $2 @1) (n) : (car 5) ()))",
    '(use-modules (system base language))\n(define-language l #:title "L" #:reader (lambda (port env) (car 5)))',
    '(use-modules (system repl command))\n(define-meta-command ((go mine) repl (form)) "Goes." (car 5))',
    "(use-modules (system base syntax)) (define-record <p> x (y 1))\n(define p (make-p 1)) (car (+ (p-x p) (p-y p)))",
  ])("are within %j", (text) => expect(findingsOf(text)).toEqual(["2 wrong-type"]));

  test("are the main procedures of modules", () => {
    expect(findingsOf("(define-module (a))\n(define (main) (car 5))")).toEqual(["2 wrong-type"]);
  });

  test("are the variables that a module looks up by name", () => {
    const text = "(define-module (a))\n(define (f) 1)\n(define (g) 2)\n(module-ref (current-module) 'f)";
    expect(findingsOf(text)).toEqual(["3 dead-procedure"]);
  });
});

describe("modules", () => {
  const files = { "lib.scm": "(define-module (lib) #:export (one (two . second)))\n(define one 1)\n(define two 2)" };

  test.each([
    ["(use-modules ((lib) #:select ((one . a) second) #:prefix x:)) (write (list x:a x:second))", "(1 2)"],
    ["(define-module (m) :use-module ((lib) :renamer (symbol-prefix-proc 'x/))) (write x/one)", "1"],
    ["(define-module (m) #:autoload (lib) (one)) (write one)", "1"],
    ["(write (list (@ (lib) second) (@@ (lib) two)))", "(2 2)"],
  ])("link in %s", (text, output) => expect([findingsOf(text, files), outputOf(text, files)]).toEqual([[], output]));

  test.each([
    ["(use-modules ((lib) #:hide (one)))\n(list second one)", ["2 missing-import"]],
    ["(use-modules ((lib) #:select (one two)))\none", ["1 bad-export"]],
    ["(define-module (m) #:export (f g))\n(define (f) 1)", ["1 bad-export"]],
    ['(define-module (m) #:export (f g))\n(define (f) (from-c))\n(load-extension "m" "init")', []],
    ["(define-module (m) #:export (f))", []],
    ["(define-module (m))\n(if (defined? 'X) (export X))", []],
    ["(define (f) (use-modules (lib)))\n(f)\none", []],
  ])("in %j give %j", (text, findings) => expect(findingsOf(text, files)).toEqual(findings));

  test.each(['"deep/er"', '(string-append (dirname (current-filename)) "/deep/er")'])("are found in %s", (folder) => {
    const text = `(add-to-load-path ${folder}) (use-modules (lib)) (write one)`;
    expect(outputOf(text, { "deep/er/lib.scm": files["lib.scm"] })).toBe("1");
  });

  test("pass on what they add to their interfaces", () => {
    const all = `(define-module (all))
      (for-each (lambda (name) (module-use! (module-public-interface (current-module)) (resolve-interface name)))
                '((lib)))`;
    expect(outputOf("(use-modules (all)) (write one)", { ...files, "all.scm": all })).toBe("1");
  });
});

describe("a mistake is found", () => {
  test.each([
    ["(hash-set! (make-hash-table) 'key)", "wrong-arity"],
    ["(chdir)", "wrong-arity"],
    ["(hashq-ref '((a . 1)) 'a)", "wrong-type"],
    ["(+ 1 (getcwd))", "wrong-type"],
    ["(fluid-ref (make-parameter 1))", "wrong-type"],
    ["(throw 'b)", "uncaught-exception"],
  ])("in %s", (text, rule) => expect(findingsOf(text)).toEqual([`1 ${rule}`]));
});

test("a declared parameter can be bound", () => {
  const text = "(use-modules (ice-9 suspendable-ports)) (parameterize ((current-read-waiter list)) 1)";
  expect(findingsOf(text)).toEqual([]);
});

test("a library may abort to a prompt of its caller's", () => {
  const text = "(define-module (a) #:export (pause))\n(define (pause tag) (abort-to-prompt tag) (car 5))";
  expect(findingsOf(text)).toEqual(["2 wrong-type"]);
});

test.each([
  ['(format #t "~a" 1 2)', "leaves 1 of its arguments unused"],
  ['(format #t "~a ~a" 1)', "needs more arguments"],
  ['(format #t "~{~}" (list 1))', "does not end"],
  ['(make-regexp "(a")', "unmatched ("],
  ["(throw 'oops 1)", "uncaught throw to oops 1"],
  ['(scm-error \'misc-error "f" "bad ~a" \'(1) #f)', "f: bad 1"],
])("%s fails", (text, message) => expect(run(text, optionsFor({})).failure?.message).toContain(message));
