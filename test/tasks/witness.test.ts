/** Witness runs: what they show, what they must not, and how `check` treats them. */
import { describe, expect, test } from "vitest";
import { Budget } from "../../src/engine/budget.js";
import type { Finding, Report } from "../../src/facts/report.js";
import { type AnalyseOptions, analyse, check, run } from "../../src/index.js";
import { analyseText } from "../../src/tasks/analyse.js";
import { witnessed } from "../../src/tasks/witness.js";

/** No analysis can tell how long the result is, so the `car` on line 2 is only a note. */
const PRELUDE = `(define (drop l n) (if (< n 1) l (drop (if (pair? l) (cdr l) l) (- n 1))))
(define (nth l n) (car (drop (map abs l) (string-length (make-string n)))))
`;
const FAILS = "(nth '(1 2) 2)";

const reportOf = (text: string, options: AnalyseOptions = {}): Report => analyse(text, { file: "a.scm", ...options });
const seenIn = ({ findings }: Report): Finding[] => findings.filter(({ witness }) => witness);
const stackOf = ({ witness }: Finding): string => witness?.stack.map(({ line }) => line).join(" ") ?? "";
/** The rule and the lines of the stack of each witnessed finding. */
const seen = (text: string, options?: AnalyseOptions): string[] =>
  seenIn(reportOf(PRELUDE + text, options)).map((finding) => `${finding.rule} ${stackOf(finding)}`);

describe("a witness", () => {
  test("makes an error of a note, with the real value, a route and the stack", () => {
    const text = `${PRELUDE}(define (last l)\n (nth l (length l)))\n(nth '(1) 0)\n(display (last '(1 2)))`;
    const [finding] = seenIn(reportOf(text));
    expect(finding).toMatchObject({ severity: "error", rule: "wrong-type", at: { line: 2 } });
    expect(finding.message).toMatch(/^in nth, car expects a pair, but is given the empty list/);
    expect(finding.route?.at(-1)?.phrase).toBe("given to car");
    expect(stackOf(finding)).toBe("2 4 6");
    expect(reportOf(text, { witness: false }).findings.map(({ severity }) => severity)).toEqual(["note"]);
  });

  test("promotes a warning that is blamed on a caller, and keeps it at the call", () => {
    const text = "(define (head x) (car x))\n(head (list 1))\n(head 'north)";
    expect(reportOf(text).findings).toMatchObject([
      { severity: "error", at: { line: 3 }, witness: { stack: [{ line: 1 }, { line: 3 }] } },
    ]);
    expect(check(text).violations).toEqual([]);
  });

  test("is not needed where the error is certain", () => {
    expect(reportOf("(car 5)").findings).toEqual([expect.not.objectContaining({ witness: expect.anything() })]);
  });

  test("tells of a call of error, with its irritants", () => {
    const text = `(define (f n) (if (even? n) (error "too even:" n) n))\n(for-each f (iota 3 1))`;
    expect(seenIn(reportOf(text))).toMatchObject([
      { rule: "uncaught-exception", message: "in f, an exception is not caught: too even: 2" },
    ]);
  });

  test("has a bounded stack, which keeps the outermost call", () => {
    const chain = Array.from({ length: 40 }, (_, n) => `(define (f${n}) (+ 1 ${n < 39 ? `(f${n + 1})` : FAILS}))`);
    const [{ witness }] = seenIn(reportOf(`${PRELUDE}${chain.join("\n")}\n(f0)`));
    expect([witness?.stack.length, witness?.stack.at(-1)?.line]).toEqual([20, 43]);
  });

  test.each([
    ["lazy", "(define (f l n) (if (= n 0) (car l) (f (cdr l) (- n 1))))\n(f (iota 2) 2)", "wrong-type"],
    [
      "core",
      "f xs n = case xs of <2> y ys -> if (n == 0) y (f ys (n - 1)) ;\nmain = f (Pack{2,2} 1 Pack{1,0}) (2 * 3)",
      "missing-case",
    ],
  ] as const)("is found in %s", (language, text, rule) => {
    expect(seenIn(reportOf(text, { language }))).toMatchObject([{ rule, severity: "error" }]);
    expect(check(text, { language }).violations).toEqual([]);
  });

  test.each([
    ["a guard declines", `(guard (e ((symbol? e) 0)) ${FAILS})`],
    ["a guard raises again", `(guard (e (#t (display e) (raise e))) ${FAILS})`],
    ["follows one of the same words that was caught", `(guard (e (#t 0)) (car (drop '(1) 1))) ${FAILS}`],
    [
      "follows output and the program's own file",
      `(with-output-to-file "f" newline) (read (open-input-file "f")) ${FAILS}`,
    ],
    ["follows the clock and a random number", `(current-jiffy) (random 9) ${FAILS}`],
    ["an SRFI 64 test counts", `(import (srfi 64)) (test-begin "a") (test-error (car 0)) (test-eqv 1 ${FAILS})`],
    ["a chibi test counts", `(import (chibi test)) (test-error (car 0)) (test 1 ${FAILS})`],
  ])("is a failure that %s", (_, text) => {
    expect(seen(text)).toEqual([expect.stringMatching(/^wrong-type 2 3/)]);
    expect(check(PRELUDE + text).violations).toEqual([]);
  });

  test("is a failure in a RackUnit check, though not a check that is merely wrong", () => {
    const module = (text: string): string => `#lang racket\n(require rackunit) ${PRELUDE.replace("\n", " ")}${text}`;
    expect(seenIn(reportOf(module(`(check-equal? 1 2) (check-equal? ${FAILS} 1)`))).map(stackOf)).toEqual(["2 3 3"]);
    expect(seenIn(reportOf(module(`(test-case "a" (check-equal? (nth '(1) 0) 2))`)))).toEqual([]);
  });

  test("may follow a built-in of which only an analysis needs to fear more", () => {
    expect(seen(`(resolve-module '(guile)) ${FAILS}`, { dialect: "guile" })).toEqual(["wrong-type 2 3"]);
  });

  test("of a raise stands where the object was first raised", () => {
    const raising = "(define (f n) (if (odd? n) (raise 'odd) n))\n";
    expect(seen(`${raising}(guard (e (#t\n(raise e))) (f (nth '(1) 0)))`)).toEqual(["uncaught-exception 3 5 4"]);
    expect(seen(`${raising}(guard (e (#t 0)) (f 1))\n(if (odd? (nth '(1) 0)) (raise 'odd))`)).toEqual([
      "uncaught-exception 5",
    ]);
  });
});

