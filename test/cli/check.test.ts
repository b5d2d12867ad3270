import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { parseReports, reportOn } from "../../src/cli/stored-report.js";
import { BUGGY, CLEAN, folderWith, jsonLines } from "./command.js";

/** A report on CLEAN with only the fields that version 1 requires. Later versions must go on reading it. */
const STORED = readFileSync("test/cli/stored/twice.scm.json", "utf8");

// biome-ignore lint/suspicious/noExplicitAny: the point is to make reports of the wrong type
function changed(change: (report: any) => unknown): string {
  const report = JSON.parse(STORED);
  change(report);
  return JSON.stringify(report);
}

test("a run that finishes, fails or is cut off passes, and the report says which", () => {
  const folder = folderWith({ "a.scm": CLEAN, "b.scm": BUGGY, "c.scm": "(let loop () (loop))" });
  const { code, stdout } = folder.absint("check --format json --max-steps 500 .");
  expect(jsonLines(stdout).map(({ sound, run }) => `${sound} ${run}`)).toEqual([
    "true finished",
    "true failed",
    "true cut-off",
  ]);
  expect(code).toBe(0);
});

test("the run reads files and standard input, but shows and changes nothing", () => {
  const text = `(display "noise") (unless (equal? (read) (call-with-input-file "data" read)) (car 1))
                (call-with-output-file "made" newline) (delete-file "data")`;
  const folder = folderWith({ "a.scm": text, "b.scm": text, data: "42" });
  const { stdout } = folder.absint("check --format json a.scm b.scm", "42");
  expect(jsonLines(stdout).map(({ run }) => run)).toEqual(["finished", "finished"]);
  expect([existsSync(folder.path("made")), existsSync(folder.path("data"))]).toEqual([false, true]);
});

describe("--report", () => {
  const check = (report: string) =>
    folderWith({ "twice.scm": CLEAN, "r.json": report }).absint("check --report r.json twice.scm");

  // These were written by version 0.1. They are never written again: users have reports like them.
  test.each(["twice.scm", "guarded.scm", "stream.scm", "sharing.core"])("the stored report on %s passes", (name) => {
    const program = resolve("test/cli/stored", name);
    expect(folderWith().absint(["check", "--report", `${program}.json`, program])).toEqual({
      code: 0,
      stdout: expect.stringContaining(`${name}: sound`),
      stderr: "",
    });
  });

  test("a stored verdict that the run contradicts is a violation", () => {
    const program = resolve("test/cli/stored/sharing.core");
    const report = readFileSync(`${program}.json`, "utf8").replace('"many"', '"once"');
    const { code, stdout } = folderWith().absint(["check", "--report", "-", program], report);
    expect([code, stdout]).toEqual([1, expect.stringContaining("sharing.core:3:16: error: ")]);
  });

  test("a report made with --open passes, though its program has no main", () => {
    const folder = folderWith({ "a.core": "double x = x + x" });
    folder.absint("analyse --open -o r.json a.core");
    expect(folder.absint("check --report r.json a.core")).toMatchObject({ code: 0, stderr: "" });
  });

  test("a report from a later version is refused", () => {
    const { code, stderr } = check(changed((report) => Object.assign(report, { schemaVersion: 2 })));
    expect([code, stderr]).toEqual([2, expect.stringContaining("from a later absint")]);
  });

  test("a report with one target removed gives a violation at that call", () => {
    const { code, stdout } = check(changed((report) => report.calls[0].targets.procedures.pop()));
    expect([code, stdout]).toEqual([1, expect.stringContaining("twice.scm:1:21: error: ")]);
  });

  test("an incomplete report is no pass", () => {
    const { code, stderr } = check(changed((report) => Object.assign(report, { complete: false })));
    expect([code, stderr]).toEqual([3, expect.stringContaining("incomplete")]);
  });

  test("a malformed report is bad input", () => {
    expect(check("{")).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining("r.json is not JSON") });
  });

  test("what analyse wrote for a folder is read back, from another folder", () => {
    const folder = folderWith({ "p/a.scm": CLEAN, "p/b.scm": BUGGY, "p/c.core": "main = twice negate 1" });
    const { code, stdout } = folder.shell("absint analyse p -o r.json; cd p; absint check --report ../r.json .");
    expect([code, stdout.match(/: sound/g)?.length]).toEqual([0, 3]);
  });
});

describe("stored reports", () => {
  test.each([
    ["", "r.json is empty"],
    ["twice.scm: no findings", "r.json is not JSON"],
    [`${changed(() => {})}\n{"schemaVersion":`, "r.json, line 2, is not JSON"],
    ["[]", "it is not a JSON object"],
    ['{"version":"2.1.0","runs":[]}', "it is a SARIF log"],
    ['{"schemaVersion":1,"sound":true}', "the result of check"],
    ['{"schemaVersion":2}', "from a later absint"],
    ['{"schemaVersion":"1"}', 'schemaVersion is "1", but must be 1'],
    [changed((report) => delete report.calls), "calls is missing"],
    [changed((report) => delete report.calls[1].at.line), "calls[1].at.line is missing"],
    [changed((report) => report.calls[0].callbacks.push(2)), "calls[0].callbacks[0] is 2, but must be an index"],
    [changed((report) => report.result.procedures.push(-1)), "result.procedures[0] is -1"],
    [changed((report) => report.variables.unshift(null)), "variables[0] is null, but must be an object"],
    [changed((report) => Object.assign(report, { complete: "yes" })), "must be true or false"],
    [changed((report) => Object.assign(report, { thunks: {} })), "thunks is an object, but must be an array"],
  ])("malformed report %# is refused with its cause", (text, message) => {
    expect(() => parseReports(text, "r.json")).toThrow(message);
  });

  test("a program gets the report with its path, or else its base name, and its positions follow", () => {
    const lines = ["a/x.scm", "b/x.scm", "b/y.scm"].map((file, states) =>
      changed((report) => Object.assign(report.stats, { states })).replaceAll("twice.scm", file),
    );
    const reports = parseReports(lines.join("\r\n"), "r.json");
    expect(reportOn("./b/x.scm", reports, false).stats.states).toBe(1);
    expect(reportOn("y.scm", reports, false).calls[0].at.file).toBe("y.scm");
    expect(() => reportOn("x.scm", reports, true)).toThrow("nothing on this file");
  });
});
