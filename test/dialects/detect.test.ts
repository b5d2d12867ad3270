import { describe, expect, test } from "vitest";
import { dialectOfFile, dialectOfProject } from "../../src/languages/scheme/dialects/detect.js";

const GUILE = "(define-module (a))";
const R6RS = "(library (a) (export) (import (rnrs)))";
const R7RS = "(define-library (a) (import (scheme base)))";
const CHEZ = "(library (a) (export) (import (prefix (only (chezscheme) box) c:)))";
const PLAIN = "(define (f) (hashq-ref table 'a))";

describe("a file", () => {
  test.each([
    ["a.scm", GUILE, "guile"],
    ["a.scm", R6RS, "r6rs"],
    ["a.scm", R7RS, "r7rs"],
    ["a.sls", CHEZ, "chez"],
    ["a.chezscheme.sls", R6RS, "chez"],
    ["a.sps", PLAIN, "r6rs"],
    ["a.rkt", PLAIN, "racket"],
    ["a.rkt", `#!r6rs\n${R6RS}`, "r6rs"],
    ["a.scm", ";; licence\n#| more |#\n#!r6rs\n(f)", "r6rs"],
    ["a.scm", "(import (scheme base) (srfi 1))", "r7rs"],
    ["a.scm", "(import (scheme base) (chicken base))", "chicken"],
    ["a.scm", "(module m (f) (import (scheme) (chicken base) (chicken sort)))", "chicken"],
    ["a.scm", '#!/bin/sh\nexec "$G" -s "$0 (\n!#\n(use-modules (a))', "guile"],
    ["a.scm", '(f #\\( #\\" "\\"(")\n(use-modules (a))', "guile"],
  ])("%s with %j is %s", (file, text, dialect) => expect(dialectOfFile(file, text)).toBe(dialect));

  test.each([
    PLAIN,
    "(import (srfi 1))",
    `; ${GUILE}`,
    `#| #| |#\n${GUILE} |#`,
    `#;${GUILE}`,
    `'${GUILE}`,
    `(display "\n${GUILE}\n")`,
    `(f #<<END\n)\n${GUILE}\nEND\n)`,
    "(cond-expand (guile\n(use-modules (a))) (chicken (import (chicken base))))",
    "(library 'town)",
  ])("%j shows nothing", (text) => {
    expect([dialectOfFile("a.scm", text), dialectOfFile("a.scm", text, "mit")]).toEqual([undefined, "mit"]);
  });

  test("a cond-expand that refuses all but one implementation shows that", () => {
    expect(dialectOfFile("a.scm", '(cond-expand (chicken (import (chicken string))) (else (error "no")))')).toBe(
      "chicken",
    );
  });

  test("a library's cond-expand does not tie it to an implementation", () => {
    expect(dialectOfFile("a.scm", "(define-library (a) (cond-expand (chicken (import (chicken base)))))")).toBe("r7rs");
  });

  test.each([
    [R6RS, "chez", "chez"],
    [R7RS, "guile", "guile"],
    [R7RS, "chez", "r7rs"],
    [R6RS, "racket", "r6rs"],
    [R6RS, "generic", "r6rs"],
    [GUILE, "chez", "guile"],
    [PLAIN, "r6rs", undefined],
  ] as const)("%j within %s is %s", (text, around, dialect) => {
    expect(dialectOfFile("a.scm", text, around)).toBe(dialect);
  });
});

describe("a project", () => {
  const times = (count, text) => Array(count).fill(text);

  test.each([
    ["a manifest", ["a.egg"], [PLAIN], "chicken"],
    ["the manifest of a part", ["README", "vendor/a.egg"], [GUILE], "guile"],
    ["the manifest of the part that holds most files", ["README", "src/a.egg"], [PLAIN], "chicken"],
    ["the manifest of a part that does not", ["README", "vendor/a.egg"], [PLAIN], undefined],
    [
      "Racket's manifest, and files that are no Racket modules",
      ["info.rkt"],
      [PLAIN, PLAIN, "#lang racket"],
      undefined,
    ],
    ["a manifest that its files refine", ["Akku.manifest"], [CHEZ, CHEZ, R6RS], "chez"],
    ["most of the files that show one", [], [GUILE, GUILE, R7RS, PLAIN, PLAIN], "guile"],
    ["portable code with one file for an implementation", [], [...times(9, R6RS), CHEZ], "r6rs"],
    ["no clear majority", [], [GUILE, CHEZ], undefined],
    ["one file in fifty", [], [...times(49, PLAIN), GUILE], undefined],
    ["no clue", [], [PLAIN], undefined],
  ])("with %s", (_, names, texts, dialect) => {
    const sources = texts.map((text, index) => ({ file: `src/${index}.scm`, text }));
    expect(dialectOfProject([...names, ...sources.map(({ file }) => file)], sources)).toBe(dialect);
  });
});