describe("no witness", () => {
  test.each([
    ["is caught", `(guard (e (#t 0)) ${FAILS})`],
    ["a handler returns from", `(with-exception-handler (lambda (e) 0) (lambda () ${FAILS}))`],
    [
      "refuses other systems",
      `(define (f) (cond-expand (guile ")") (mit 2) (else (error "no")))) (if (odd? (nth '(1) 0)) (f))`,
    ],
    ["a test expects", `(import (srfi 64)) (test-begin "a") (test-expect-fail 1) (test-eqv 1 ${FAILS})`],
    ["a comment silences at the call", `${FAILS} ; absint: ignore wrong-type`],
    ...[
      "(read)",
      '(file-exists? "f")',
      '(guard (e (#t 0)) (open-input-file "f"))',
      '(guard (e (#t 0)) (delete-file "f"))',
      "(command-line)",
      '(get-environment-variable "HOME")',
      "(guard (e (#t 0)) (nowhere))",
      "(eval 1)",
      '(guard (e (#t 0)) (string-set! "abc" 0 #\\a))',
    ].map((before) => [`follows ${before}`, `${before} ${FAILS}`]),
    ...[
      "(do ((i 0 (+ i 1))) ((= i 1000000)))",
      "(make-vector 50000000 0)",
      "(make-vector 500000000 0)",
      "(expt 7 100000000)",
      "(let ((l (iota 50000))) (do ((i 0 (+ i 1))) ((= i 5000)) (length l)))",
      '(let loop ((s "a") (n 0)) (if (< n 28) (loop (string-append s s) (+ n 1))))',
    ].map((before) => [`lies behind ${before}`, `${before} ${FAILS}`]),
    ["takes bad luck", "(nth '(1) (if (< (random 1.0) 0.5) 1 0)) "],
    ["takes a fast machine", "(let ((t (current-jiffy))) (if (< (- (current-jiffy) t) 5000) (nth '() 0)))"],
    ["depends on the order of operands", "(define n 5) (list (nth '(1) n) (begin (set! n 0) 1))"],
    ["depends on what assert gives", "(car (assert (memq 'a '(a))))"],
    ["depends on what hash-set! gives", "(+ 1 (hash-set! (make-hash-table) 1 2))"],
    ["depends on surplus values", "(define (two) (values 1 2)) (+ 1 (two))"],
    ["depends on a float over zero", "(/ 1. 0)"],
    ["depends on an exact product", "(vector-ref (vector 1) (* 0 1.5))"],
    ["depends on shared constants", `(unless (eq? '(a) '(a)) ${FAILS})`],
  ])("comes of a failure that %s", (_, text) => {
    const report = reportOf(PRELUDE + text);
    expect([seenIn(report), report.complete]).toEqual([[], true]);
  });
});

test("running out of time in a run makes the report incomplete", () => {
  const { report, facts } = analyseText(PRELUDE + FAILS, { witness: false });
  expect(facts && witnessed(report, facts, new Budget({ seconds: -1 }))).toMatchObject({
    complete: false,
    exhausted: "time",
  });
});

