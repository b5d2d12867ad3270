/** `absint lint`, with no options, on the libraries that Debian ships. */
import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import type { LintReport } from "../../src/facts/report.js";
import { opaqueLines } from "../../src/output/opaque.js";
import { folderWith } from "../cli/command.js";
import { packageFiles } from "../support/debian.js";

const MAX_OPAQUE_SHARE = 0.03;
/** boot-9.scm defines `syntax->datum` and its kin as #f, to be filled in from C, so its own macros cannot be run. */
const BOOT_SHARE = 0.06;

/** Packages share folders, so each is linted in a copy that has its files alone, from their common folder down. */
function lintPackage(name: string, folder: RegExp): { report: LintReport; files: string[] } {
  const { path, absint } = folderWith();
  const sources = packageFiles(name).filter((file) => folder.test(file) && /\.(scm|sls|sps)$/.test(file));
  const files = sources.map((file) => file.replace(folder, ""));
  for (const [index, file] of sources.entries()) cpSync(file, path(files[index]), { dereference: true });
  const { stdout, code } = absint("lint --format json --root . --fail-on never");
  expect(code).toBe(0);
  return { report: JSON.parse(stdout), files };
}

test.each([
  { name: "guile-library", folder: /^.*\/guile\/site\/(3\.0\/)?/, bugs: [] },
  { name: "guile-json", folder: /^.*\/guile\/site\/(3\.0\/)?/, bugs: [] },
  { name: "guile-3.0-libs", folder: /^.*\/guile\/3\.0\/(?=ice-9\/)/, bugs: ["ice-9/runq.scm:116"], share: BOOT_SHARE },
  { name: "scheme-chez-srfi", folder: /^.*\/r6rs\//, bugs: [] },
])(
  "$name is analysed to the end, with little opaque and no syntax error",
  ({ name, folder, bugs, share = MAX_OPAQUE_SHARE }) => {
    const { report, files } = lintPackage(name, folder);
    expect(report.complete).toBe(true);
    expect(report.files.map(({ file }) => file)).toEqual(files.sort());
    const refusals = report.findings.filter(({ rule }) => rule === "syntax-error");
    expect(refusals.map(({ at, message }) => `${at.file}:${at.line}: ${message}`)).toEqual([]);
    const lines = report.files.reduce((sum, file) => sum + file.lines, 0);
    expect(opaqueLines(report.files.flatMap(({ opaque }) => opaque)) / lines).toBeLessThanOrEqual(share);
    const found = report.findings
      .filter(({ severity }) => severity !== "note")
      .map(({ at }) => `${at.file}:${at.line}`);
    expect(found).toEqual(expect.arrayContaining(bugs));
  },
);
