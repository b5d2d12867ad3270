import fc from "fast-check";
import { expect } from "vitest";
import { Exhausted } from "../../src/engine/budget.js";
import { check } from "../../src/index.js";
import type { CheckOptions } from "../../src/options.js";

export function expectSound(text: string, options: CheckOptions): void {
  const { complete, sound, violations } = check(text, options);
  expect({ complete, sound, violations }).toEqual({ complete: true, sound: true, violations: [] });
}

/** A fixed seed and few programs, unless ABSINT_SEED and ABSINT_RUNS say otherwise. */
export function sampling(quickRuns: number): { seed: number; numRuns: number } {
  return { seed: Number(process.env.ABSINT_SEED ?? 1), numRuns: Number(process.env.ABSINT_RUNS ?? quickRuns) };
}

/** Gives up on an analysis at about this many states. Unlike a time limit, that does not depend on the machine's load. */
export function stateLimit(limit: number): Pick<CheckOptions, "onProgress"> {
  return {
    onProgress({ states }) {
      if (states > limit) throw new Exhausted("steps");
    },
  };
}

interface Trial {
  /** How many programs to try by default. */
  runs: number;
  /** The share of analyses that may give up. One that does shows nothing, so it must not pass unnoticed. */
  incomplete: number;
}

/** Checks random programs under random options, and shrinks the first that shows a violation. */
export function expectAllSound(
  programs: fc.Arbitrary<string>,
  options: fc.Arbitrary<CheckOptions>,
  trial: Trial,
): void {
  const parameters = sampling(trial.runs);
  let incomplete = 0;
  const property = fc.property(programs, options, (text, options) => {
    const report = check(text, { maxSteps: 50_000, ...options });
    if (!report.complete) incomplete++;
    expect(report.violations).toEqual([]);
    expect(report.sound).toBe(report.complete);
  });
  fc.assert(property, { ...parameters, reporter: reportAsText });
  expect(incomplete / parameters.numRuns).toBeLessThanOrEqual(trial.incomplete);
}

/** Shows the program as it would stand in a file, not as a quoted string. */
function reportAsText({ failed, counterexample, seed, errorInstance }: fc.RunDetails<[string, CheckOptions]>): void {
  if (!failed) return;
  const [text, options] = counterexample ?? [];
  throw new Error(`With ABSINT_SEED=${seed} and ${JSON.stringify(options)}:\n${text}`, { cause: errorInstance });
}
