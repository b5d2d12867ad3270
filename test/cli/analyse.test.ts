import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BUGGY, CLEAN, folderWith, jsonLines, UNCLOSED } from "./command.js";

const DEAD = "(define (unused x) x)\n(display 1)\n";
const LARGE = Array.from({ length: 3000 }, (_, n) => `(define (f${n} x) (+ x ${n})) (f${n} 1)\n`).join("");

describe("exit codes", () => {
  test.each([
    ["analyse clean.scm", 0],
    ["analyze clean.scm", 0],
    ["analyse buggy.scm", 1],
    ["analyse --fail-on warning buggy.scm", 1],
    ["analyse --fail-on never buggy.scm", 0],
    ["analyse dead.scm", 0],
    ["analyse --fail-on warning dead.scm", 1],
    ["analyse unclosed.scm buggy.scm", 2],
    ["analyse buggy.scm clean.scm", 1],
  ])("absint %s gives %i", (args, code) => {
    const files = { "clean.scm": CLEAN, "buggy.scm": BUGGY, "dead.scm": DEAD, "unclosed.scm": UNCLOSED };
    expect(folderWith(files).absint(args).code).toBe(code);
  });

  test("a budget that runs out gives an incomplete report, a cheaper setting and 3", () => {
    const nest = (n: number): string =>
      n === 0
        ? `(lambda (z) (z ${Array.from({ length: 30 }, (_, i) => `x${i + 1}`).join(" ")}))`
        : `((lambda (f${n}) (f${n} #t) (f${n} #f)) (lambda (x${n}) ${nest(n - 1)}))`;
    const { code, stdout, stderr } = folderWith({ "a.scm": nest(30) }).absint("analyse -k 1 --timeout 1 a.scm");
    expect(stdout).toContain("a.scm: incomplete");
    expect(stderr).toContain("ran out of time; try -k 0, or --analysis mcfa");
    expect(code).toBe(3);
  });
});

