import { describe, expect, test } from "vitest";
import { expanded, load, refusal, remarks } from "./support.js";

const PAIR = "(define-library (a b) (export x (rename y z)) (import (scheme base)) (begin (define x 1) (define y 2)))";
const STEPS = "(define x 1) (define y 2)";

describe("import", () => {
  const files = { "a/b.sld": PAIR };

  test.each([
    ["(a b)", "x z y", "x y ?y"],
    ["(only (a b) z)", "z", "y"],
    ["(except (a b) z)", "x", "x"],
    ["(prefix (only (a b) x) p:)", "p:x", "x"],
    ["(rename (a b) (x z) (z x))", "x z", "y x"],
  ])("%s", (set, uses, core) => expect(expanded(`(import ${set}) ${uses}`, { files })).toBe(`${STEPS} ${core}`));

  test.each([
    ["(import (only (a b) z)) z x", "1:27 missing-import: x is not imported; (a b) exports it"],
    ["(import (except (a b) z)) x z", "1:29 missing-import: z is not imported; (a b) exports it"],
    ["(import (only (a b) y)) y", "1:21 bad-export: (a b) does not export y"],
    ["(define-library (l) (export q))", "1:29 bad-export: q is exported, but never defined or imported"],
  ])("%s has a finding", (text, remark) => expect(remarks(text, { files })).toEqual([remark]));

  test("an import in a body binds its names there", () => {
    expect(expanded("(lambda (x) (let () (import (a b)) x))", { files })).toBe(`${STEPS} (lambda (x2) x)`);
  });

  test("built-ins can be renamed, keywords too, and stay visible", () => {
    const text = "(import (prefix (scheme base) s:)) (s:cond (s:else (s:car cdr)))";
    expect(expanded(text)).toBe("(#car #cdr)");
  });

  test("a library comes once, before its first importer, with globals of its own", () => {
    expect(expanded("(define y 0) (import (a b)) (import (a b)) y", { files })).toBe(
      "(define y 0) (define x 1) (define y2 2) y",
    );
  });

  test("the library path comes before the program's folder", () => {
    const library = (n) => `(define-library (l) (begin ${n}))`;
    const options = { file: "app/main.scm", files: { "app/l.sld": library(1), "lib/l.scm": library(2) } };
    expect(expanded("(import (l))", options)).toBe("1");
    expect(expanded("(import (l))", { ...options, libraryPath: ["lib"] })).toBe("2");
    expect(load("(import (l))", options).sources.map(({ file }) => file)).toEqual(["app/main.scm", "app/l.sld"]);
  });

  test.each([
    ["(define-library (l) (define x 1))", "1:21 expected a library declaration"],
    [
      "(define-library (p) (import (q))) (define-library (q) (import (p)))",
      "libraries import each other: (p) → (q) → (p)",
    ],
    ["(define-library (p)) (define-library (p))", "1:22 the library (p) is defined twice"],
  ])("refuses %s", (text, message) => expect(refusal(text, { files })).toContain(message));
});

describe("a lone library", () => {
  const exposed = (text) => load(text).exposed.map(({ name }) => name);

  test("exposes its exports, unless a program follows", () => {
    expect(exposed(PAIR)).toEqual(["x", "y"]);
    expect(exposed(`${PAIR} (import (a b)) x`)).toEqual([]);
  });

  test("exposes what its macros can reach", () => {
    const code = "(define (helper) 1) (define (unused) 2) (define-syntax m (syntax-rules () ((_) (helper))))";
    const library = `(define-library (l) (export m) (begin ${code}))`;
    expect(exposed(library)).toEqual(["helper"]);
    expect(expanded(`${library} (import (l)) (define helper 3) (m)`)).toContain("(define helper2 3) (helper)");
  });
});

describe("files", () => {
  test("include and load are relative to the file that they stand in", () => {
    const files = { "d/a.scm": '(load "b.scm") (include-ci "c.scm")', "d/b.scm": "(define b 1)", "d/c.scm": "B" };
    expect(expanded('(include "d/a.scm")', { files })).toBe("(define b 1) b");
  });

  test("files to load come first, in the same top level", () => {
    const options = { file: "main.scm", load: [{ file: "first.scm", text: "(define a 1)" }] };
    expect(expanded("a", options)).toBe("(define a 1) a");
    expect(load("a", options).sources.map(({ file }) => file)).toEqual(["main.scm", "first.scm"]);
  });

  test("a missing file and a cycle are refused", () => {
    expect(refusal('(load "gone.scm")')).toBe("1:7 cannot find the file gone.scm");
    const files = { "a.scm": '(include "b.scm")', "b.scm": '(lambda () (include "./a.scm"))' };
    expect(refusal('(include "a.scm")', { files })).toContain("a.scm → b.scm → a.scm");
  });
});
