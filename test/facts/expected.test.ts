import { describe, expect, test } from "vitest";
import { analyseText } from "../../src/tasks/analyse.js";

const PRELUDE = "(define (one x) x) (one 1)";
const IMPORTS = /^(\(import( \([^)]*\))+\)|\(require \w+\))?/;

function findingsOf(text, dialect, isProject) {
  const sources = [{ file: "a.scm", text }];
  const project = isProject ? { sources, targets: ["a.scm"], dialect: undefined, tolerant: true } : undefined;
  const options = { file: "a.scm", dialect, project, readFile: (path) => (path === "a.scm" ? text : undefined) };
  const { findings, opaque } = analyseText(isProject ? "" : text, options).report;
  expect(opaque).toEqual([]);
  return findings;
}

const ASKS = `(define (fails? thunk) (guard (e (#t #t)) (thunk) #f))`;
const REPORTS = `(guard (e (#t (display "failed") (newline)))`;

describe.each([
  ["a program", false],
  ["a project", true],
])("in %s", (_, isProject) => {
  const failures = (text, dialect = "generic") =>
    findingsOf(text.replace(IMPORTS, `$& ${PRELUDE} `), dialect, isProject)
      .filter(({ rule }) => rule !== "uncaught-exception" && !rule.startsWith("dead-") && rule !== "unused-variable")
      .filter(({ rule }) => rule !== "discarded-value" || !text.includes("(display 2)"))
      .map(({ severity, rule }) => `${severity} ${rule}`);

  test.each([
    ["generic", "(guard (e (#t 1)) (/ 1 0))"],
    [
      "generic",
      "((call/cc (lambda (out) (with-exception-handler (lambda (e) ((call/cc (lambda (in) (out (lambda () 1)))))) (lambda () (/ 1 0))))))",
    ],
    ["generic", "(guard (e ((file-error? e) 1) ((error? e) 2)) (one 1 2))"],
    ["generic", "(guard (e ((not (string? e)) 1)) (5))"],
    ["generic", "(guard (e (#t #t)) (car 1) #f)"],
    ["generic", "(guard (e (else 1)) (guard (e ((symbol? e) 2)) (car 1)))"],
    ["generic", "(guard (e (else 1)) (for-each (lambda (x) (car x)) '(1)))"],
    ["generic", `${REPORTS} (car 1))`],
    ["generic", "(define (share a b) (guard (e (#t (display e) 0)) (/ a b))) (share 1 0)"],
    ["generic", "(call/cc (lambda (k) (with-exception-handler (lambda (e) (k 1)) (lambda () (car 1)))))"],
    ["generic", `${ASKS} (fails? (lambda () (one)))`],
    ["generic", `${ASKS} (define (rejected? t) (fails? (lambda () (t)))) (rejected? (lambda () (car 1)))`],
    ["generic", `${ASKS} (define-syntax bad? (syntax-rules () ((_ e) (fails? (lambda () e))))) (bad? (car 1))`],
    ["generic", "(define-syntax try (syntax-rules () ((_ f x) (guard (e (#t #f)) (f x))))) (try car 1)"],
    [
      "generic",
      "(define-syntax try (syntax-rules () ((_ x) (let ((t (lambda () x))) (guard (e (#t #f)) (t)))))) (try (car 1))",
    ],
    ["generic", "(import (scheme base) (srfi 64)) (test-equal 1 (guard (e (#t 1)) (car 1)))"],
    ["generic", "(import (scheme base) (srfi 64)) (define (refused t) (test-error (t))) (refused (lambda () (car 1)))"],
    [
      "generic",
      "(define-syntax check (syntax-rules () ((_ x y) (eq? (guard (e (#t 'error)) x) y)))) (check (car 1) 'error)",
    ],
    ["guile", "(false-if-exception (car 1))"],
    ["guile", "(catch 'wrong-type-arg (lambda () (display 1) (newline) (newline) (car 1) (newline)) list)"],
    [
      "guile",
      "(catch #t (lambda () (one)) (lambda (key . rest) (case key ((wrong-number-of-args) 1) (else (throw key)))))",
    ],
    ["guile", "(catch 'unbound-variable (lambda () (zork)) list)"],
    ["guile", "(with-exception-handler (lambda (e) 1) (lambda () (car 1)) #:unwind? #t)"],
    ["guile", "(define* (try t #:optional (else #f)) (catch #t t (lambda _ else))) (try (lambda () (car 1)))"],
    ["chez", "(guard (e ((assertion-violation? e) 1)) (car 1))"],
    ["chicken", "(import (chicken condition)) (handle-exceptions e 1 (car 1))"],
    ["chicken", "(import (chicken condition)) (condition-case (car 1) ((exn type) 1))"],
    ["gambit", "(with-exception-catcher (lambda (e) 1) (lambda () (car 1)))"],
    ["mit", "(ignore-errors (lambda () (car 1)))"],
    ["mit", "(call/cc (lambda (k) (bind-condition-handler (list condition-type:error) k (lambda () (car 1)))))"],
    ["racket", "(with-handlers ([exn:fail:contract:arity? (lambda (e) 1)]) (one))"],
    ["racket", "(with-handlers ([(lambda (e) #t) exn-message]) (car 1))"],
  ])("%s expects the failure of %s", (dialect, text) => expect(failures(text, dialect)).toEqual([]));

  test.each([
    ["generic", "(guard (e ((file-error? e) 1)) (one))"],
    ["generic", "(guard (e ((eq? e 'stop) 1) ((and (pair? e) (car e)) 2)) (one))"],
    ["generic", "(define (mine? e) (symbol? e)) (guard (e ((mine? e) 1)) (one))"],
    ["generic", "(define-record-type stop (make-stop) stop?) (guard (e ((stop? e) 1)) (one))"],
    ["generic", "(guard (e (#t (display e) (raise e))) (one))"],
    ["generic", "(define (die e) (display e) (exit 1)) (guard (e (#t (die e))) (one))"],
    ["generic", "(guard (e (#t (one))) (raise 1))"],
    ["generic", "(guard (e (#t #f)) (display 1) (newline) (one) (display 2) (newline))"],
    ["generic", "((guard (e (#t #f)) (lambda () (one))))"],
    ["generic", "((car (guard (e (#t #f)) (cons (lambda () (one)) 1))))"],
    ["generic", "(define (page t) (list (lambda () (guard (e (#t 500)) (t))))) ((car (page (lambda () (one)))))"],
    ["generic", "(with-exception-handler (lambda (e) 1) (lambda () (one)))"],
    ["generic", "(define (read-setting name) (guard (e (#t #f)) (one name 'default))) (read-setting 'a)"],
    ["generic", `(define (main) (one)) ${REPORTS} (main))`],
    ["generic", "(define (main) (display 1) (newline) (one) (display 2) (newline)) (guard (e (#t #f)) (main))"],
    ["generic", `${ASKS} (define (bad) (one)) (fails? bad) (bad)`],
    ["generic", "(define (twice t) (guard (e (#t #f)) (t)) (t)) (twice (lambda () (one)))"],
    ["generic", "(import (scheme base) (srfi 64)) (test-equal 1 (one))"],
    ["generic", "(import (scheme base) (chibi test)) (test 1 (one))"],
    ["generic", `(define (run-test t) ${REPORTS} (t))) (run-test (lambda () (one)))`],
    ["guile", "(catch 'system-error (lambda () (one)) list)"],
    ["guile", "(catch #t (lambda () (one)) (lambda (key . rest) (if (eq? key 'quit) 1 (apply throw key rest))))"],
    ["guile", "(with-exception-handler (lambda (e) 1) (lambda () (one)) #:unwind? #t #:unwind-for-type 'quit)"],
    ["chez", "(guard (e ((error? e) 1)) (one))"],
    ["chicken", "(import (chicken condition)) (condition-case (one) ((exn file) 1))"],
    ["racket", "(with-handlers ([exn:fail:filesystem? (lambda (e) 1)]) (one))"],
    ["racket", "(require rackunit) (check-not-exn (lambda () (one)))"],
  ])("%s does not expect that of %s", (dialect, text) =>
    expect(failures(text, dialect).filter((each) => !each.startsWith("note"))).toEqual(["error wrong-arity"]),
  );

  test("a handler for everything does not expect a misspelt name", () => {
    expect(failures("(guard (e (#t 1)) (zork))")).toEqual(["warning unbound-variable"]);
  });

  test.each([
    "(define (head x) (car x)) (guard (e (#t 1)) (head 1))",
    `${ASKS} (define (inner) (car 1)) (define (bad) (inner)) (fails? bad)`,
    "(import (scheme base) (srfi 64)) (define (head x) (car x)) (test-error (head 1))",
  ])("what is always caught is at most a note: %s", (text) => {
    expect(failures(text).filter((each) => each !== "note wrong-type")).toEqual([]);
  });

  test("a call that is to blame for a failure may be expected too", () => {
    const program = (handles) => `(define (head x) (car x)) (head '(1)) (guard (e ((${handles} e) 1)) (head 1))`;
    const shown = (text) => failures(text).filter((each) => !each.startsWith("note"));
    expect(shown(program("error?"))).toEqual([]);
    expect(shown(program("file-error?"))).toHaveLength(1);
  });

  test("a thunk that is handed on in very many ways is followed to the end", () => {
    const level = (n) => `(define (pass${n} t) ${`(pass${n + 1} t)`.repeat(40)})`;
    const text = `${[0, 1, 2, 3, 4].map(level).join("")} (define (pass5 t) (t)) (pass0 (lambda () (one)))`;
    expect(failures(`${ASKS} (fails? newline) ${text}`)).toEqual(["error wrong-arity"]);
  });

  test("a raise is no finding only under a handler that is sure to take it", () => {
    const rules = (text) => findingsOf(text, "generic", isProject).map(({ rule }) => rule);
    expect(rules('(guard (e ((error? e) 1)) (error "no"))')).toEqual([]);
    expect(rules("(guard (e (else 1)) (raise 'no))")).toEqual([]);
    expect(rules("(guard (e ((error? e) 1)) (raise 'no))")).toContain("uncaught-exception");
  });
});
