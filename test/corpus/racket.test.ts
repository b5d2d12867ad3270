import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { lazyPrograms } from "../generate/index.js";
import { expectAgreement } from "../support/agreement.js";
import { racketOutcomes } from "../support/oracles.js";
import { programsIn } from "../support/program.js";

const examples = programsIn("examples").filter(({ text }) => text.startsWith("#lang lazy"));

test.each(examples)("$file prints what Racket prints", ({ file, text }) => {
  const { outcome, output } = run(text, { file });
  expect(outcome).toBe("finished");
  expect([{ output, failed: false }]).toEqual(racketOutcomes([text]));
});

test("run prints what Racket prints for generated lazy programs", () => {
  expectAgreement(lazyPrograms({ size: 4 }), racketOutcomes, 100);
});
