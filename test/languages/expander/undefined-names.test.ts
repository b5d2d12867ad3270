/** Code that absint does not see or expand must not hide the names that it cannot define. */
import { expect, test } from "vitest";
import { project, remarks } from "./support.js";

const rulesIn = (text: string, options = {}): string[] =>
  remarks(text, options).map((each) => each.replace(/^\S+ /, ""));

test.each(["(define! 'shim car)", "(module-define! (current-module) 'shim car)"])(
  "%s defines that name alone",
  (form) => {
    const code = `(define (f) (shim (absent))) (unless (defined? 'other) ${form})`;
    expect(rulesIn(code, { dialect: "guile" })).toEqual(["unbound-variable: absent is not defined"]);
    expect(rulesIn(`(define-module (m) #:export (f shim gone)) ${code}`)).toEqual([
      "unbound-variable: absent is not defined",
      "bad-export: gone is exported, but never defined or imported",
    ]);
  },
);

test.each([
  '(define! (string->symbol "absent") car)',
  "(for-each define! '(absent) (list car))",
  "(define-syntax-rule (give name) (define! 'name car))",
])("%s may define any name", (form) => {
  expect(rulesIn(`(define-module (m) #:export (f gone)) (define (f) (absent)) ${form}`)).toEqual([]);
});

test("a shared library defines only what its stub names", () => {
  const text = `(define-library (m) (export f get-pid) (import (chibi)) (include-shared "m")
    (begin (define (f) (call/cc (wait-for (absent))))))`;
  const stub = '(define-c int get_pid ()) (define-c int (wait-for "waitpid") (int))';
  expect(rulesIn(text, { files: { "m.stub": stub } })).toEqual([
    "unbound-variable: absent is not defined",
    "missing-import: call/cc is not imported; (scheme base) exports it",
  ]);
  const withC = (code: object) =>
    rulesIn(text, { files: { "m.stub": `${stub} (c-include-verbatim "more.c")`, ...code } });
  expect(withC({ "more.c": "int more;" })).toHaveLength(2);
  expect(withC({ "more.c": "sexp_define_foreign(ctx, env, name, 0, more);" })).toEqual([]);
  expect(withC({})).toEqual([]);
  expect(rulesIn(text)).toEqual([]);
});

const withTemplate = (template: string, rest = ""): string[] =>
  project({
    "a.scm": `(define-module (a) #:export (m)) (define-syntax-rule (m x body ...) ${template}) ${rest}`,
    "b.scm": "(define-module (b) #:export (parse)) (define (parse text) text)",
  }).findings;

test("a template's calls are looked up though the macro is never used", () => {
  expect(withTemplate("(define (x y) (let ((z (cond (y (parse y))))) (list (parse z) (absent))))").sort()).toEqual([
    "a.scm missing-import: parse is not imported; (b) exports it",
    "a.scm unbound-variable: absent is not defined",
  ]);
  expect(withTemplate("(list (parse x) (absent))", "(m 1)")).toHaveLength(2);
});

test.each([
  "(let ((parse x)) (parse 1))",
  "(let parse () (parse))",
  "(begin (define (parse) 1) (parse))",
  "(x (parse 1))",
  "'(parse 1)",
  "(case x ((parse) 1))",
  "(m (parse 1))",
  "(begin (body 1) ...)",
])("%s needs no import", (template) => expect(withTemplate(template)).toEqual([]));
