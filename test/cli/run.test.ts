import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "./command.js";

const run = (text: string, flags = "", input?: string) =>
  folderWith({ "a.scm": text }).absint(`run a.scm ${flags}`.trim(), input);

const COPY = "(let loop ((c (read-char))) (unless (eof-object? c) (write-char c) (loop (read-char))))";

test("the program's streams are the command's", () => {
  expect(run('(display "out") (display "err" (current-error-port))')).toEqual({
    code: 0,
    stdout: "out",
    stderr: "err",
  });
});

test("--print writes the last value, as is the default for Core", () => {
  expect(run('(display "a") (newline) (list "b" 1)', "--print").stdout).toBe('a\n("b" 1)\n');
  expect(run("main = 6 * 7", "--language core").stdout).toBe("42\n");
  expect(run("main = 6 * 7", "--language core --no-print").stdout).toBe("");
});

test("a failure shows its place, its value and the line, after the output so far", () => {
  const { code, stdout, stderr } = run('(display "so far")\n(define (f x) (car x))\n(f 42)');
  expect(stderr).toMatch(/^a\.scm:2:15: error: .*42.*\n {2}2 \| \(define \(f x\) \(car x\)\)\n {4}\| {15}\^{7}\n$/);
  expect({ code, stdout }).toEqual({ code: 1, stdout: "so far" });
});

test("a failure comes with the hints that may explain it", () => {
  expect(run("(DISPLAY 1)").stderr).toMatch(/hint: .*--fold-case/);
  expect(run("(import (missing)) (f)").stderr).toMatch(/hint: the library \(missing\) was not found/);
});

test("(exit n) gives the code", () => {
  expect(run('(display "bye") (exit 7)')).toEqual({ code: 7, stdout: "bye", stderr: "" });
});

test.each(["--max-steps 1000", "--timeout 0.2"])("%s stops a loop with 3", (flag) => {
  const { code, stderr } = run("(let loop () (loop))", flag);
  expect([code, stderr]).toEqual([3, expect.stringContaining(flag.split(" ")[0])]);
});

test("--stats is a line of its own, and the last, also after a failure", () => {
  for (const text of ['(display "no newline" (current-error-port))', "(car 1)"]) {
    const last = run(text, "--stats").stderr.trimEnd().split("\n").at(-1);
    expect(JSON.parse(last ?? "")).toEqual({ steps: expect.any(Number), maxStack: expect.any(Number) });
  }
});

test("standard input arrives whole, with characters that straddle two reads", () => {
  const input = "é😀\n".repeat(40_000);
  expect(run(COPY, "", input).stdout === input).toBe(true);
});

test("a pipe that another process left non-blocking is waited for", () => {
  const folder = folderWith({ "a.scm": COPY });
  // Opening process.stdin as a stream makes the shared pipe non-blocking for as long as that process lives.
  const parent = `process.stdin; require("child_process").spawn(process.execPath, [process.env.ABSINT, "run", "a.scm"],
    { stdio: ["inherit", 1, 2] }).on("spawn", () => process.stdin._handle.setBlocking(false))`;
  expect(folder.shell(`(sleep 2; echo late) | "$NODE" -e '${parent}'`).stdout).toBe("late\n");
});

test("a program that prints for ever ends with its reader, even if it catches errors", () => {
  const folder = folderWith({ "a.scm": '(let loop () (guard (e (#t #f)) (display "y\\n")) (loop))' });
  expect(folder.shell("absint run a.scm | head -n 2")).toEqual({ code: 0, stdout: "y\ny\n", stderr: "" });
});

test("files are read, written and deleted", () => {
  const folder = folderWith({
    "in.txt": "(1 2)",
    "a.scm": `(define data (call-with-input-file "in.txt" read))
              (call-with-output-file "out.txt" (lambda (port) (write (reverse data) port)))
              (delete-file "in.txt")`,
  });
  expect(folder.absint("run a.scm").code).toBe(0);
  expect(folder.read("out.txt")).toBe("(2 1)");
  expect(existsSync(folder.path("in.txt"))).toBe(false);
  expect(folder.absint("run a.scm").stderr).toMatch(/^a\.scm:1:14: error: .*no such file or directory/);
});

test("what follows -- is the program's command line", () => {
  expect(run("(write (command-line))", "-- one --two").stdout).toBe('("a.scm" "one" "--two")');
});
