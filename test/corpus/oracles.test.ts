/** Holds each dialect to its real implementation. `-t programs/guile/` picks one dialect. */
import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { DIALECT_NAMES } from "../../src/languages/scheme/dialects/dialect.js";
import { programsOf } from "../support/dialect-programs.js";
import { nativeOutput } from "../support/oracles.js";
import { expectSound } from "../support/soundness.js";

for (const { dialect, file, text, options } of DIALECT_NAMES.flatMap(programsOf)) {
  test(`${file} prints what the real implementation prints`, () => {
    const expected = nativeOutput(dialect, file);
    expect(expected).not.toBe("");
    const { outcome, failure, output } = run(text, { ...options, maxSteps: 50_000_000 });
    expect({ outcome, failure }).toEqual({ outcome: "finished", failure: undefined });
    expect(output).toBe(expected);
  });

  test(`${file} is covered by its analysis`, () => expectSound(text, options));
}