describe("inputs", () => {
  const filesOf = ({ stdout }: { stdout: string }) => jsonLines(stdout).map(({ file }) => file);

  test("a folder gives its source files in order, also with a loop of links", () => {
    const others = { "p/notes.txt": "(", "p/.git/x.scm": "(", "p/node_modules/x.scm": "(" };
    const folder = folderWith({ "p/b.ss": CLEAN, "p/a/é z.scm": CLEAN, "p/c.SCM": CLEAN, ...others });
    symlinkSync("..", folder.path("p/a/up"));
    const result = folder.absint("analyse --format json p/");
    expect(filesOf(result)).toEqual(["p/a/é z.scm", "p/b.ss", "p/c.SCM"]);
    expect(result.code).toBe(0);
  });

  test("the language follows the ending", () => {
    const folder = folderWith({ "a.core": "main = 1", "b.ifl": "main = 1", "c.rkt": "#lang lazy\n1", "d.scm": "1" });
    const reports = jsonLines(folder.absint("analyse --format json .").stdout);
    expect(reports.map(({ language }) => language)).toEqual(["core", "core", "lazy", "scheme"]);
  });

  test("bad files are each reported, and do not stop the others", () => {
    const folder = folderWith({ "a.scm": UNCLOSED, "b.scm": CLEAN, "empty/x.txt": "" });
    const result = folder.absint("analyse --format json a.scm gone.scm empty b.scm");
    expect(filesOf(result)).toEqual(["b.scm"]);
    expect(result.stderr).toMatch(/^a\.scm:2:1: error: .*\n {2}2 \| \(define \(f x\)\n {4}\| \^/);
    expect(result.stderr).toContain("gone.scm: error: cannot read this file: no such file or directory\n");
    expect(result.stderr).toContain("empty: error: this folder holds no source files");
    expect(result.code).toBe(2);
  });

  test("- is standard input", () => {
    expect(folderWith().absint("analyse -q -", BUGGY).stdout).toMatch(/^<stdin>:2:24: error: .* \[wrong-arity\]\n/);
  });

  test("an input with no end is refused", () => {
    const { code, stderr } = folderWith().shell("yes '(a)' | absint analyse -");
    expect([code, stderr]).toEqual([2, expect.stringContaining("larger than 64 MB")]);
  });

  test("UTF-16 with CRLF gives the same findings", () => {
    const folder = folderWith({
      "a.scm": BUGGY,
      "b.scm": Buffer.from(`\uFEFF${BUGGY.replaceAll("\n", "\r\n")}`, "utf16le"),
    });
    const plain = folder.absint("analyse -q a.scm").stdout;
    expect(plain).toContain("wrong-arity");
    expect(folder.absint("analyse -q b.scm").stdout).toBe(plain.replaceAll("a.scm", "b.scm"));
  });

  test("--load and -I bring in other files", () => {
    const folder = folderWith({
      "first.scm": "(define base 40)",
      "lib/my/two.sld": "(define-library (my two) (import (scheme base)) (export two) (begin (define two 2)))",
      "a.scm": "(import (scheme base) (my two)) (if #t two base)",
    });
    const [report] = jsonLines(folder.absint("analyse --format json --load first.scm -I lib a.scm").stdout);
    expect(report.result.constants).toEqual(["2"]);
    expect(report.findings.filter(({ rule }: { rule: string }) => rule === "unbound-variable")).toEqual([]);
  });
});

describe("-o", () => {
  test.each([
    ["r.json", /^\{"schemaVersion":1/],
    ["r.sarif", /"version":"2\.1\.0"/],
    ["r.sarif.json", /"version":"2\.1\.0"/],
    ["r.HTML", /^<!doctype html>/i],
    ["r.txt", /^a\.scm: no findings/],
  ])("%s chooses the format", (name, start) => {
    const folder = folderWith({ "a.scm": CLEAN });
    expect(folder.absint(`analyse a.scm -o ${name}`)).toEqual({ code: 0, stdout: "", stderr: "" });
    expect(folder.read(name)).toMatch(start);
    expect(readdirSync(folder.path(".")).sort()).toEqual(["a.scm", name]);
  });

  test.each(["text", "json", "sarif", "html"])("a command that fails leaves the %s file as it was", (format) => {
    const folder = folderWith({ "a.scm": UNCLOSED, out: "old" });
    expect(folder.absint(`analyse a.scm --format ${format} -o out`).code).toBe(2);
    expect(folder.read("out")).toBe("old");
  });

  test("a quiet report with no findings empties the file", () => {
    const folder = folderWith({ "a.scm": CLEAN, out: "old" });
    folder.absint("analyse -q a.scm -o out");
    expect(folder.read("out")).toBe("");
  });

  test.each(["a.scm -o ./a.scm", ". -o a.scm", "b.scm --load a.scm -o a.scm", "b.scm including.scm -o a.scm"])(
    "analyse %s does not overwrite an input",
    (args) => {
      const folder = folderWith({ "a.scm": CLEAN, "b.scm": CLEAN, "including.scm": '(include "a.scm")' });
      const { code, stderr } = folder.absint(`analyse ${args}`);
      expect([code, stderr]).toEqual([2, expect.stringContaining("it is one of the inputs")]);
      expect(folder.read("a.scm")).toBe(CLEAN);
    },
  );

  test.each([
    ["gone/r.json", "no such file or directory"],
    [".", "it is a folder"],
  ])("%s cannot be written", (path, reason) => {
    const { code, stderr } = folderWith({ "a.scm": CLEAN }).absint(`analyse a.scm -o ${path}`);
    expect([code, stderr]).toEqual([2, `absint: error: cannot write ${path}: ${reason}\n`]);
  });

  test("a link is written through, and the file keeps its mode", () => {
    const folder = folderWith({ "a.scm": CLEAN, real: "old" });
    chmodSync(folder.path("real"), 0o600);
    symlinkSync("real", folder.path("link"));
    folder.absint("analyse a.scm -o link");
    expect(folder.read("real")).toContain("no findings");
    expect(lstatSync(folder.path("link")).isSymbolicLink()).toBe(true);
    expect(statSync(folder.path("real")).mode & 0o777).toBe(0o600);
  });

  test("/dev/stdout and a named pipe are written, not replaced", () => {
    const folder = folderWith({ "a.scm": CLEAN, log: "before\n" });
    folder.shell("absint analyse a.scm -o /dev/stdout >> log");
    expect(folder.read("log")).toMatch(/^before\na\.scm: no findings/);
    expect(folder.shell("mkfifo pipe; cat pipe & absint analyse a.scm -o pipe; wait").stdout).toContain("no findings");
    expect(statSync(folder.path("pipe")).isFIFO()).toBe(true);
  });
});

describe("pipes", () => {
  test("a slow reader gets all of a large report", () => {
    const { stdout } = folderWith({ "a.scm": LARGE }).shell("absint analyse --format json a.scm | (sleep 2; cat)");
    expect(JSON.parse(stdout).procedures).toHaveLength(3000);
  });

  test("a reader that leaves causes no complaint", () => {
    const { stdout, stderr } = folderWith({ "a.scm": LARGE }).shell("absint analyse a.scm | head -n 1");
    expect(stdout).toBe("a.scm: no findings\n");
    expect(stderr).not.toMatch(/error/i);
  });
});

test("control characters in code and in file names are shown as escapes", () => {
  const name = "a\x1b[2J.scm";
  const folder = folderWith({ [name]: '(define (|f\x1b[31m| x) (car x))\n(|f\x1b[31m| "\u202e\x9b")' });
  const outputs = [
    ["analyse", name],
    ["analyse", "--format", "json", name],
    ["run", name],
    ["run", `x${name}`],
    [name],
  ];
  for (const args of outputs) {
    const { stdout, stderr } = folder.absint(args);
    expect(stdout + stderr).toMatch(/\\x1b;|\\u001b/);
    expect(["\x1b", "\u202e", "\x9b"].filter((control) => (stdout + stderr).includes(control))).toEqual([]);
  }
});
