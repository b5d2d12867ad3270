/** Bugs retold from public reports, with all their errors and warnings. Simpler ones are in test/programs/findings. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findings } from "./support.js";

const FOLDER = "test/facts/bugs";

/** With default options, and then without a witness if that differs. */
const ANSWERS: Record<string, [string[], string[]?]> = {
  "bank.scm": [
    ["23 warning dead-procedure", "29 witnessed wrong-arity"],
    ["23 warning dead-procedure", "29 warning wrong-arity"],
  ],
  "callback-arity.scm": [["8 witnessed wrong-arity"], ["8 warning wrong-arity"]],
  "false-as-string.scm": [["10 witnessed wrong-type"], ["10 warning wrong-type"]],
  "lists-of-two-lengths.scm": [["6 witnessed wrong-type"], []],
  "missing-else.scm": [["7 witnessed unspecified-value"], ["7 warning unspecified-value"]],
  "twenty-errors.scm": [
    ["1 warning dead-procedure", ...Array.from({ length: 20 }, (_, index) => `${index + 2} error wrong-type`)],
  ],
};

test.each(readdirSync(FOLDER))("%s gets its right answer", (file) => {
  const text = readFileSync(`${FOLDER}/${file}`, "utf8");
  const shown = (witness: boolean) =>
    findings(text, { witness })
      .filter(({ severity }) => severity !== "note")
      .map(({ at, severity, rule, witness }) => `${at.line} ${witness ? "witnessed" : severity} ${rule}`);
  const [byDefault, unwitnessed = byDefault] = ANSWERS[file];
  expect([shown(true), shown(false)]).toEqual([byDefault, unwitnessed]);
});
