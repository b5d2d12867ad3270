import { describe, expect, test } from "vitest";
import { analyse } from "../../src/index.js";
import { lintProject } from "../../src/tasks/lint.js";
import { projectWith } from "../project/support.js";
import { findings, told, verdicts } from "./support.js";

const placed = (text: string, options = {}) =>
  findings(text, options).map(({ at, severity, rule }) => `${at.line} ${severity} ${rule}`);

describe("a note that context explains", () => {
  test.each([
    ["a helper used at two types", "(define (id x) x)\n(car (id '(1)))\n(+ 1 (id 2))"],
    ["two helpers deep", "(define (id x) x)\n(define (pass x) (id x))\n(car (pass '(1)))\n(+ 1 (pass 2))\n(id 'a)"],
    [
      "a constructor used at two types",
      '(define (wrap x) (cons x 0))\n(+ 1 (car (wrap 1)))\n(string-length (car (wrap "s")))',
    ],
    [
      "message dispatch",
      "(define (make) (lambda (m) (case m ((size) 3) ((run) (lambda () 4)))))\n(define obj (make))\n(+ (obj 'size) ((obj 'run)))",
    ],
  ])("is dropped: %s", (_name, text) => {
    expect(verdicts(text, { refine: false })).toContain("note wrong-type");
    expect(verdicts(text)).toEqual([]);
  });

  test("leaves the flows those of the chosen policy", () => {
    const text = "(define (id x) x)\n(define a (id '(1)))\n(define b (id 2))\n(car a)";
    const flows = (refine: boolean) => ({ ...analyse(text, { refine }), findings: [], stats: {} });
    expect(flows(true)).toEqual(flows(false));
    expect(flows(true).variables.find(({ name }) => name === "a")?.values.constants).toEqual(["2"]);
  });
});

describe("blame", () => {
  const FIRST = "(define (first-of x) (car x))\n(first-of '(1))\n";

  test("stands at the call, with a route that ends at the failing place", () => {
    const text = `${FIRST}(first-of 5)`;
    const [{ at, severity, message, route, cause }, ...others] = findings(text);
    expect({ line: at.line, severity, others }).toEqual({ line: 3, severity: "warning", others: [] });
    expect(message).toMatch(/^this call must fail at a.scm:1:22: in first-of, car expects a pair, but is given 5/);
    expect(told(text, route).at(-1)).toBe("(car: given to car");
    expect(cause).toEqual({ file: "a.scm", line: 3, column: 11 });
  });

  test("finds a zero that the first analysis took for any number", () => {
    const text =
      "(define (id x) x)\n(car (id '(1)))\n(id (string-length (read-line)))\n(define (half n) (/ 2 (id n)))\n(half 1)\n(half 0)";
    expect(placed(text, { refine: false }).join()).not.toContain("division-by-zero");
    expect(placed(text)).toContain("6 warning division-by-zero");
  });

  test("passes over a call that others use well", () => {
    expect(placed(`${FIRST}(define (via x) (first-of x))\n(via '(2))\n(via 5)`)).toEqual(["5 warning wrong-type"]);
  });

  test("finds each of many calls, and what lies behind them", () => {
    const text = `${FIRST}${"(first-of 5)\n".repeat(30)}(define (id x) x)\n(id 1)\n(cdr (if (read) (id 'a) '(1)))`;
    expect(verdicts(text)).toEqual([...new Array(30).fill("warning wrong-type"), "note wrong-type"]);
  });

  test.each([
    ["may return", "(define (f n x) (if (> n 0) (car x) 0))\n(f 1 '(1))\n(f (length (command-line)) 5)"],
    [
      "may jump out",
      "(define (f k x) (if (read) (k 0)) (car x))\n(f - '(1))\n(call/cc (lambda (k) (f (lambda (v) (k v)) 5)))",
    ],
    ["may exit", "(define (f x) (if (read) (exit 0)) (car x))\n(f '(1))\n(f 5)"],
  ])("spares a call that %s", (_name, text) => {
    expect(verdicts(text).filter((verdict) => !verdict.startsWith("note"))).toEqual([]);
    expect(verdicts(text)).toContain("note wrong-type");
  });

  test("reaches a loop in an exported procedure", async () => {
    const project = projectWith({
      "m.scm": `(define-module (m) #:export (walk all))
(define (walk f n) (let loop ((i 0)) (f i) (when (< i n) (loop (+ i 1)))))
(define (all n) (walk cons n))`,
    });
    const { findings } = lintProject(await project.open(), {}).report;
    expect(findings.map(({ at, severity, rule }) => `${at.line} ${severity} ${rule}`)).toEqual([
      "3 warning wrong-arity",
    ]);
  });

  test("falls on a callback that can never be called, though the list may be empty", () => {
    expect(placed("(map (lambda (a b) a) (command-line))")).toEqual(["1 warning wrong-arity"]);
  });
});

