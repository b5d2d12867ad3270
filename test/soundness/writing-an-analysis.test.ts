/** Runs the code of docs/writing-an-analysis.md. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FAMILIES } from "../../src/domain/domain.js";
import { analyse } from "../../src/index.js";
import { folderWith } from "../cli/command.js";

const PAGE = readFileSync("docs/writing-an-analysis.md", "utf8");
const block = (language: string) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(PAGE)?.[1] ?? "";

test("the page's commands work, and its policy does what the page says", () => {
  const folder = folderWith({ "higher-order.mjs": block("js"), "pass.scm": block("scheme") });
  const { code, stdout, stderr } = folder.shell(`set -e\n${block("sh")}`);
  expect([code, stdout, stderr]).toEqual([0, expect.stringContaining("pass.scm: sound"), ""]);

  const { variables } = JSON.parse(folder.shell(`${block("sh").split("\n")[0]} --format json`).stdout);
  const valuesOf = (name: string) => variables.find((variable) => variable.name === name).values;
  expect([valuesOf("up").procedures, valuesOf("down").procedures]).toEqual([[1], [2]]);
  expect(valuesOf("north")).toMatchObject({ procedures: [], constants: ["north", "south"] });
});

test("the page lists every kind", () => {
  for (const [kind] of FAMILIES) expect(PAGE).toContain(`\`${kind}\``);
});

const GOOD = { start: [], tick: () => [], alloc: () => [] };

test.each([
  [undefined, "must give { start, tick, alloc }"],
  [{ ...GOOD, alloc: [] }, "alloc must be a function"],
  [{ ...GOOD, start: 0 }, "start must be an array of numbers and strings"],
  [{ ...GOOD, tick: (call) => [call] }, "what tick gives must be an array of numbers and strings, such as [call.id]"],
  [{ ...GOOD, tick: (call) => [call.name] }, "what tick gives must be an array"],
  [{ ...GOOD, tick: async () => [] }, "what tick gives must be an array"],
  [{ ...GOOD, tick: (call, time) => time.push(call.id) }, "tick throws"],
  [{ ...GOOD, alloc: (site) => site.id }, "what alloc gives must be an array"],
  [{ ...GOOD, splitArguments: -1 }, "splitArguments must be a whole number"],
  [{ ...GOOD, flatClosures: "yes" }, "flatClosures must be true or false"],
])("malformed policy %# is refused with its cause", (policy, message) => {
  expect(() => analyse(block("scheme"), { analysis: () => policy })).toThrow(message);
});