describe("in a project", () => {
  const LIBRARY = `(define-library (lists) (import (scheme base)) (export nth) (begin ${PRELUDE}))`;
  const lint = (files: Record<string, string>): string[] => {
    const sources = Object.entries(files).map(([file, text]) => ({ file, text }));
    const project = { sources, targets: Object.keys(files), dialect: undefined, tolerant: true };
    const { report } = analyseText("", { project, readFile: (path) => files[path] });
    return seenIn(report).map(({ witness }) => witness?.stack.map(({ file }) => file).join(" ") ?? "");
  };

  test("each script runs on its own, after its imports", () => {
    const state = "(define-library (state) (import (scheme base)) (export box) (begin (define box (vector 0))))";
    const script = (text: string): string => `(import (scheme base) (scheme read) (lists) (state)) ${text}`;
    expect(
      lint({
        "a.scm": script("(vector-set! box 0 9) (read) (nth '() 0)"),
        "b.scm": script("(nth '(1) (vector-ref box 0))"),
        "c.scm": script("(nth '(1) (+ 1 (vector-ref box 0)))"),
        "lists.sld": LIBRARY,
        "state.sld": state,
      }),
    ).toEqual(["lists.sld c.scm"]);
  });

  test("what one script needs of the library stops no other", () => {
    const files = { "a.scm": "(import (chicken process-context)) (display (command-line-arguments))" };
    expect(lint({ ...files, "b.scm": `(import scheme) ${PRELUDE}${FAILS}` })).toEqual(["b.scm b.scm"]);
  });

  test("a module that nothing imports runs too", () => {
    const tests = `(define-library (tests) (import (scheme base) (lists)) (begin ${FAILS}))`;
    expect(lint({ "lists.sld": LIBRARY, "tests.sld": tests })).toEqual(["lists.sld tests.sld"]);
  });

  test("a Racket module runs its test submodule, though not for its importers", () => {
    const files = {
      "lists.rkt": `#lang racket\n(provide nth) ${PRELUDE}(module+ test (require rackunit) (check-eqv? ${FAILS} 1))`,
      "main.rkt": `#lang racket\n(require "lists.rkt") (if (odd? (nth '(1) 0)) (error "odd") 0)`,
    };
    expect(lint(files)).toEqual(["lists.rkt lists.rkt lists.rkt", "main.rkt"]);
  });

  test("a part of another program does not", () => {
    expect(lint({ "a.scm": `${PRELUDE}${FAILS} (helper)`, "b.scm": "(define (helper) 1)" })).toEqual([]);
  });
});

describe("check", () => {
  const text = `${PRELUDE}(nth '(1) 0) ${FAILS}`;
  const report = reportOf(text);
  const violations = (program: string, given: Report): string[] =>
    check(program, { file: "a.scm", report: given }).violations.map(({ message }) => message);
  const claiming = (program: string, steps: number): Report => {
    const [finding] = seenIn(report);
    const findings = [{ ...finding, witness: { steps, stack: [finding.at] } }];
    return { ...reportOf(program, { witness: false }), findings };
  };

  test("lets the place of a witnessed error succeed, but not that of a certain one", () => {
    expect([check(text).violations, violations(text, report)]).toEqual([[], []]);
    const findings = report.findings.map(({ witness: _, ...finding }) => finding);
    expect(violations(text, { ...report, findings })).toEqual([expect.stringContaining("always fails")]);
  });

  test.each(["scheme", "lazy"] as const)(
    "catches a blamed call that returns, by a tail call too, in %s",
    (language) => {
      const program = (argument: string): string =>
        `(define (id x) x) (define (head x) (id (car x)))\n(+ (head (list 1))\n(head ${argument}))`;
      const options = { language, witness: false };
      const { findings } = reportOf(program("'two"), { ...options, language: "scheme" });
      expect(findings).toMatchObject([{ severity: "warning", at: { line: 3 } }]);
      const given = { ...reportOf(program("'(2)"), options), findings };
      expect(violations(program("'(2)"), given)).toEqual([expect.stringContaining("this call returns")]);
    },
  );

  test("catches a witness that the run contradicts, unless it has read input", () => {
    const working = `${PRELUDE}(nth '(1) 0)`;
    const reading = `${PRELUDE}(read) (nth '(1) 0)`;
    expect(violations(text, claiming(text, 5))).toEqual([expect.stringContaining("by step 5")]);
    expect(violations(working, claiming(working, 500))).toEqual([expect.stringContaining("by step 500")]);
    expect(violations(reading, claiming(reading, 500))).toEqual([]);
  });
});

test("run places a failure that is raised again by its identity, not by its words", () => {
  const text = "(guard (e (#t (guard (other (#t 0))\n(car 0)) (raise e)))\n(car 0))";
  expect(run(text).failure?.at.line).toBe(3);
});

test("a run that changes a constant leaves it as it was for the next", () => {
  const text = '(define seen \'(0))\n(set-car! seen (+ (car seen) 1))\n(if (= (car seen) 1) (error "first time"))';
  const raised = analyse(text).findings.find(({ rule }) => rule === "uncaught-exception");
  expect(raised).toMatchObject({ severity: "error", witness: { stack: [{ line: 3 }] } });
  expect(check(text)).toMatchObject({ sound: true, run: "failed" });
});
