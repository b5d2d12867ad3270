import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_MEMBERS } from "../../src/domain/abstract/escapes.js";
import { check } from "../../src/index.js";
import { analyseText } from "../../src/tasks/analyse.js";
import { schemePrograms } from "../generate/index.js";
import { sampling } from "../support/soundness.js";

function projectReport(files, options = {}) {
  const sources = Object.entries(files).map(([file, text]) => ({ file, text }));
  const project = { sources, targets: Object.keys(files), dialect: undefined, tolerant: true };
  return analyseText("", { witness: false, ...options, project, readFile: (path) => files[path] }).report;
}

const shown = (files) =>
  projectReport(files)
    .findings.filter(({ severity }) => severity !== "note")
    .map(({ at, severity, rule }) => `${at.file}:${at.line} ${severity} ${rule}`);

/** A project has no result, so the script keeps its last value in a variable. */
function expectCovered(script, options = {}) {
  const text = `${script}\n(if #f #f)`;
  const report = projectReport({ "main.scm": text }, { ...options, file: "main.scm" });
  const { complete, violations } = check(text, { file: "main.scm", report, maxSteps: 50_000 });
  expect({ complete, violations }).toEqual({ complete: true, violations: [] });
}

const many = (item) => Array.from({ length: MAX_MEMBERS + 10 }, (_, index) => item(index)).join(" ");

describe("the analysis of a project covers the runs of its scripts", () => {
  test.each([0, 1])("generated ones, at k = %i", (k) => {
    const programs = fc.oneof(schemePrograms({ size: 3 }), schemePrograms({ size: 3, exceptions: true }));
    fc.assert(
      fc.property(programs, (text) => expectCovered(text, { k })),
      sampling(15),
    );
  });

  test.each(
    ["flow", "exceptions", "findings"].flatMap((folder) =>
      readdirSync(`test/programs/${folder}`).flatMap((file) =>
        file.endsWith(".scm") ? `test/programs/${folder}/${file}` : [],
      ),
    ),
  )("%s", (file) => expectCovered(readFileSync(file, "utf8")));

  test.each([
    ["procedures", `(define (call f) (f 1)) ${many((n) => `(call (lambda (x${n}) (list x${n})))`)}`],
    [
      "pairs that hold procedures",
      `(define (call p) ((car p) p)) ${many((n) => `(call (list (lambda (x${n}) x${n})))`)}`,
    ],
    [
      "pairs that are changed",
      `(define (mark! p) (set-car! p 'seen)) ${many((n) => `(define p${n} (list 0)) (mark! p${n}) (define v${n} (car p${n}))`)}`,
    ],
    ["symbols", `(define (same s) s) ${many((n) => `(define v${n} (same 's${n}))`)}`],
  ])("where more %s meet than an address holds", (_, text) => expectCovered(text));
});

describe("the solver of a project", () => {
  const library = (code) => `(define-library (l) (export f) (import (scheme base)) (begin\n${code}))`;

  test("keeps a wrong call between modules apart from unknown callers", () => {
    const main = "(import (scheme base) (l)) (f 5)";
    expect(shown({ "l.sld": library("(define (f x) (car x))"), "main.scm": main })).toEqual([
      "main.scm:1 warning wrong-type",
    ]);
    expect(shown({ "l.sld": library("(define (f x) (car x))") })).toEqual([]);
  });

  test("goes on past any number of errors", () => {
    const lines = Array.from({ length: 30 }, () => "(car 1)");
    expect(shown({ "a.scm": lines.join("\n") })).toEqual(
      lines.map((_, index) => `a.scm:${index + 1} error wrong-type`),
    );
  });

  test("finds a use before its definition", () => {
    expect(shown({ "a.scm": "(display x)\n(define x 1)" })).toEqual(["a.scm:1 error uninitialised-variable"]);
  });

  test("lets no script that never ends hide another", () => {
    const files = { "a.scm": "(let loop () (loop))", "b.scm": "(car 1)" };
    expect(shown(files)).toEqual(["b.scm:1 error wrong-type"]);
  });

  test("lets an eval change only its own top level", () => {
    const wrong = "(define (f x) x)\n(f 1 2)";
    const files = { "a.scm": `${wrong}\n(eval (read))`, "b.scm": wrong };
    expect(shown(files)).toEqual(["a.scm:2 warning wrong-arity", "b.scm:2 error wrong-arity"]);
  });
});

describe("in a project", () => {
  test("a script that is mostly procedures which nothing names is a library", () => {
    const procedures = Array.from({ length: 8 }, (_, index) => `(define (f${index}) ${index})`).join("\n");
    expect(shown({ "a.scm": `(define (g) (car 1))\n${procedures}\n(newline)` })).toEqual(["a.scm:1 error wrong-type"]);
    expect(shown({ "a.scm": "(define (g) (car 1))\n(newline)" })).toEqual(["a.scm:1 warning dead-procedure"]);
  });

  test("an unbound name is reported at its first three uses", () => {
    expect(shown({ "a.scm": "(display zork)\n".repeat(5) })).toHaveLength(3);
  });

  test("a name that another system defines is no bad export", () => {
    const library = (name) =>
      `(define-library (l) (export ${name}) (import (scheme base)) (cond-expand (gauche (begin (define f 1))) (else)))`;
    expect(shown({ "l.sld": library("f") })).toEqual([]);
    expect(shown({ "l.sld": library("g") })).toEqual(["l.sld:1 error bad-export"]);
  });

  test("a macro's stand-in for other systems makes no syntax error of its use", () => {
    const macro = (rule) => `(begin (define-syntax m (syntax-rules () ${rule})))`;
    const library = `(define-library (l) (export m) (import (scheme base)) (cond-expand (gauche ${macro("((_ a b) 1)")}) (else ${macro("((_ a) 1)")})))`;
    expect(shown({ "l.sld": library, "a.scm": "(import (l)) (m 1 2)" })).toEqual([]);
  });
});

test("a quoted list too long for one address is summarised, and does not escape", () => {
  const script = `(for-each (lambda (item) (car item)) '(${many((index) => index)}))`;
  expect(shown({ "main.scm": script })).toEqual(["main.scm:1 error wrong-type"]);
});
