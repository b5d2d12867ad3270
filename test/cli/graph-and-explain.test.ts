import { expect, test } from "vitest";
import { BUGGY, CLEAN, folderWith } from "./command.js";

test("graph writes DOT, and SVG for that ending", () => {
  const folder = folderWith({ "a.scm": CLEAN });
  for (const flags of ["--kind states", "--kind calls", "--concrete", "--focus twice", "--max-nodes 3"]) {
    expect(folder.absint(`graph a.scm ${flags}`)).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^digraph/),
      stderr: "",
    });
  }
  expect(folder.absint("graph a.scm -o a.svg").code).toBe(0);
  expect(folder.read("a.svg")).toMatch(/<svg.*twice.*<\/svg>/s);
});

test("without dot, PNG asks for it and leaves the file as it was", () => {
  const folder = folderWith({ "a.scm": CLEAN, "a.png": "old" });
  const { code, stderr } = folder.shell("PATH=./nowhere; absint graph a.scm -o a.png");
  expect([code, stderr, folder.read("a.png")]).toEqual([2, expect.stringContaining("install"), "old"]);
});

test("a trace that is cut off is written, with exit code 3", () => {
  const { code, stdout, stderr } = folderWith().absint("graph --concrete --max-steps 20 -", "(let loop () (loop))");
  expect([code, stdout, stderr]).toEqual([3, expect.stringMatching(/^digraph/), expect.stringContaining("cut off")]);
});

test("a trace reads files and standard input, and changes nothing", () => {
  const folder = folderWith({
    "a.scm": '(define n (call-with-input-file "n" read)) (delete-file "n") (* n (read))',
    n: "6",
  });
  expect(folder.absint("graph --concrete a.scm", "7").stdout).toContain("result: 42");
  expect(folder.read("n")).toBe("6");
});

test("explain gives the values at a place, each with a route", () => {
  const folder = folderWith({ "a:b.scm": BUGGY });
  const { code, stdout } = folder.absint("explain a:b.scm:2:25");
  expect(stdout).toMatch(/^a:b\.scm:2:25: .*\bf\b.*\badd\b.*a:b\.scm:1:1: .*a:b\.scm:3:\d+: /s);
  expect(code).toBe(0);
  expect(JSON.parse(folder.absint("explain --format json a:b.scm:2:25").stdout).values).toHaveLength(1);
});

test("explain refuses a place outside the file", () => {
  const { code, stderr } = folderWith({ "a.scm": BUGGY }).absint("explain a.scm:99:1");
  expect([code, stderr]).toEqual([2, expect.stringContaining("99")]);
});