describe("going past errors", () => {
  test("has no limit, in any language", () => {
    expect(verdicts("(car 1)\n".repeat(200))).toEqual(new Array(200).fill("error wrong-type"));
    const chain = Array.from({ length: 20 }, (_, index) => `f${index} x = if (x + True) (f${index + 1} x) 0;`);
    const core = findings(`${chain.join("\n")}\nf20 x = x;\nmain = f0 1`, { language: "core" });
    expect(core.filter(({ severity }) => severity === "error")).toHaveLength(20);
  });

  test.each([
    ["a variable that failed a check", "(define (later) 1)\n(define (f x) (car x) (display x) (later))\n(f 5)"],
    [
      "a field that it would have set",
      "(define v (vector #f))\n(vector-set! v 0)\n(if (vector-ref v 0) (display 1) (display 2))",
    ],
    ["a procedure that it was given", "(define (g x) x)\n(vector-map g)"],
  ])("calls nothing dead because of %s", (_name, text) => {
    expect(verdicts(text).filter((verdict) => !verdict.startsWith("note"))).toEqual([expect.stringMatching(/^error/)]);
  });
});

describe("a missing arm", () => {
  test.each([
    ["(if (read) 1)", "the if at a.scm:1:13 has no else"],
    ["(when (read) 1)", "the when at a.scm:1:13 may skip its body"],
    ["(unless (read) 1)", "the unless at a.scm:1:13 may skip its body"],
    ["(cond ((read) 1) ((read) 2))", "the cond at a.scm:1:13 has no else"],
    ["(case (read) ((a) 1))", "the case at a.scm:1:13 has no else"],
  ])("of %s is a warning at the first use", (form, why) => {
    const text = `(define (f) ${form})\n(+ 1 (f))\n(* 2 (f))`;
    expect(placed(text)).toEqual(["2 warning unspecified-value", "3 note wrong-type"]);
    expect(findings(text)[0].message).toContain(why);
  });

  test.each([
    [
      "follows less, equal and greater",
      "(define (f n) (cond ((< n 0) 1) ((zero? n) 2) ((> n 0) 3)))\n(+ 1 (f (* (current-second) -1)))",
      ["note wrong-type"],
    ],
    [
      "is taken only by an unknown key",
      "(define (f x) (case x ((a) 1) ((b) 2)))\n(+ 1 (f (frob)))",
      ["note wrong-type", "warning unbound-variable"],
    ],
    [
      "is taken only by a character that may be any",
      "(define (f c) (case c ((#\\a) 1) ((#\\b) 2)))\n(+ 1 (f (integer->char (current-jiffy))))",
      ["note wrong-type"],
    ],
    ["is never taken", "(define (f x) (case x ((a) 1) ((b) 2)))\n(+ (f 'a) (f 'b))", []],
    ["is no more than a statement", "(define (f) (when (read) (display 1)) 2)\n(+ 1 (f))", []],
    ["is spelt (if #f #f)", "(define (f) (if (read) 1 (if #f #f)))\n(+ 1 (f))", ["note wrong-type"]],
    [
      "is not where the value comes from",
      "(define (f) (when (read) (display 1)))\n(f)\n(+ 1 (if (read) 1 (newline)))",
      ["note wrong-type"],
    ],
  ])("is no warning if it %s", (_name, text, expected) => {
    expect(verdicts(text)).toEqual(expected);
  });
});

describe("the notes about one mixed value", () => {
  const uses = (count: number) => `(define (next) (read))\n${"(car (next))\n".repeat(count)}`;

  test("are one note, which lists the other places", () => {
    const [note, ...others] = findings(uses(5));
    expect(others).toEqual([]);
    expect(note.message).toMatch(/; so may 4 other places$/);
    expect(note.alike?.map(({ line }) => line)).toEqual([3, 4, 5, 6]);
    expect(note.cause).toEqual({ file: "a.scm", line: 1, column: 16 });
  });

  test("stay apart if they are few, or without refinement", () => {
    expect(findings(uses(3))).toHaveLength(3);
    expect(findings(uses(5), { refine: false })).toHaveLength(5);
  });

  test("leave out a place that a comment silences", () => {
    const [note] = findings(uses(6).replace("(car", "; absint: ignore wrong-type\n(car"));
    expect([note.at, ...(note.alike ?? [])].map(({ line }) => line)).toEqual([4, 5, 6, 7, 8]);
  });
});
