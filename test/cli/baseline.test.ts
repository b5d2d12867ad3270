import { cpSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { baselineText, type CountedEntry, parseBaseline } from "../../src/cli/baseline/format.js";
import { pair } from "../../src/cli/baseline/matching.js";
import { Source } from "../../src/ir/source.js";
import { BUGGY, folderWith } from "./command.js";

const STORED = "test/cli/stored/baseline";

const ONE = "(define (one x) x)\n";
const OLD = `${ONE}(define (f y)\n  (one y\n       [list 2]))\n(f 1)\n`;

function recorded(files: Record<string, string>) {
  const folder = folderWith({ "absint.json": "{}", ...files });
  expect(folder.absint("lint --write-baseline b.json").code).toBe(0);
  const since = (paths = ".") => {
    const { code, stdout } = folder.absint(`lint --baseline b.json --format json ${paths}`);
    const { findings, baseline } = JSON.parse(stdout);
    return { code, found: findings.map(({ at }) => `${at.file}:${at.line}`), ...baseline };
  };
  return { ...folder, since, edit: (name: string, text: string) => writeFileSync(folder.path(name), text) };
}

test("a stored baseline of version 1 holds back its findings, from any folder", () => {
  const { path, shell } = folderWith({ "absint.json": "{}" });
  cpSync(STORED, path("."), { recursive: true });
  expect(shell("absint lint --fail-on warning --baseline version-1.json").stdout).toMatch(
    /^no new findings; the baseline holds back 5 findings; 2 files/,
  );
  expect(shell("cd lib && absint lint --fail-on warning --baseline ../version-1.json")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^no new findings; the baseline holds back 3 findings; 1 file/),
  });
  const text = readFileSync(`${STORED}/version-1.json`, "utf8");
  expect(baselineText(parseBaseline(new Source("b.json", text.normalize("NFD"))).toReversed())).toBe(text);
});

test("it outlasts new lines, layout and names, but a copy is new", () => {
  const { since, edit, path } = recorded({ "a.scm": OLD });
  const relaid = `; é\n\n${ONE}(define (f y) (newline) (one y ; why\n(list   2)))\n(f 1)\n`;
  edit("a.scm", relaid.replaceAll("\n", "\r\n").replaceAll("(f ", "(renamed "));
  expect(since()).toEqual({ code: 0, found: [], heldBack: 1, gone: 0 });
  edit("a.scm", `(define (g y) (one y (list 2)))\n${OLD}(g 1)`);
  expect(since()).toEqual({ code: 1, found: ["a.scm:1"], heldBack: 1, gone: 0 });
  edit("a.scm", OLD);
  renameSync(path("a.scm"), path("c.scm"));
  expect(since()).toEqual({ code: 0, found: [], heldBack: 1, gone: 0 });
});

test("a part of the project is held to its own entries, and rewrites only those", () => {
  const { since, edit, absint, read, path } = recorded({ "a.scm": OLD, "b.scm": BUGGY, "c.scm": "(car 1)" });
  edit("a.scm", "(newline)");
  rmSync(path("c.scm"));
  expect(since("a.scm")).toEqual({ code: 0, found: [], heldBack: 0, gone: 1 });
  expect(absint("lint --baseline b.json").stdout).toContain("holds back 1 finding, and 2 of its entries are gone;");
  edit("a.scm", "(cdr 1)");
  expect(absint("lint a.scm --baseline b.json --write-baseline b.json").code).toBe(1);
  expect(JSON.parse(read("b.json")).entries.map(({ file, code }) => `${file} ${code}`)).toEqual([
    "a.scm (cdr 1)",
    "b.scm (f x)",
  ]);
});

test("what is recorded does not depend on what is shown", () => {
  const { absint, read } = folderWith({ "a.scm": "(define (spare) 1)\n(newline)" });
  absint("lint --min-severity error --write-baseline b.json");
  expect(read("b.json")).toContain('"rule": "dead-procedure"');
});

test("a command that fails leaves the file as it was", () => {
  const later = '{ "baselineVersion": 2 }';
  const files = { "a.scm": BUGGY, "b.scm": OLD, "later.json": later, "torn.json": "<<<<<<< ours" };
  const { absint, read, path } = folderWith(files);
  const codeOf = (flags: string) => absint(`lint ${flags}`).code;
  expect(codeOf("--timeout 0.000001 --write-baseline new.json")).toBe(3);
  expect(codeOf("--write-baseline new.json -o ./new.json")).toBe(2);
  expect(codeOf("--write-baseline new.json --baseline missing.json")).toBe(2);
  expect(existsSync(path("new.json"))).toBe(false);
  expect(codeOf("--write-baseline later.json")).toBe(2);
  expect(codeOf("--write-baseline b.scm")).toBe(2);
  expect(codeOf("-o b.scm")).toBe(2);
  expect(codeOf("--write-baseline torn.json a.scm")).toBe(2);
  expect(codeOf("--baseline torn.json -o torn.json")).toBe(2);
  for (const [name, text] of Object.entries(files)) expect(read(name)).toBe(text);
  expect(codeOf("--write-baseline torn.json")).toBe(0);
});

describe("entries", () => {
  const entry = (severity, count = 1): CountedEntry => ({ file: "a", rule: "r", code: "(f)", severity, count });
  const held = (present, old) => {
    const { held, unused } = pair(
      present.map((severity) => entry(severity)),
      old,
      () => false,
    );
    return [[...held].map(({ severity }) => severity), unused.length];
  };

  test("hold back a milder finding, but not a graver", () => {
    expect(held(["note"], [entry("error")])).toEqual([["note"], 0]);
    expect(held(["error"], [entry("note")])).toEqual([[], 0]);
    expect(held(["note", "error"], [entry("error")])).toEqual([["error"], 0]);
  });

  test("hold back as many as they count", () => {
    expect(held(["note", "note", "note"], [entry("note", 2)])).toEqual([["note", "note"], 0]);
  });

  const listing = (fields: string) =>
    `{ "baselineVersion": 1, "entries": [\n{ "file": "a", "rule": "r", ${fields} }] }`;
  test.each([
    ["", 1, "this baseline is empty"],
    ['{ "schemaVersion": 1, "findings": [] }', 1, "this is no baseline"],
    ['{\n"baselineVersion": 2 }', 2, "has version 2, and this absint reads up to 1"],
    ['{ "baselineVersion": 1, "entries": [\n<<<<<<< ours', 2, "a merge has left a conflict here"],
    [listing('"severity": "note"'), 2, 'an entry lacks "code"'],
    [listing('"code": "x",\n"severity": "fatal"'), 3, "severity must be one of"],
    [listing('"code": "x", "severity": "note",\n"count": 0'), 3, "count must be a whole number"],
  ])("are refused in %j", (text, line, words) => {
    expect(() => parseBaseline(new Source("b.json", text))).toThrow(
      expect.objectContaining({ at: expect.objectContaining({ line }), message: expect.stringContaining(words) }),
    );
  });
});
