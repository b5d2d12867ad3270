/** The loader's rules, on whole projects. */
import { describe, expect, test } from "vitest";
import { project } from "./support.js";

const library = (name, ...declarations) => `(define-library (${name}) ${declarations.join(" ")})`;
const BASE = "(import (scheme base))";
const CLEAN = { findings: [], opaque: [] };

describe("libraries", () => {
  test("one with no clause for this dialect has unknown exports", () => {
    const files = {
      "a.sld": library("a", "(export f) (cond-expand (other (export g) (begin (define f 1) (define g 2))))"),
      "b.sld": library("b", BASE, "(import (only (a) f g)) (begin (f g))"),
    };
    expect(project(files)).toMatchObject(CLEAN);
  });

  test("a project's own standard library may rest on one that imports it", () => {
    const files = {
      "base.sld": library("scheme base", "(export id) (import (helper))"),
      "helper.sld": library("helper", "(export id)", BASE, "(cond-expand (else #f)) (begin (define (id x) x))"),
    };
    expect(project(files)).toMatchObject(CLEAN);
  });

  test("an unused import is named as it is written, unless cond-expand chose it", () => {
    expect(project({ "a.scm": "(use-modules (srfi srfi-1))" }).findings).toEqual([
      "a.scm unused-import: (srfi srfi-1) is imported, but none of its names is used",
    ]);
    expect(project({ "a.sld": library("a", "(cond-expand (r7rs (import (srfi 1))))") })).toMatchObject(CLEAN);
  });

  test("a missing import is named as its dialect writes it", () => {
    expect(project({ "a.scm": "(define-module (a)) (take-right '(1) 1)" }).findings).toEqual([
      "a.scm missing-import: take-right is not imported; (srfi srfi-1) exports it",
    ]);
  });

  test("a macro that cannot be expanded at top level may define what is exported", () => {
    const code = "(define-macro (make) (getpwuid 0)) (make)";
    expect(project({ "a.scm": `(define-module (a) #:export (f)) ${code}` }).findings).toEqual([]);
  });

  test("a variant for another system may import what only that system has", () => {
    const text = "(library (a) (export) (import (only (rnrs) its-own)) its-own)";
    expect(project({ "a.ikarus.sls": text }).findings).toEqual([]);
    expect(project({ "a.sls": text }).findings).toEqual([expect.stringContaining("bad-export")]);
  });

  test("a Racket collection is found by its folder", () => {
    const files = {
      "shop/stock.rkt": "#lang racket/base\n(provide count) (define count 1)",
      "shop/main.rkt": "#lang racket/base\n(require shop/stock) (add1 count)",
    };
    expect(project(files)).toMatchObject({ ...CLEAN, program: { hints: [] } });
  });

  test("a dotted name is the same as a list", () => {
    const files = { "x.sld": library("a.b", "(export f)", BASE, "(begin (define f 1))"), "y.scm": "(import (a b)) f" };
    expect(project(files, "chicken")).toMatchObject({ ...CLEAN, program: { hints: [] } });
  });

  test("a script that imports no standard library has the dialect's names all the same", () => {
    expect(project({ "a.sps": "(import (srfi :1)) (define x (iota 1))" }).findings).toEqual([]);
    expect(project({ "a.scm": "(import (scheme write)) (write (car 1))" }).findings).toEqual([
      "a.scm missing-import: car is not imported; (scheme base) exports it",
    ]);
  });

  test("a name that is defined twice", () => {
    expect(project({ "a.sld": library("a", BASE, "(begin (define x 1)\n(define x 2))") }).findings).toEqual([
      "a.sld duplicate-definition: x is defined again; the definition at line 1 is replaced",
    ]);
  });
});

