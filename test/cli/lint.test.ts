import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { LintReport } from "../../src/facts/report.js";
import { BUGGY, CLEAN, folderWith, jsonLines, UNCLOSED } from "./command.js";

const reportOf = ({ stdout }: { stdout: string }): LintReport => JSON.parse(stdout);
const placesIn = (result: { stdout: string }) =>
  reportOf(result).findings.map(({ at, severity, rule }) => `${at.file}:${at.line} ${severity} ${rule}`);

const library = (name: string, exports: string, body: string, imports = "") =>
  `(define-library (${name}) (export ${exports}) (import (scheme base) ${imports})\n  (begin ${body}))\n`;

const TWO_MODULES = {
  ".git/HEAD": "",
  "deep/down/anything.sld": library("twice", "twice", "(define (twice f x) (f (f x)))"),
  "app/main.scm": "(import (scheme base) (twice))\n(define (double n) (* 2 n))\n(twice double 1)\n(twice double 1 2)\n",
};

test("the README shows what lint prints for the example", () => {
  const readme = readFileSync("README.md", "utf8");
  const [, command, shown] = /^npm ci && (.* npx absint lint.*)\n```\n\n```text\n([^`]*)```/m.exec(readme) ?? [];
  const { path, shell } = folderWith();
  cpSync("examples/shop", path("examples/shop"), { recursive: true });
  expect(shell(command.replace("npx ", ""))).toEqual({ code: 0, stdout: shown, stderr: "" });
});

describe("mistakes between modules", () => {
  test("a misspelt name is found although a SRFI is imported", () => {
    const result = folderWith({
      "main.scm": "(import (scheme base) (scheme write) (shop basket))\n(display (basket? 1))\n",
      "shop/basket.sld": library("shop basket", "basket?", "(define (basket? x) (eq x char-set:digit))", "(srfi 14)"),
    }).absint("lint --format json");
    expect(placesIn(result)).toEqual(["shop/basket.sld:2 warning unbound-variable"]);
  });

  test("a missing import names the module", () => {
    const result = folderWith({
      "main.scm": '(use-modules (notes card))\n(display (card->text "milk"))\n',
      "notes/card.scm": "(define-module (notes card) #:export (card->text))\n(define (card->text s) (quoted s))\n",
      "notes/text.scm":
        '(define-module (notes text) #:export (quoted))\n(define (quoted s) (string-append "<" s ">"))\n',
    }).absint("lint --format json");
    expect(placesIn(result)).toEqual(["notes/card.scm:2 warning missing-import"]);
    expect(reportOf(result).findings[0].message).toContain("(notes text)");
  });

  test("an unused import fails only with --fail-on warning", () => {
    const { absint } = folderWith({
      "main.scm": "(import (scheme base) (scheme write)\n  (app limits))\n(display (+ 1 2))\n",
      "app/limits.sld": library("app limits", "most", "(define most 10)"),
    });
    const result = absint("lint --format json");
    expect([result.code, ...placesIn(result)]).toEqual([0, "main.scm:2 warning unused-import"]);
    expect(absint("lint --fail-on warning --min-severity error")).toMatchObject({
      code: 1,
      stdout: "1 warning (not shown); 2 files, 5 lines, all analysed\n",
    });
  });
});

test("modules are found anywhere under the root, and findings are for the paths given", () => {
  const { shell, absint } = folderWith(TWO_MODULES);
  const inside = shell("cd app && absint lint --format json");
  expect([inside.code, ...placesIn(inside)]).toEqual([1, "main.scm:4 error wrong-arity"]);
  expect(reportOf(inside).files).toEqual([{ file: "main.scm", dialect: "r7rs", lines: 4, opaque: [] }]);
  expect(absint("lint -q deep")).toEqual({ code: 0, stdout: "", stderr: "" });
});

test("from any folder, paths start at the root too, and a module that Git ignores is found by its path", () => {
  const { shell } = folderWith({
    "absint.json": "{}",
    ".gitignore": "build",
    "build/config.scm": "(define-module (build config) #:export (version)) (define version 1)",
    "lib/util.scm": "(define (same x) x)",
    "app/main.scm": '(use-modules (build config)) (load "lib/util.scm") (display (same version))',
  });
  expect(shell("cd app && absint lint").stdout).toBe("no findings; 1 file, 1 line, all analysed\n");
});

test("from outside any project, the root is that of the paths given", () => {
  const { absint } = folderWith({ "in/absint.json": '{ "rules": { "wrong-arity": "off" } }', "in/deep/a.scm": BUGGY });
  expect([absint("lint in/deep").code, absint("lint").code]).toEqual([0, 1]);
});

test("no file stops the others, and each is accounted for", () => {
  const files = { "a.scm": UNCLOSED, "b.scm": BUGGY, "c.core": "main = (", "d.core": "main = 1 2" };
  const result = folderWith({
    ...files,
    "e.rkt": "#lang lazy\n(display (car 1))",
    "f.scm": new Uint8Array([0, 1, 2, 3, 0]),
  }).absint("lint --format json");
  expect(placesIn(result).filter((place) => place.includes(" error "))).toEqual([
    "a.scm:2 error syntax-error",
    "b.scm:2 error wrong-arity",
    "c.core:1 error syntax-error",
    "d.core:1 error not-a-procedure",
    "e.rkt:2 error wrong-type",
  ]);
  expect(reportOf(result).files.map(({ opaque }) => opaque.length)).toEqual([1, 0, 1, 0, 0, 1]);
  expect(result.code).toBe(1);
});

test.each(["lint -q", "lint --format json", "lint --format sarif", "lint --format html", "analyse -q a.scm"])(
  "%s names a missing library, and what it hides",
  (command) => {
    const text = "(import (scheme base) (far away))\n(define stack '())\n(push! stack 1)\n(car stack)\n";
    const { code, stdout } = folderWith({ "a.scm": text }).absint(command);
    expect([code, stdout.includes("(far away)"), /not analysed|"opaque":\[\{/i.test(stdout)]).toEqual([0, true, true]);
  },
);

test("absint.json sets rules, entries and the dialect, and flags win over it", () => {
  const { absint } = folderWith({
    "absint.json": '{ "dialect": "mit", "entry": ["f"], "rules": { "dead-procedure": "error", "dead-branch": "off" } }',
    "a.scm": "(define (f x) x)\n(define (g x) x)\n(display (if #t 1 2))\n",
  });
  const configured = absint("lint --format json");
  expect([configured.code, ...placesIn(configured)]).toEqual([1, "a.scm:2 error dead-procedure"]);
  const flagged = absint("lint --format json --entry g --dialect guile");
  expect(placesIn(flagged)).toEqual(["a.scm:1 error dead-procedure"]);
  expect([configured, flagged].map((result) => reportOf(result).files[0].dialect)).toEqual(["mit", "guile"]);
});

test("a failed command leaves its output file as it was, and no source is overwritten", () => {
  const { absint, read } = folderWith({ "absint.json": '{\n "exclude": 1 }', "out.json": "old", "lib/a.scm": CLEAN });
  expect(absint("lint -o out.json")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^absint.json:2:13: error: /),
  });
  expect(absint("lint --root lib -o lib/a.scm").code).toBe(2);
  expect([read("out.json"), read("lib/a.scm")]).toEqual(["old", CLEAN]);
});

test("a budget that runs out shows in the report and in the exit code", () => {
  const result = folderWith({ "a.scm": CLEAN.repeat(2000) }).absint("lint --format json --timeout 0.001");
  expect(result).toMatchObject({ code: 3, stderr: expect.stringContaining("incomplete") });
  expect(reportOf(result)).toMatchObject({ complete: false, files: [{ file: "a.scm", lines: 4000 }] });
});

test("nothing outside the root is read, unless -I names its folder", () => {
  const { shell, path } = folderWith({
    "outside/secret.scm": "(define hidden 1) (hidden)",
    "root/absint.json": "{}",
    "root/a.scm": '(include "../outside/secret.scm")\n',
    "root/b.scm": '(include "link.inc")\n',
    "root/c.scm": '(display (read (open-input-file "link.inc")))\n',
  });
  symlinkSync("../outside/secret.scm", path("root/link.inc"));
  const refused = ["lint --format html", "analyse --root . b.scm", "run --root . c.scm", "run --root . link.inc"];
  for (const { stdout, stderr } of refused.map((command) => shell(`cd root && absint ${command}`))) {
    expect(stdout + stderr).toContain("outside the root");
    expect(stdout + stderr).not.toContain("define hidden");
  }
  expect(shell("cd root && absint run --root . -I ../outside c.scm").stdout).toBe("(define hidden 1)");
});

describe("--project", () => {
  test("analyse gives one report, with calls between files", () => {
    const [{ calls, procedures }, ...others] = jsonLines(
      folderWith(TWO_MODULES).absint("analyse --project --format json").stdout,
    );
    const call = calls.find(({ at }) => at.file === "deep/down/anything.sld");
    expect([others, call.targets.procedures.map((index) => procedures[index].name)]).toEqual([[], ["double"]]);
  });

  test("the call graph has a frame for each file", () => {
    const { stdout } = folderWith(TWO_MODULES).absint("graph --project --kind calls");
    for (const file of ["app/main.scm", "deep/down/anything.sld"]) expect(stdout).toContain(`graph [label="${file}"`);
  });

  test("explain follows a value from the file that sends it", () => {
    const { stdout } = folderWith(TWO_MODULES).absint("explain --project ./deep/down/anything.sld:2:25");
    expect(stdout).toMatch(/^deep\/down\/anything.sld:2:25: the variable f .*app\/main.scm:3:1: passed to twice as f/s);
  });
});
