import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RULES } from "../../src/facts/report.js";
import type { Example } from "../../src/facts/rules/description.js";
import { RULE_DESCRIPTIONS } from "../../src/facts/rules/index.js";
import { lintProject } from "../../src/tasks/lint.js";
import { projectWith } from "../project/support.js";

async function findingsIn(files: Example) {
  return lintProject(await projectWith(files).open(), {}).report.findings;
}

test.each(RULES)("the example of %s has it, and its fix leaves no finding", async (name) => {
  const { severity, example, fixed } = RULE_DESCRIPTIONS[name];
  const found = (await findingsIn(example)).find(({ rule }) => rule === name);
  expect(found?.severity).toBe(severity === "graded" ? "error" : severity);
  expect(await findingsIn({ ...example, ...fixed })).toEqual([]);
});

test("the manual's table has each rule's summary and severity", () => {
  const [table] = /^\| Rule .*?\n\n/ms.exec(readFileSync("docs/findings.md", "utf8")) ?? [""];
  const rows = table.trim().split("\n").slice(2);
  expect(
    rows.map((row) =>
      row
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    ),
  ).toEqual(
    RULES.map((rule) => {
      const { summary, severity } = RULE_DESCRIPTIONS[rule];
      return [`\`${rule}\``, summary.replace(/\.$/, ""), severity === "graded" ? severity : `\`${severity}\``];
    }),
  );
});
