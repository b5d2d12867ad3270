/** Each dialect's table of names and arities is what its real implementation says today. */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DIALECT_NAMES } from "../../src/languages/scheme/dialects/dialect.js";

const tables = DIALECT_NAMES.map((dialect) => ({
  dialect,
  folder: join("src/languages/scheme/dialects", dialect, "table"),
})).filter(({ folder }) => existsSync(folder));

/** Each line with its module, so that a difference says where it is. */
function entriesOf(table: string): string[] {
  let module = "";
  return table.split("\n").map((line) => {
    if (line.startsWith(" ")) return module + line;
    module = line;
    return line;
  });
}

function lacking(entries: readonly string[], others: readonly string[]): string[] {
  const present = new Set(others);
  return entries.filter((entry) => !present.has(entry));
}

test.each(tables)("the table of $dialect is what ask.sh prints", ({ folder }) => {
  const told = execFileSync("bash", ["./ask.sh"], { cwd: folder, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
  const stored = readFileSync(join(folder, "names.txt"), "utf8");
  const [theirs, ours] = [told, stored].map(entriesOf);
  expect({ missing: lacking(theirs, ours), surplus: lacking(ours, theirs) }).toEqual({ missing: [], surplus: [] });
  expect(told === stored, "the lines are in the same order").toBe(true);
});