describe("scripts that are loaded by hand", () => {
  const SWAP = "(define-syntax swap! (syntax-rules () ((_ a b) (let ((t a)) (set! a b) (set! b t)))))";
  const USE = "(define x 1) (define y 2) (swap! x y)";

  test("borrow a macro on which all agree", () => {
    expect(project({ "a.scm": SWAP, "b.scm": SWAP, "c.scm": USE })).toMatchObject(CLEAN);
    const other = "(define-syntax swap! (syntax-rules () ((_ a b) 0)))";
    expect(project({ "a.scm": SWAP, "b.scm": other, "c.scm": USE }).opaque).toEqual(["(swap! x y)"]);
  });

  test("may use what another defines through a macro", () => {
    const maker = "(define-macro (make name) `(define ,(symbol-append 'n: name) 1)) (make plus)";
    expect(project({ "a.scm": "(list n:plus n:minus)", "b.scm": maker }).findings).toEqual([
      expect.stringContaining("a.scm unbound-variable: n:minus is not defined"),
    ]);
  });

  test("what another takes from one is exposed", () => {
    const { program } = project({ "a.scm": "(define (f) 1) (define (g) 2) 3", "b.scm": "(f)" });
    expect(program.exposed.map(({ name }) => name)).toEqual(["f"]);
  });

  test("are fragments if they rest on another, or on a file that is missing", () => {
    const { program } = project({
      "whole.scm": '(load "shared.scm") (define (f) 1) (f)',
      "part.scm": '(load "shared.scm") (load "own.scm") (f)',
      "lacking.scm": '(load "gone.scm") 1',
      "shared.scm": "1",
      "own.scm": "2",
    });
    expect([...program.fragments].map(({ file }) => file).sort()).toEqual(["lacking.scm", "own.scm", "part.scm"]);
  });

  test("lend the names that opaque code mentions", () => {
    const { program } = project({ "a.scm": "(define (f) 1) (define (g) 2) 3", "b.scm": "(list (macro () f))" });
    expect(program.exposed.map(({ name }) => name)).toEqual(["f"]);
  });

  test("a file that cannot all be read gets only a few unbound names", () => {
    const { findings } = project({ "a.scm": "(list #<x>) a1 a2 a3 a4 a5 a6 a7" });
    expect(findings.filter((finding) => finding.includes("unbound-variable"))).toHaveLength(5);
  });

  test("a name of several lines is cut short", () => {
    expect(project({ "a.scm": "|one\ntwo|" }).findings).toEqual(["a.scm unbound-variable: one… is not defined"]);
  });

  test("a file of data is opaque, but a script with slips is not", () => {
    const data = "(segment (mov eax 1) (add eax 2) (ret))";
    expect(project({ "a.scm": data })).toMatchObject({ findings: [], opaque: [data] });
    expect(project({ "a.scm": "(dispaly (lsit 1)) (newlin)" }).findings).toHaveLength(3);
  });

  test("follow a loader's own procedure", () => {
    const files = {
      "a.scm": '(define (load-part name) (load name)) (load-part "b") (twice 1)',
      "b.scm": "(define-syntax twice (syntax-rules () ((_ e) (list e e))))",
      "c.scm": "(define-syntax twice (syntax-rules () ((_ e) e)))",
    };
    expect(project(files)).toMatchObject(CLEAN);
  });

  test.each(["(let ((x)) x)", "(let (x) x)", "(set! car)", "(define-record-type p #t #t)"])(
    "%s is MIT's, and a mistake only in a dialect that is known",
    (text) => {
      expect(project({ "a.scm": text })).toMatchObject({ findings: [], opaque: [text] });
      expect(project({ "a.scm": text }, "r7rs").findings).toEqual([expect.stringContaining("syntax-error")]);
    },
  );
});

describe("what is missing", () => {
  const missing = (code) => project({ "a.scm": `(import (scheme base) (gone) (lost))\n${code}` });

  test("each library that may have the name is named", () => {
    expect(missing("(push! x 1)").program.opaque[0].reason).toBe(
      "push! may be a macro of (gone) or (lost), which was not found",
    );
  });

  test("a form that quotes a name does not define quote", () => {
    expect(missing("(define-command 'edit 1) (car '(1))").opaque).toEqual(["(define-command 'edit 1)"]);
  });

  test("a macro that fails for want of a step that could not run is no mistake", () => {
    const settings = (value) => `(define-module (settings) #:export (mode)) (define mode #f) (set! mode ${value})`;
    const main = '(use-modules (settings)) (define-macro (m) (or mode (error "no mode"))) (m)';
    expect(project({ "a.scm": settings("(getpwuid 0)"), "b.scm": main })).toMatchObject({
      findings: [],
      opaque: ["(m)"],
    });
    expect(project({ "a.scm": settings("#f"), "b.scm": main }).findings).toEqual([expect.stringContaining("no mode")]);
  });

  test("an opaque form takes no keyword away", () => {
    expect(missing("(define-thing if) (if 1 2 3)").opaque).toEqual(["(define-thing if)"]);
  });

  test("a name of a missing file is a procedure, unless its operands are no expressions", () => {
    expect(project({ "a.scm": '(load "gone.scm") (f (g 1)) (m ())' }).opaque).toEqual(['(load "gone.scm")', "(m ())"]);
  });
});

describe("opaque code", () => {
  test("text that cannot be read costs one form of a library", () => {
    const { findings, opaque } = project({
      "a.sls": "(library (a) (export f g) (import (rnrs))\n  (define (f) #<x>)\n  (define (g) (f) (h)))",
    });
    expect(opaque).toEqual(["(define (f) #<x>)"]);
    expect(findings.map((finding) => finding.split(":")[0]).sort()).toEqual([
      "a.sls syntax-error",
      "a.sls unbound-variable",
    ]);
  });

  test.each([
    ["(define-macro (m) (list (lambda () 1))) (m)", "(m)"],
    [
      "(define-syntax m (syntax-rules () ((_ a) a) (name 1)))",
      "(define-syntax m (syntax-rules () ((_ a) a) (name 1)))",
    ],
  ])("%s is no mistake, but is not analysed", (text, opaque) => {
    expect(project({ "a.scm": text })).toMatchObject({ findings: [], opaque: [opaque] });
  });
});

test("a direct call is held to the dialect's own arity", () => {
  const text = "(library (a) (export f) (import (rnrs)) (define (f x) (member x x equal?)))";
  expect(project({ "a.sls": text }).findings).toEqual([
    "a.sls wrong-arity: member takes 2 arguments in r6rs, but is called with 3",
  ]);
});
