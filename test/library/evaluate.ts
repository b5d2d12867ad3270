import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { expectSound } from "../support/soundness.js";

/** One test for each program, of the value that `write` prints for it, and that the analysis covers its run. */
export function evaluates(cases: readonly (readonly [string, string])[], language: "scheme" | "lazy" = "scheme"): void {
  test.each(cases)("%s", (program, expected) => {
    const result = run(program, { language, maxSteps: 5_000_000 });
    expect(result.failure?.message).toBeUndefined();
    expect(result.value).toBe(expected);
    expectSound(program, { language, maxSteps: 5_000 });
  });
}

/** One test for each program, of the message with which it fails. */
export function fails(cases: readonly (readonly [string, RegExp])[], language: "scheme" | "lazy" = "scheme"): void {
  test.each(cases)("%s fails", (program, message) => {
    expect(run(program, { language, maxSteps: 100_000 }).failure?.message).toMatch(message);
  });
}
