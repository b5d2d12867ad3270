import { expect, test } from "vitest";
import { analyse, run } from "../../src/index.js";
import { expectSound } from "../support/soundness.js";

const importing = (numbers: readonly number[], body: string): string =>
  `(import (scheme base) ${numbers.map((number) => `(srfi ${number})`).join(" ")})\n${body}`;

/** One test for each expression, of what `write` prints for it, and that the analysis covers its run. */
export function gives(numbers: readonly number[], cases: readonly (readonly [string, string])[]): void {
  test.each(cases)("%s", (body, expected) => {
    const program = importing(numbers, body);
    const result = run(program, { maxSteps: 5_000_000 });
    expect(result.failure?.message).toBeUndefined();
    expect(result.value).toBe(expected);
    expectSound(program, { maxSteps: 5_000 });
  });
}

export function refuses(numbers: readonly number[], cases: readonly (readonly [string, RegExp])[]): void {
  test.each(cases)("%s fails", (body, message) => {
    expect(run(importing(numbers, body), { maxSteps: 100_000 }).failure?.message).toMatch(message);
  });
}

/** Each finding's severity and rule. */
export function findingsOf(numbers: readonly number[], body: string): string[] {
  return analyse(importing(numbers, body)).findings.map(({ severity, rule }) => `${severity} ${rule}`);
}
