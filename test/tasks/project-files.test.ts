import { expect, test } from "vitest";
import { lintProject } from "../../src/tasks/lint.js";
import { projectWith } from "../project/support.js";

const lint = async (text: string) => lintProject(await projectWith({ "a.scm": text }).open(), {}).report;

test("a script that makes syntax as it runs is no witness", async () => {
  const { findings, files } = await lint("(use-modules (srfi srfi-1))\n(display (car (list (syntax->datum #'a))))");
  expect({ opaque: files[0].opaque, witnessed: findings.filter(({ witness }) => witness) }).toEqual({
    opaque: [],
    witnessed: [],
  });
});

test("a file of lists that start with strings is data", async () => {
  const { findings, files } = await lint('(("a" "x") ("b" "y") ("c") ("d" "z"))');
  expect(findings).toEqual([]);
  expect(files[0].opaque).toMatchObject([{ reason: expect.stringContaining("seems to hold data") }]);
});

test("a script that calls a constant is still a script", async () => {
  const { findings } = await lint("(display (1 2))\n(newline)");
  expect(findings).toMatchObject([{ rule: "not-a-procedure", severity: "error" }]);
});
